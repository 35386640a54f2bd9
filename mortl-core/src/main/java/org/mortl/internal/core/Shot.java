package org.mortl.internal.core;

import java.util.List;
import org.mortl.api.Equation;
import org.mortl.api.Space;
import org.mortl.api.SparseVector;

/**
 * One experiment on the shared operators.
 *
 * @param loads the right-hand side
 * @param receivers what each trace reads from the solution
 */
public record Shot(List<Equation.Load> loads, List<SparseVector> receivers) {
    /** The shot with point receivers at the given positions. */
    public static Shot of(Space space, List<Equation.Load> loads, List<double[]> receiverPositions) {
        return new Shot(
                loads,
                receiverPositions.stream()
                        .map(position -> space.point(position).assemble(node -> 1))
                        .toList());
    }
}
