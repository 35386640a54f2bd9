package org.mortl.internal.core.full;

import java.util.List;
import org.mortl.internal.core.Shot;
import org.mortl.internal.linalg.stencil.Recurrence;
import org.mortl.internal.linalg.threads.Workers;

/** The solution and all its Taylor coefficients in α up to a total order, advancing together. */
public final class Chain {
    private final List<List<Integer>> indices;
    private final March march;

    /** Starts the chain at the model's θ, for θ + Σₖ αₖ directions[k]. */
    public Chain(FullModel model, Shot shot, List<double[]> directions, int order, Workers workers) {
        Expansion expansion = new Expansion(model, shot, directions, order);
        indices = expansion.indices();
        boolean alone = indices.size() == 1;
        Recurrence recurrence = alone ? model.recurrence() : model.couplable();
        List<Layer> layers = expansion.layers(recurrence, alone ? model.fewestLevels() : 3);
        march = new March(recurrence, layers, model.dynamics().firstLevel(), workers);
    }

    /** How many fields a chain has, each costing about one solve: (directions + order) choose order. */
    public static double fieldCount(int directions, int order) {
        double count = 1;
        for (int k = 1; k <= directions; k++) {
            count = count * (order + k) / k;
        }
        return count;
    }

    /** For each field, the power of each αₖ that it multiplies; by increasing total order. */
    public List<List<Integer>> indices() {
        return indices;
    }

    /** The total order of one field. */
    public int order(int field) {
        return Expansion.total(indices.get(field));
    }

    /** Steps all fields up to a time level. */
    public void advanceTo(int level) {
        march.advanceTo(level, March.Watcher.NONE);
    }

    /** Writes one field at the present level to {@code unknowns}, and returns that. */
    public double[] read(int field, double[] unknowns) {
        return march.read(field, unknowns);
    }
}
