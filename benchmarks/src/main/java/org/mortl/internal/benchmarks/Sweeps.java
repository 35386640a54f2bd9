package org.mortl.internal.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.mortl.api.Scheme;
import org.mortl.internal.linalg.kernels.Levels;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.schemes.Recurrences;
import org.mortl.internal.linalg.sparse.Diagonal;
import org.mortl.internal.linalg.sparse.Kronecker;
import org.mortl.internal.linalg.stencil.Layout;
import org.mortl.internal.linalg.stencil.Recurrence;
import org.mortl.internal.linalg.stencil.Wavefront;
import org.mortl.internal.linalg.threads.Workers;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The explicit step alone, on a square of nodes that the wave fills: no sides, sources or receivers. */
@State(Scope.Benchmark)
public class Sweeps {
    @Param({"1", "4"})
    public int degree;

    @Param({"201", "601", "2401"})
    public int side;

    private Runnable sweep = () -> {};

    /** Makes the operators and a random field. */
    @Setup
    public void fill() {
        SplittableRandom random = new SplittableRandom(1);
        Diagonal mass = Diagonal.of(random.doubles((long) side * side, 50, 60).toArray());
        Recurrence recurrence = Recurrences.of(List.of(
                new Recurrence.Part(mass, new Scheme.Weights(1, -2, 1)),
                new Recurrence.Part(new Kronecker(factor(), factor()), new Scheme.Weights(0, 1, 0))));
        Layout layout = recurrence.layout();
        double[][] fields = {layout.allocate(), layout.allocate()};
        layout.write(random.doubles((long) side * side, -1, 1).toArray(), fields[1]);
        Levels[] levels = {new Levels(fields[0], fields[1], fields[0]), new Levels(fields[1], fields[0], fields[1])};
        Wavefront wavefront = new Wavefront(recurrence, 3, Workers.SERIAL);
        sweep = () -> wavefront.run(
                0,
                layout.rows(),
                Wavefront.MOST_STEPS,
                (step, from, to) -> recurrence.begin(from, to, levels[step % 2], 0));
    }

    /** One step of all nodes. */
    @Benchmark
    @OperationsPerInvocation(Wavefront.MOST_STEPS)
    public void step() {
        sweep.run();
    }

    /** Couples each node to the others of its element, as a stiffness matrix does. */
    private Kronecker.Factor factor() {
        double[][] bands = new double[degree + 1][side];
        Arrays.fill(bands[0], 2 * degree);
        for (int band = 1; band <= degree; band++) {
            for (int node = 0; node < side; node++) {
                bands[band][node] = node % degree + band <= degree ? -1.0 / band : 0;
            }
        }
        return new Kronecker.Factor(Vectors.filled(side, 1), bands);
    }
}
