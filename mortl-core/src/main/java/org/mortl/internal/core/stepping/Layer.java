package org.mortl.internal.core.stepping;

import java.util.List;
import java.util.stream.Stream;
import org.mortl.internal.linalg.kernels.Levels;
import org.mortl.internal.linalg.stencil.Coupling;
import org.mortl.internal.linalg.stencil.Layout;

/**
 * One field of a {@link March}: the solution, a derivative of it, or the adjoint.
 *
 * @param ring its latest levels; level n lies at n modulo the ring's length
 * @param forcing its loads
 * @param links its right-hand sides made of earlier layers
 */
record Layer(double[][] ring, Forcing forcing, List<Link> links) {
    /** A layer at rest that keeps its last {@code levels} levels. */
    static Layer atRest(Layout layout, int levels, Forcing forcing, List<Link> links) {
        return new Layer(Stream.generate(layout::allocate).limit(levels).toArray(double[][]::new), forcing, links);
    }

    double[] at(int level) {
        return ring[Math.floorMod(level, ring.length)];
    }

    /** The level, and the two before it. */
    Levels upTo(int level) {
        return new Levels(at(level), at(level - 1), at(level - 2));
    }

    /** A coupling to the layer with index {@code source}. */
    record Link(int source, Coupling coupling) {}
}
