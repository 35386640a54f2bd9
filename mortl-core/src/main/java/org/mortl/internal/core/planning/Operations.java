package org.mortl.internal.core.planning;

import java.util.List;
import org.mortl.api.Derivative;
import org.mortl.api.Equation;
import org.mortl.api.Scheme;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.Task;
import org.mortl.internal.core.assembly.Assembly;
import org.mortl.internal.core.full.Chain;
import org.mortl.internal.core.model.Cost;
import org.mortl.internal.linalg.ordering.AssemblyTree;
import org.mortl.internal.linalg.sparse.Compressed;
import org.mortl.internal.linalg.sparse.Diagonal;
import org.mortl.internal.linalg.sparse.Matrix;
import org.mortl.internal.linalg.stencil.Recurrence;

/**
 * The model of cost. It counts additions and multiplications, never time, so a case always gets the same plan. Work
 * that cannot run at the speed of a dense product counts so many times over, by the weights below.
 *
 * @param unknowns the length of a field
 * @param setUp to assemble and factor the equation at one α
 * @param step one time step of one field
 * @param recording to store one solve's traces, and to go through them in a check and a misfit
 * @param pieces the fixed operators whose weighted sum is the equation
 * @param products how many symmetric Gram matrices over all unknowns those amount to
 * @param applying to multiply one field by every piece
 * @param symmetric whether every operator is
 * @param damped whether the equation has a term in u̇
 */
public record Operations(
        double unknowns,
        double setUp,
        double step,
        double recording,
        double pieces,
        double products,
        double applying,
        boolean symmetric,
        boolean damped) {
    /** The weight of an operation on values that are fetched by index. */
    private static final double INDEXED = 10;

    /** The weight of an operation in a sparse factorisation. */
    private static final double FACTORING = 4;

    /** The weight of an operation on a small dense matrix. */
    private static final double SMALL = 3;

    /** One pass over a value that is not in cache. */
    private static final double PASS = 25;

    private static final double ASSEMBLING_AN_ENTRY = 20 * PASS;

    /** The terms in α of a coefficient that is not affine, for each direction. */
    private static final int SERIES = 8;

    /** Counts the entries of the task's operators, and of their factors. */
    public static Operations of(Task task) {
        Dynamics dynamics = task.dynamics();
        Assembly assembly = Assembly.of(dynamics.equation(), task.family().theta());
        int unknowns = dynamics.equation().space().unknownCount();
        int directions = task.box().freeAxes().length;
        double setUp = 4 * PASS * unknowns;
        double step = 2.0 * unknowns;
        double pieces = 0;
        double products = 0;
        double applying = 0;
        boolean damped = false;
        boolean implicit = false;
        for (int k = 0; k < assembly.terms().size(); k++) {
            Equation.Term term = assembly.terms().get(k);
            Matrix matrix = assembly.matrices().get(k);
            long[] entries = {0};
            matrix.forEachEntry((row, column, value) -> entries[0] += value == 0 ? 0 : 1);
            boolean indexed = matrix instanceof Compressed;
            double product = 2 * (indexed ? INDEXED : 1) * entries[0];
            double own = term.coefficient().isConstant()
                    ? 1
                    : term.coefficient().isAffine() ? 1 + directions : Chain.fieldCount(directions, SERIES);
            // A boundary term that is diagonal is multiplied on its own rows alone.
            double rows = matrix instanceof Diagonal ? entries[0] : unknowns;
            setUp += (indexed ? ASSEMBLING_AN_ENTRY : PASS) * entries[0];
            step += product;
            pieces += own;
            products += own * (matrix.isSymmetric() ? 1 : 2) * rows / unknowns;
            applying += own * (2 * product + PASS * rows);
            damped |= term.derivative() == Derivative.RATE && entries[0] > 0;
            implicit |= dynamics.scheme().step().of(term.derivative()).next() != 0
                    && !(matrix instanceof Diagonal)
                    && entries[0] > unknowns;
        }
        if (implicit) {
            AssemblyTree tree = AssemblyTree.of(
                    List.of(Recurrence.Part.sum(assembly.parts(dynamics.scheme().step()), Scheme.Weights::next)));
            double factoring = tree.roots().stream()
                    .mapToDouble(AssemblyTree.Node::subtreeWork)
                    .sum();
            setUp += ASSEMBLING_AN_ENTRY * tree.frontRows().length
                    + FACTORING * factoring * (assembly.isSymmetric() ? 1 : 2);
            step += 4
                    * INDEXED
                    * tree.nodes().stream()
                            .mapToDouble(node -> node.width() * (node.height() - node.width() / 2.0))
                            .sum();
        }
        return new Operations(
                unknowns,
                setUp,
                step,
                4 * PASS * Cost.traces(task) / Double.BYTES,
                pieces,
                products,
                applying,
                assembly.isSymmetric(),
                damped);
    }

    /** One solve of so many steps, with its traces. */
    public double solve(double steps) {
        return setUp + steps * step + recording;
    }

    /**
     * From a window's snapshots to its reduced equation: their Gram matrices, the choice of a basis, and the change to
     * it.
     *
     * @param formed whether the basis is chosen among sketches and multiplied out
     */
    public double window(double snapshots, boolean formed) {
        double tall = snapshots * unknowns * (4 * PASS + snapshots * (products + (formed ? 2 : 0)));
        return tall + snapshots * applying + SMALL * Math.pow(snapshots, 3) * (4 * pieces + (formed ? 200 : 20));
    }

    /** One solve of a reduced model with bases of {@code size}, read by so many receivers. */
    public double reducedSolve(double size, double windows, double steps, double receivers) {
        return SMALL * size * size * (windows * (2 * pieces + 8 * size) + 4 * steps) + 2 * size * steps * receivers;
    }
}
