package org.mortl.internal.study.invert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mortl.api.Monitor;
import org.mortl.api.Settings;
import org.mortl.internal.core.Family;
import org.mortl.internal.inversion.Fit;
import org.mortl.internal.inversion.descent.Objective;
import org.mortl.internal.inversion.descent.Point;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.threads.Workers;
import org.mortl.internal.study.JobTables;
import org.mortl.internal.study.keys.CaseInput;
import org.mortl.internal.study.plugins.PluginPath;
import org.mortl.internal.study.setup.CaseSetup;
import org.mortl.internal.study.setup.JobLog;
import org.mortl.internal.study.setup.ResolvedCase;
import org.mortl.internal.study.shots.Recording;
import org.mortl.internal.study.shots.ShotContext;
import org.mortl.internal.study.shots.ShotJob;
import org.mortl.internal.study.shots.ShotService;
import org.mortl.study.Case;

/** The misfit with density, mutes and a fitted wavelet all on. Jobs, records and results are all sent as bytes. */
class FittedMisfitsTest {
    private static final Case CASE = SmallSurvey.CASE
            .override("mesh.elements=[9,6]")
            .override("source.count=2")
            .override("model={layers=[{top_m=0, velocity_m_s=2000, density_kg_m3=1000}, {top_m=130,"
                    + " velocity_m_s=2050, density_kg_m3=2200}]}")
            .override("observed.offsets_m=[30,450]")
            .override("observed.mute={velocity_m_s=2000, after_s=0.15, taper_s=0.05}")
            .override("observed.noise=0.02");

    @ParameterizedTest
    @CsvSource({"shot,5", "shot,Infinity", "survey,5", "survey,Infinity"})
    void theTaylorRemainderIsOfSecondOrder(String estimate, double band) {
        CaseSetup setup = setup(estimate);
        Objective objective = misfits(setup).in(band);
        double[] theta = setup.resolved().theta();
        double[] change =
                new Random(1).doubles(theta.length, -theta[0], theta[0]).toArray();
        Family family = new Family(theta, List.of(change));
        DoubleUnaryOperator misfit =
                step -> objective.at(family.at(new double[] {step})).misfit();
        Fit start = objective.at(theta);
        double slope = Vectors.dot(start.slope(), change);
        DoubleUnaryOperator remainder = step -> misfit.applyAsDouble(step) - start.misfit() - step * slope;
        assertThat(remainder.applyAsDouble(1e-4) / remainder.applyAsDouble(1e-5))
                .isCloseTo(100, within(2.0));
        // Tight enough to see the damping's share of the gradient.
        assertThat((misfit.applyAsDouble(1e-5) - misfit.applyAsDouble(-1e-5)) / 2e-5 / slope)
                .isCloseTo(1, within(1e-7));

        var whole = setup.observed().observing().gradient(theta, Workers.SERIAL, Monitor.SILENT);
        assertThat(start.unfiltered()).isCloseTo(whole.misfit(), withinPercentage(1e-7));
        if (Double.isInfinite(band)) {
            assertThat(whole.slope()).containsExactly(start.slope());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"shot", "survey"})
    void theReducedCurveFollowsTheMisfitInABand(String estimate) {
        CaseSetup setup = setup(estimate);
        Objective objective = misfits(setup).in(5);
        double[] theta = setup.resolved().theta();
        Family family = new Family(theta, List.of(Vectors.filled(theta.length, -0.1 * theta[0])));
        DoubleUnaryOperator curve = objective
                .along(
                        new Point(theta, objective.at(theta)),
                        family.directions().get(0))
                .orElseThrow();
        for (double share : new double[] {0, 0.4, 1}) {
            assertThat(curve.applyAsDouble(share))
                    .isCloseTo(objective.at(family.at(new double[] {share})).misfit(), withinPercentage(3));
        }
    }

    private static CaseSetup setup(String estimate) {
        Settings settings = CASE.with("source.estimate", estimate).settings();
        return new CaseSetup(
                new CaseInput("small", settings, List.of(), Optional.empty(), List.of(), List.of()),
                JobTables::of,
                PluginPath.load(List.of()),
                Workers.SERIAL,
                Monitor.SILENT);
    }

    private static Misfits misfits(CaseSetup setup) {
        ResolvedCase resolved = setup.observed().observing();
        ShotContext far = sent(new ShotContext(setup.settings(), setup.plugins(), resolved).pack())
                .unpack();
        List<Recording> recordings = Recording.of(resolved.observed()).stream()
                .map(FittedMisfitsTest::sent)
                .toList();
        ShotService.Session session = new ShotService.Session() {
            @Override
            public int slots() {
                return 1;
            }

            @Override
            public <T extends Serializable> List<T> run(ShotJob<T> job, int from, int to, Runnable afterEach) {
                return recordings.subList(from, to).stream()
                        .map(sent(job).prepare(far, 1))
                        .map(FittedMisfitsTest::sent)
                        .toList();
            }
        };
        return new Misfits(resolved, session, new JobLog(Monitor.SILENT));
    }

    @SuppressWarnings("unchecked")
    private static <T extends Serializable> T sent(T value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
            out.flush();
            return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        } catch (IOException | ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }
}
