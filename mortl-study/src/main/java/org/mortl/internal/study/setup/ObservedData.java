package org.mortl.internal.study.setup;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.mortl.api.InputException;
import org.mortl.api.Settings;
import org.mortl.internal.inversion.Observation;
import org.mortl.internal.io.data.TraceData;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.study.fields.DirectionTable;
import org.mortl.internal.study.fields.Material;
import org.mortl.internal.study.fields.TableContext;
import org.mortl.internal.study.survey.Observations;
import org.mortl.internal.study.survey.ObservedTable;
import org.mortl.internal.study.survey.Recordings;

/** A case's observations. They can take solves, so they are checked apart from being made, and each is done once. */
public final class ObservedData {
    private final CaseSetup setup;
    private final Supplier<Optional<TraceData>> observedFile;
    private final Supplier<Supplier<List<Observation>>> observer = Suppliers.memoize(this::prepare);
    private final Supplier<ResolvedCase> observing = Suppliers.memoize(this::observe);

    ObservedData(CaseSetup setup, Supplier<Optional<TraceData>> observedFile) {
        this.setup = setup;
        this.observedFile = observedFile;
    }

    /** Whether the case says where observations come from. */
    public boolean isGiven() {
        return !setup.input().observed().isEmpty() || ObservedTable.isGiven(setup.settings());
    }

    /** Refuses observations that are missing or will not do, without making them. */
    public void check() {
        Objects.requireNonNull(observer.get());
    }

    /** Refuses a gradient that cannot be had, without making the observations. */
    public void checkGradient() {
        setup.resolved().requireStable(setup.resolved().theta());
        check();
        Footprint footprint = new Footprint(setup.resolved());
        footprint.require(
                footprint.gradient()
                        + 2 * footprint.traces()
                        + setup.resolved().shots().size() * footprint.field(),
                "the gradient");
    }

    /** The case with its observations, noise included. */
    public ResolvedCase observing() {
        return observing.get();
    }

    /** The observations without noise. */
    public List<Observation> clean() {
        return observer.get().get();
    }

    private Supplier<List<Observation>> prepare() {
        Settings settings = setup.settings();
        DiscreteProblem problem = setup.resolved().problem();
        if (!setup.input().observed().isEmpty()) {
            return Suppliers.ofInstance(Observations.fitting(
                    setup.input().observed(), setup.resolved().survey(), problem.time()));
        }
        Optional<List<Observation>> recorded = setup.log()
                .time(
                        "reading the case",
                        () -> observedFile
                                .get()
                                .map(file ->
                                        Recordings.fit(file, setup.resolved().survey(), problem.time(), setup.log())));
        if (recorded.isPresent()) {
            return Suppliers.ofInstance(recorded.get());
        }
        ResolvedCase truth = truth(settings);
        String stage = "making the observations";
        return Suppliers.memoize(() -> setup.log()
                .time(
                        stage,
                        () -> truth.solve(truth.theta(), stage, setup.workers(), setup.log()).stream()
                                .map(Observation::whole)
                                .toList()));
    }

    /** The case in the model that makes the observations, in which its step is stable. */
    private ResolvedCase truth(Settings settings) {
        ObservedTable table = new ObservedTable(setup.resolved().problem().plugin());
        Optional<Material> model = table.model(setup.context());
        if (model.isPresent()) {
            ResolvedCase truth = setup.resolved().in(model.get(), settings, setup.plugins());
            if (truth.problem().inputs().size()
                    < setup.resolved().problem().inputs().size()) {
                setup.log()
                        .note(ObservedTable.MODEL + " leaves out a property that model gives, and does not inherit it");
            }
            return TableContext.under(ObservedTable.MODEL, () -> {
                truth.requireStable(truth.theta());
                return truth;
            });
        }
        String key = ObservedTable.ALPHA.name();
        double[] given = settings.find(ObservedTable.ALPHA)
                .orElseThrow(() -> table.choices().get(0).missing("observations"));
        double[] alpha = setup.directions().alpha(given, key);
        if (DirectionTable.isDescent(settings) && Vectors.largest(alpha) > 0) {
            throw new InputException(key + " steps along direction.descent, which itself needs the observations;"
                    + " expected observed.file or observed.model");
        }
        return setup.resolved().withTheta(setup.directions().theta(alpha, key));
    }

    private ResolvedCase observe() {
        return setup.resolved().observing(ObservedTable.withNoise(clean(), setup.settings()));
    }
}
