package org.mortl.internal.study.sweep;

import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import com.google.common.primitives.Doubles;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.mortl.api.Numbers;
import org.mortl.api.Sampling;
import org.mortl.api.Settings;
import org.mortl.api.Traces;
import org.mortl.internal.analysis.sweep.BoundCheck;
import org.mortl.internal.analysis.sweep.Samples;
import org.mortl.internal.analysis.sweep.SobolIndex;
import org.mortl.internal.analysis.sweep.SobolIndices;
import org.mortl.internal.analysis.sweep.Statistics;
import org.mortl.internal.core.model.BoxModel;
import org.mortl.internal.core.model.Method;
import org.mortl.internal.io.table.Csv;
import org.mortl.internal.memory.Heap;
import org.mortl.internal.study.output.Exports;
import org.mortl.internal.study.output.JobOutput;
import org.mortl.internal.study.output.TraceOutput;
import org.mortl.internal.study.parametric.BoxBuildJob;
import org.mortl.internal.study.parametric.BuiltModel;
import org.mortl.internal.study.setup.CaseSetup;
import org.mortl.internal.study.setup.JobLog;
import org.mortl.internal.study.shots.ModelParcel;
import org.mortl.internal.study.shots.ShotContext;
import org.mortl.internal.study.shots.ShotService;
import org.mortl.internal.study.shots.ThreadService;
import org.mortl.internal.study.survey.Survey;

/**
 * A model's traces over its whole box.
 *
 * @param origin its case, with the sweep's keys as they were used
 * @param central the traces at the parameters' own values
 * @param service the figures of the service that evaluated the points
 */
public record SweepJob(
        JobOutput.Origin origin,
        Survey survey,
        BoxModel model,
        List<Traces> central,
        Statistics statistics,
        SobolIndices sobol,
        BoundCheck bounds,
        Map<String, Object> service) {
    /** Builds the case's model, and sweeps it. */
    public static SweepJob run(CaseSetup setup) {
        BoxBuildJob.requireParameters(setup, "sweep");
        requireRoom(
                setup.resolved().survey(),
                setup.resolved().problem().time(),
                setup.workers().threads());
        BoxBuildJob job = BoxBuildJob.run(setup, false, "sweep");
        return run(job.built(job.log()), setup.settings());
    }

    /** Sweeps a model by the {@code sweep} table of some settings. */
    public static SweepJob run(BuiltModel built, Settings settings) {
        BoxModel model = built.model();
        if (model.parameters().size() == 0) {
            throw BoxBuildJob.noParameters("sweep");
        }
        Samples samples = new Samples(settings.get(SweepTable.SAMPLES), settings.get(SweepTable.SEED));
        JobOutput.Origin own = built.fork();
        ShotService service = ShotService.installed(built.plugins().get())
                .orElseGet(() -> new ThreadService(built.workers(), built.workers()));
        try (ShotService.ModelSession runner = service.open(parcel(built), own.log())) {
            return run(built, samples, own, service, runner);
        }
    }

    private static ModelParcel parcel(BuiltModel built) {
        Settings settings = built.origin().settings();
        return settings.get(Method.KEY).equalsIgnoreCase("full")
                ? ModelParcel.ofFull(
                        built.model(),
                        new ShotContext(
                                settings,
                                built.plugins().get(),
                                built.resolved().get()))
                : ModelParcel.of(built.model());
    }

    private static SweepJob run(
            BuiltModel built,
            Samples samples,
            JobOutput.Origin own,
            ShotService service,
            ShotService.ModelSession runner) {
        BoxModel model = built.model();
        Survey survey = built.file().survey();
        List<Traces> central = model.traces(model.parameters().values());
        int length = requireRoom(survey, central.get(0).time(), runner.slots());
        JobLog log = own.log();
        BoundCheck bounds = log.time(
                "checking the error",
                () -> BoundCheck.of(samples, model.quality().tolerance(), runner));
        built.doubt(bounds.worst(), bounds.where())
                .ifPresent(words -> log.warn(words + " (" + bounds.beyond() + " of the " + bounds.points()
                        + " points that were checked are beyond it)"));
        SweepJob job = new SweepJob(
                new JobOutput.Origin(
                        own.caseName(),
                        own.settings()
                                .with(SweepTable.SAMPLES.name(), samples.count())
                                .with(SweepTable.SEED.name(), samples.seed()),
                        own.threads(),
                        log),
                survey,
                model,
                central,
                log.time(
                        "sweeping",
                        () -> Statistics.of(samples, length, survey.layout().isHarmonic(), runner, log)),
                log.time(
                        "Sobol indices",
                        () -> SobolIndices.of(samples, model.parameters().size(), runner, log)),
                bounds,
                service.figures("points_on", runner));
        job.warn();
        return job;
    }

    /** The number of points. */
    int points() {
        return origin.settings().get(SweepTable.SAMPLES);
    }

    /** Values of all shots, cut into their traces. Real values of a harmonic case count their frequencies. */
    public List<Traces> shaped(double[] values) {
        int samples = (int) (values.length / survey.traceCount());
        Sampling time = central.get(0).time();
        Iterator<List<Double>> rows =
                Lists.partition(Doubles.asList(values), samples).iterator();
        return central.stream()
                .map(shot -> new Traces(
                        new Sampling(samples, time.step(), time.first()),
                        Stream.generate(rows::next)
                                .limit(shot.receiverCount())
                                .map(Doubles::toArray)
                                .toArray(double[][]::new)))
                .toList();
    }

    /** One of the indices of each parameter, by its name. */
    public Map<String, Double> indices(ToDoubleFunction<SobolIndex> which) {
        return Collections.unmodifiableMap(model.parameters()
                .named(sobol.indices().stream().mapToDouble(which).toArray()));
    }

    /** The largest standard error of an index. */
    double sobolError() {
        return Collections.max(indices(SobolIndex::error).values());
    }

    /** Its summary and files. */
    public JobOutput output() {
        Map<String, Object> figures = TraceOutput.figures(Map.of("points", points()), central, survey);
        figures.put("sobol_first", indices(SobolIndex::first));
        figures.put("sobol_total", indices(SobolIndex::total));
        figures.put("sobol_error", sobolError());
        figures.put("sobol_evaluations", sobol.evaluations());
        figures.put("basis_size", model.quality().basisSize());
        figures.put("error_bound", bounds.worst());
        figures.put("error_bound_points", bounds.points());
        figures.put("certified", bounds.certified());
        figures.putAll(service);
        return new JobOutput(origin, "sweep", figures)
                .writing(this::write)
                .reporting(page -> new SweepReport(this).addTo(page));
    }

    private void write(Path folder) {
        Exports.array(folder.resolve("mean.npy"), shaped(statistics.mean()), survey);
        Exports.write(folder.resolve("std.npy"), List.of(shaped(statistics.deviation())), false);
        Exports.write(
                folder.resolve("quantiles.npy"),
                statistics.quantiles().stream().map(this::shaped).toList(),
                false,
                Statistics.LEVELS.size());
        Csv.write(
                folder.resolve("sobol.csv"),
                List.of("parameter", "first", "total"),
                Streams.zip(
                                model.parameters().names().stream(),
                                sobol.indices().stream(),
                                (name, index) -> List.<Object>of(name, index.first(), index.total()))
                        .toList());
    }

    private void warn() {
        if (!sobol.varies()) {
            origin.log()
                    .warn("no parameter changes the traces, so there is no variance to share out, and every Sobol"
                            + " index is given as 0");
        } else if (sobolError() > 2 * SobolIndices.SETTLED) {
            origin.log()
                    .warn("with " + Numbers.count(points(), "sample") + " the Sobol indices may be off by "
                            + Numbers.brief(Math.min(1, 2 * sobolError()), 2) + "; raise " + SweepTable.SAMPLES.name());
        }
    }

    /** The samples of all traces, if their statistics fit the memory. */
    private static int requireRoom(Survey survey, Sampling time, int slots) {
        long length = survey.traceCount() * time.count();
        Heap.require(Statistics.bytes(length, slots), "the statistics of " + length + " samples of traces");
        return Math.toIntExact(length);
    }
}
