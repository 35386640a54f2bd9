package org.mortl.internal.core.full;

import java.util.Arrays;
import java.util.List;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.Readout;
import org.mortl.internal.core.Shot;
import org.mortl.internal.core.assembly.Engine;
import org.mortl.internal.core.assembly.TaylorTerms;
import org.mortl.internal.linalg.dense.Dense;
import org.mortl.internal.linalg.threads.Workers;

/** The solution and all its Taylor coefficients in α up to a total order, advancing together. */
public final class Chain {
    private final Dynamics dynamics;
    private final Shot shot;
    private final TaylorTerms terms;
    private final Engine.Fields fields;

    /** Starts the chain at the model's θ, for θ + Σₖ αₖ directions[k]. */
    public Chain(FullModel model, Shot shot, List<double[]> directions, int order, Workers workers) {
        this.shot = shot;
        dynamics = model.dynamics();
        terms = new TaylorTerms(dynamics.equation(), model.theta(), directions, order);
        fields = model.engine().expand(shot, terms, workers);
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
        return terms.indices();
    }

    /** The total order of one field. */
    public int order(int field) {
        return TaylorTerms.total(indices().get(field));
    }

    /** Moves all fields on to a sample. */
    public void advanceTo(int sample) {
        fields.advanceTo(sample);
    }

    /** Writes one field at the present sample to {@code unknowns}, and returns that. */
    public double[] read(int field, double[] unknowns) {
        return fields.read(field, unknowns);
    }

    /** Runs a fresh chain through the record, and gives the traces' Taylor coefficient for each multi-index. */
    public List<double[][]> traces() {
        int samples = dynamics.time().count();
        double[][][] readings = new double[indices().size()][shot.receivers().size()][samples];
        double[] field = new double[dynamics.equation().space().unknownCount()];
        for (int sample = 0; sample < samples; sample++) {
            advanceTo(sample);
            for (int k = 0; k < readings.length; k++) {
                read(k, field);
                for (int receiver = 0; receiver < readings[k].length; receiver++) {
                    readings[k][receiver][sample] =
                            shot.receivers().get(receiver).dot(field);
                }
            }
        }
        return shot.readout()
                .map(readout -> indices().stream()
                        .map(index -> product(readout, readings, index))
                        .toList())
                .orElseGet(() -> List.of(readings));
    }

    /** Leibniz's rule, for the readout's factors times the readings. */
    private double[][] product(Readout readout, double[][][] readings, List<Integer> index) {
        double[][] sum = new double[readout.rows()][dynamics.time().count()];
        for (int k = 0; k < readings.length; k++) {
            double[][] sources = readout.sources(readings[k], dynamics);
            if (k > 0) {
                Arrays.fill(
                        sources,
                        readings[k].length,
                        sources.length,
                        new double[dynamics.time().count()]);
            }
            TaylorTerms.difference(index, indices().get(k))
                    .ifPresent(rest -> Dense.addScaled(
                            1,
                            readout.apply(
                                    sources,
                                    factor -> terms.of(factor, rest)
                                            .map(field -> field.applyAsDouble(0))
                                            .orElse(0.0)),
                            sum));
        }
        return sum;
    }
}
