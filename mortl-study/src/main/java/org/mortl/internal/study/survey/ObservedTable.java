package org.mortl.internal.study.survey;

import com.google.common.primitives.Doubles;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.mortl.api.ParametrizedProblem;
import org.mortl.api.Setting;
import org.mortl.api.Settings;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.inversion.Observation;
import org.mortl.internal.io.TraceFiles;
import org.mortl.internal.io.data.SeismicOptions;
import org.mortl.internal.io.data.TraceData;
import org.mortl.internal.study.fields.DirectionTable;
import org.mortl.internal.study.fields.Material;
import org.mortl.internal.study.fields.ModelTable;
import org.mortl.internal.study.fields.TableContext;
import org.mortl.internal.study.keys.OneOf;
import org.mortl.internal.study.keys.OneOf.Way;
import org.mortl.internal.study.keys.Table;

/** The table that gives the observed traces: a file, or a model to make them in. */
public final class ObservedTable implements Table {
    /** The step at which a full solve makes the observations. */
    public static final Setting<double[]> ALPHA = Setting.of(
            "observed.alpha",
            "the step at which a full solve makes the observations",
            "a number, or a list with one for each direction",
            raw -> Setting.number("alpha", "")
                    .list(1, DirectionTable.MOST)
                    .parse(raw instanceof Number ? List.of(raw) : raw)
                    .map(Doubles::toArray));

    /** The values of named parameters at which a full solve makes the observations. */
    public static final Setting<Map<String, Double>> AT = Setting.of(
            "observed.at",
            "the parameters at which a full solve makes the observations",
            "a table of numbers, such as {k = 2}",
            ObservedTable::numbers);

    /** The table of the model in which a full solve makes the observations. */
    public static final String MODEL = "observed.model";

    private static final Setting<Path> FILE = Setting.file("observed.file", "recorded traces");
    private static final Setting<Double> STEP =
            Setting.positive("observed.step_s", "the time between the file's samples, in place of its own");
    private static final Setting<String> SAMPLE_FORMAT = Setting.choice(
            "observed.sample_format", "the floats of a SEG-Y or SU file whose header is wrong", "ibm", "ieee");
    private static final Setting<List<Integer>> TRACE_CODES = Setting.count(
                    "observed.trace_codes",
                    "the SEG-Y trace identification codes that count as data, in place of the usual ones",
                    Short.MIN_VALUE,
                    Short.MAX_VALUE)
            .list(1, 100);
    private static final Setting<Double> DATUM = Setting.number(
            "observed.datum_m", "the elevation of z = 0, in place of the datum in a SEG-Y or SU file's headers");
    private static final Setting<Double> NOISE = Setting.nonNegative(
                    "observed.noise", "Gaussian noise to add, as a fraction of the largest sample")
            .orElse(0);
    private static final Setting<Integer> SEED = Setting.count(
                    "observed.seed", "the seed of the noise", 0, Integer.MAX_VALUE)
            .orElse(0);

    private final ModelTable model;

    /** The keys for a problem. */
    public ObservedTable(ParametrizedProblem problem) {
        model = new ModelTable(MODEL, problem);
    }

    /** Whether the case says where observations come from. */
    public static boolean isGiven(Settings settings) {
        return Stream.of(FILE.name(), ALPHA.name(), AT.name(), MODEL).anyMatch(settings::has);
    }

    /** The observed file's content; empty if the case names none. */
    public static Optional<TraceData> file(TableContext context, Dynamics dynamics) {
        if (dynamics.isHarmonic()) {
            return context.settings()
                    .find(FILE)
                    .map(file -> TableContext.under(
                            FILE.name(),
                            () -> TraceFiles.readSpectra(
                                    context.locate(file), dynamics.frequencies().length, context.monitor())));
        }

        Channels channels = new Channels(dynamics.equation().channels());
        Optional<Double> step = context.settings().find(STEP);
        return context.settings()
                .find(FILE)
                .map(file -> TableContext.under(
                        FILE.name(),
                        () -> TraceFiles.read(
                                context.locate(file),
                                dynamics.time(),
                                seismic(context.settings(), channels),
                                context.monitor())))
                .map(data -> step.isEmpty()
                        ? data
                        : new TraceData(data.values(), OptionalDouble.of(step.get()), data.headers()));
    }

    private static SeismicOptions seismic(Settings settings, Channels channels) {
        SeismicOptions codes =
                new SeismicOptions(Optional.empty(), settings.find(TRACE_CODES).orElse(channels.codes()));
        SeismicOptions floats =
                settings.find(SAMPLE_FORMAT).map(codes::withFloats).orElse(codes);
        return settings.find(DATUM).map(floats::withDatum).orElse(floats);
    }

    /** The observations with the noise that the case asks for. */
    public static List<Observation> withNoise(List<Observation> clean, Settings settings) {
        return Observations.withNoise(clean, settings.get(NOISE), settings.get(SEED));
    }

    /** The σ of that noise. */
    public static double sigma(List<Observation> clean, Settings settings) {
        return Observations.sigma(clean, settings.get(NOISE));
    }

    /** The model in which the observations are made; empty if the case names none. */
    public Optional<Material> model(TableContext context) {
        return context.settings().has(MODEL) ? Optional.of(model.read(context, Optional.empty())) : Optional.empty();
    }

    @Override
    public List<Setting<?>> keys() {
        return Stream.concat(
                        Stream.of(FILE, STEP, SAMPLE_FORMAT, TRACE_CODES, DATUM, ALPHA, AT, NOISE, SEED),
                        model.keys().stream())
                .toList();
    }

    @Override
    public List<OneOf> choices() {
        return Stream.concat(
                        Stream.of(OneOf.among(
                                Way.by(FILE.name())
                                        .with(List.of(
                                                STEP.name(), SAMPLE_FORMAT.name(), TRACE_CODES.name(), DATUM.name())),
                                Way.by(ALPHA.name()),
                                Way.by(AT.name()),
                                Way.by(MODEL))),
                        model.choices().stream())
                .toList();
    }

    private static Optional<Map<String, Double>> numbers(Object raw) {
        if (!(raw instanceof Map<?, ?> table && table.values().stream().allMatch(Number.class::isInstance))) {
            return Optional.empty();
        }
        Map<String, Double> numbers = new LinkedHashMap<>();
        table.forEach((name, value) -> numbers.put(name.toString(), ((Number) value).doubleValue()));
        return Optional.of(numbers);
    }
}
