package org.mortl.internal.inversion.descent;

import java.util.List;

/**
 * All that one iteration hands to the next.
 *
 * @param point the best model so far
 * @param memory the optimizer's
 * @param gain −α dJ/dα of the last step, from which the next is guessed; 0 before the first
 */
public record Iterate(Point point, List<double[]> memory, double gain) {
    /** A start with no past. */
    public static Iterate at(Point point) {
        return new Iterate(point, List.of(), 0);
    }
}
