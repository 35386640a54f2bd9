package org.mortl.internal.study.invert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.mortl.api.Monitor;
import org.mortl.internal.core.Family;
import org.mortl.internal.inversion.Fit;
import org.mortl.internal.inversion.Observation;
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
import org.mortl.internal.study.shots.ShotService;
import org.mortl.internal.study.shots.ThreadService;

class MisfitsTest {
    private static final double BAND = 5;

    private final CaseSetup setup = new CaseSetup(
            new CaseInput("small", SmallSurvey.CASE.settings(), List.of(), Optional.empty(), List.of(), List.of()),
            JobTables::of,
            PluginPath.load(List.of()),
            Workers.SERIAL,
            Monitor.SILENT);
    private final ResolvedCase resolved = setup.observed()
            .observing()
            .observing(setup.observed().observing().observed().stream()
                    .map(MisfitsTest::withGaps)
                    .toList());
    private final double[] theta = resolved.theta();

    @Test
    void theFilteredGradientOfSeveralShotsMatchesFiniteDifferences() {
        Objective objective = objective(context());
        double[] change = new Random(1)
                .doubles(theta.length, -1e-4 * theta[0], 1e-4 * theta[0])
                .toArray();
        double difference = (objective.at(moved(1, change)).misfit()
                        - objective.at(moved(-1, change)).misfit())
                / 2;
        assertThat(Vectors.dot(objective.at(theta).slope(), change) / difference)
                .isCloseTo(1, within(1e-6));
    }

    @Test
    void theFilterLeavesTheUnfilteredMisfitAlone() {
        Fit fit = objective(context()).at(theta);
        double plain = resolved.gradient(theta, Workers.SERIAL, Monitor.SILENT).misfit();
        assertThat(fit.unfiltered()).isCloseTo(plain, withinPercentage(1e-10));
        assertThat(fit.misfit()).isLessThan(plain / 2);
    }

    @Test
    void theReducedCurveFollowsTheFilteredMisfit() {
        Objective objective = objective(context());
        double[] change = Vectors.filled(theta.length, -0.05 * theta[0]);
        DoubleUnaryOperator curve =
                objective.along(new Point(theta, objective.at(theta)), change).orElseThrow();
        for (double share : new double[] {0, 0.4, 1}) {
            assertThat(curve.applyAsDouble(share))
                    .isCloseTo(objective.at(moved(share, change)).misfit(), withinPercentage(3));
        }
    }

    @Test
    void aCaseThatWasSentElsewhereGivesTheSameGradient() throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(context().pack());
        }
        ShotContext.Parcel parcel =
                (ShotContext.Parcel) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        assertThat(objective(parcel.unpack()).at(theta).slope())
                .containsExactly(objective(context()).at(theta).slope());
    }

    private ShotContext context() {
        return new ShotContext(setup.settings(), setup.plugins(), resolved);
    }

    private Objective objective(ShotContext context) {
        ShotService.Session session = new ThreadService(Workers.SERIAL, Workers.SERIAL)
                .open(context, Recording.of(resolved.observed()), Monitor.SILENT);
        return new Misfits(resolved, session, new JobLog(Monitor.SILENT)).in(BAND);
    }

    private double[] moved(double share, double[] change) {
        return new Family(theta, List.of(change)).at(new double[] {share});
    }

    /** One trace starts late, one ends early and one is dead. */
    private static Observation withGaps(Observation whole) {
        int[] from = whole.from().clone();
        int[] to = whole.to().clone();
        from[3] = 90;
        to[4] = 110;
        to[5] = 0;
        return new Observation(whole.traces(), from, to);
    }
}
