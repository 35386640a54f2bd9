package org.mortl.internal.elasticity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mortl.api.Derivative;
import org.mortl.api.Discretization;
import org.mortl.api.Equation;
import org.mortl.api.Inputs;
import org.mortl.api.Settings;
import org.mortl.api.Space;
import org.mortl.api.SparseVector;
import org.mortl.api.TimeIntegrator;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.Plugins;
import org.mortl.internal.core.Shot;
import org.mortl.internal.core.assembly.Assembly;
import org.mortl.internal.core.full.FullModel;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.sparse.Compressed;
import org.mortl.internal.linalg.sparse.Matrix;
import org.mortl.internal.linalg.threads.Workers;

/** Elastic waves in rough media, on meshes whose widths do not fill the vectors. */
class ElasticWaveTest {
    private static final List<String> SIDES = List.of("top", "bottom", "left", "right");
    private static final List<String> CONDITIONS = List.of("neumann", "absorbing", "dirichlet");
    private static final double[] HERE = {37, 41};
    private static final double[] THERE = {11, 13};
    private static final double STEP = 0.0008;
    private static final int STEPS = 60;

    /** The sides' conditions are the digits of a number in base 3. */
    @ParameterizedTest
    @CsvSource({"1,1,4,0", "3,2,4,80", "4,3,4,40", "7,2,4,19", "8,1,4,65", "17,3,4,33", "5,2,3,46"})
    void theStepIsLeapfrogOnTheFormsEntries(int across, int down, int degree, int sides) {
        Dynamics dynamics =
                dynamics(settings(across, down, degree, sides).with("source.moment_n", List.of(1, -2, 0.5)));
        double[] theta = rough(dynamics);
        Shot shot = shot(dynamics, HERE, THERE);

        double[][] traces =
                new FullModel(dynamics, theta).solve(shot, Workers.SERIAL).values();

        Assembly assembly = Assembly.of(dynamics.equation(), theta);
        Matrix stiffness = Compressed.gather(assembly.sum(Derivative.VALUE));
        double[] mass = assembly.sum(Derivative.ACCELERATION).diagonal();
        double[] damping = assembly.sum(Derivative.RATE).diagonal();
        double[] before = new double[mass.length];
        double[] now = new double[mass.length];
        for (int step = 0; step < STEPS; step++) {
            double[] next = stiffness.apply(now);
            for (Equation.Load load : shot.loads()) {
                SparseVector force =
                        load.form().assemble(node -> load.coefficient().at(0));
                for (int k = 0; k < force.indices().length; k++) {
                    next[force.indices()[k]] -=
                            force.values()[k] * load.signal().at(step * STEP);
                }
            }
            for (int i = 0; i < next.length; i++) {
                double half = STEP / 2 * damping[i];
                next[i] = (2 * mass[i] * now[i] - STEP * STEP * next[i] - (mass[i] - half) * before[i])
                        / (mass[i] + half);
            }
            before = now;
            now = next;
            for (int row = 0; row < 2; row++) {
                assertThat(traces[row][step + 1])
                        .isCloseTo(shot.receivers().get(row).dot(now), within(1e-11 * Vectors.largest(traces[row])));
            }
        }
        assertThat(Vectors.largest(traces[0])).isPositive();
    }

    @Test
    void aForceAndAReceiverMayChangePlaces() {
        Settings settings = settings(5, 3, 4, 48);
        Dynamics alongX = dynamics(settings.with("source.force_n_m", List.of(1, 0)));
        Dynamics alongZ = dynamics(settings);
        double[] theta = rough(alongX);

        double[] forth = new FullModel(alongX, theta)
                .solve(shot(alongX, HERE, THERE), Workers.SERIAL)
                .values()[1];
        double[] back = new FullModel(alongZ, theta)
                .solve(shot(alongZ, THERE, HERE), Workers.SERIAL)
                .values()[0];

        assertThat(Math.sqrt(Vectors.squaredDistance(forth, back)) / Vectors.norm(forth))
                .isLessThan(1e-13);
    }

    /** The mesh is deep enough for several tiles and bands, each of which begins with the row above it. */
    @Test
    void threadsChangeNothing() {
        Dynamics dynamics = dynamics(settings(20, 140, 4, 40));
        double[] theta = rough(dynamics);
        Shot shot = shot(dynamics, new double[] {300, 3100}, new double[] {330, 3190});
        FullModel model = new FullModel(dynamics, theta);

        assertThat(model.solve(shot, new Workers(2)).values())
                .isDeepEqualTo(model.solve(shot, Workers.SERIAL).values());
    }

    private static Settings settings(int across, int down, int degree, int sides) {
        Map<String, String> boundary = new HashMap<>();
        for (int side = 0, rest = sides; side < SIDES.size(); side++, rest /= 3) {
            boundary.put(SIDES.get(side), CONDITIONS.get(rest % 3));
        }
        return Settings.of(Map.of(
                "domain", Map.of("size_m", List.of(40 * across, 45 * down), "boundary", boundary),
                "mesh", Map.of("elements", List.of(across, down), "degree", degree),
                "time", Map.of("step_s", STEP, "steps", STEPS),
                "source.frequency_hz", 50));
    }

    private static Dynamics dynamics(Settings settings) {
        Plugins plugins = new Plugins(ElasticWaveTest.class.getClassLoader());
        Space space = plugins.named(Discretization.class, "mesh.kind", "sem")
                .discretize(settings)
                .cutAt(45);
        return Dynamics.of(
                new ElasticWave().equation(space, settings, Inputs.none()),
                plugins.named(TimeIntegrator.class, "time.integrator", "leapfrog"),
                settings);
    }

    private static Shot shot(Dynamics dynamics, double[] source, double[] receiver) {
        return Shot.of(dynamics.equation().loadsAt(source), dynamics.equation().receiverAt(receiver));
    }

    private static double[] rough(Dynamics dynamics) {
        Random random = new Random(1);
        return DoubleStream.of(3e9, 2e9, 1800)
                .flatMap(size -> random.doubles(dynamics.equation().space().nodeCount(), size, 1.3 * size))
                .toArray();
    }
}
