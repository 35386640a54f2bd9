package org.mortl.internal.wave2d;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mortl.api.Monitor;
import org.mortl.api.SparseVector;
import org.mortl.internal.core.Task;
import org.mortl.internal.core.full.Chain;
import org.mortl.internal.core.full.FullModel;
import org.mortl.internal.core.model.Exact;
import org.mortl.internal.inversion.Fit;
import org.mortl.internal.inversion.LowPass;
import org.mortl.internal.inversion.Misfit;
import org.mortl.internal.inversion.Observation;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.threads.Workers;

/** The derivative chain against Taylor remainders, and the adjoint against the chain. */
class DerivativesTest {
    @ParameterizedTest
    @CsvSource({"leapfrog,1,false", "leapfrog,1,true", "leapfrog,2,true", "newmark,2,true"})
    void taylorRemaindersFallAtOrderLPlusOne(String integrator, int directions, boolean moving) {
        Task task = SmallWave.PLAIN
                .with("time.integrator", integrator)
                .with("time.steps", 200)
                .withInitialValues(moving)
                .task(new double[directions], new double[directions]);
        Chain chain = new Chain(
                new Exact(task).at(new double[directions]),
                task.shot(),
                task.family().directions(),
                5,
                Workers.SERIAL);
        chain.advanceTo(200);

        for (int order = 0; order <= 5; order++) {
            assertThat(remainder(task, chain, order, 0.05) / remainder(task, chain, order, 0.025))
                    .as("order %d", order)
                    .isCloseTo(2 << order, withinPercentage(5));
        }
    }

    /** The long record is replayed in several parts, and the implicit scheme from checkpoints. */
    @ParameterizedTest
    @CsvSource({
        "leapfrog,1,30,150,false",
        "leapfrog,3,12,300,true",
        "leapfrog,2,6,3000,true",
        "newmark,2,8,250,true",
        "leapfrog,1,2,40,true"
    })
    void theAdjointGradientEqualsTheForwardDerivative(
            String integrator, int degree, int elements, int steps, boolean moving) {
        Task task = SmallWave.PLAIN
                .with("time.integrator", integrator)
                .with("mesh.degree", degree)
                .with("mesh.elements", List.of(elements, elements + 1))
                .with("time.steps", steps)
                .withInitialValues(moving)
                .task(0, 1);
        Exact exact = new Exact(task);
        Observation observed = Observation.whole(exact.traces(new double[] {1}));
        FullModel start = exact.at(new double[1]);

        Fit gradient = Fit.of(
                start,
                task.shot(),
                observed,
                LowPass.NONE,
                traces -> Fit.Matched.alone(Misfit.KNOWN, traces, observed, LowPass.NONE),
                Workers.SERIAL,
                Monitor.SILENT);

        Chain chain = new Chain(start, task.shot(), task.family().directions(), 1, Workers.SERIAL);
        double[] field = new double[task.dynamics().equation().space().unknownCount()];
        double expected = 0;
        for (int level = 0; level <= steps; level++) {
            chain.advanceTo(level);
            for (int r = 0; r < task.shot().receivers().size(); r++) {
                SparseVector receiver = task.shot().receivers().get(r);
                double residual =
                        receiver.dot(chain.read(0, field)) - observed.traces().values()[r][level];
                expected += task.dynamics().time().step() * residual * receiver.dot(chain.read(1, field));
            }
        }
        assertThat(Vectors.dot(gradient.slope(), task.family().directions().get(0)))
                .isCloseTo(expected, withinPercentage(1e-7));
    }

    private static double remainder(Task task, Chain chain, int order, double step) {
        double[] alpha = Vectors.filled(task.box().dimension(), step);
        Iterator<double[]> fields =
                new Exact(task).fields(alpha, task.dynamics().lastLevel()).orElseThrow();
        fields.next();
        double[] remainder = fields.next();
        for (int field = 0; field < chain.indices().size() && chain.order(field) <= order; field++) {
            Vectors.addScaled(
                    -Math.pow(step, chain.order(field)), chain.read(field, new double[remainder.length]), remainder);
        }
        return Vectors.norm(remainder);
    }
}
