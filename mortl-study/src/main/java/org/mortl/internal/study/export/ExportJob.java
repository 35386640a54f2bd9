package org.mortl.internal.study.export;

import com.google.common.collect.ImmutableMap;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.api.Coefficient;
import org.mortl.api.Numbers;
import org.mortl.api.Sampling;
import org.mortl.api.Setting;
import org.mortl.api.Settings;
import org.mortl.api.SparseMatrix;
import org.mortl.api.TimeSeries;
import org.mortl.internal.analysis.export.MatrixSum;
import org.mortl.internal.analysis.export.PlainSystem;
import org.mortl.internal.core.ParameterBox;
import org.mortl.internal.core.affine.Timing;
import org.mortl.internal.core.model.BoxModel;
import org.mortl.internal.io.MatrixFiles;
import org.mortl.internal.io.file.AtomicFiles;
import org.mortl.internal.io.table.Csv;
import org.mortl.internal.study.output.JobOutput;
import org.mortl.internal.study.output.Version;
import org.mortl.internal.study.parametric.BuiltModel;
import org.mortl.internal.study.survey.Survey;

/** A reduced model as a {@code matrices} case. */
public final class ExportJob {
    private static final String SIGNAL_FILE = "signal.csv";
    private static final Setting<String> FORMULA =
            Setting.of("input.signal", "", "", raw -> Optional.of(raw.toString()));

    private final StringBuilder text = new StringBuilder();
    private final List<Consumer<Path>> files = new ArrayList<>();

    private ExportJob() {}

    /** Its summary, {@code case.toml} and the files that this names. */
    public static JobOutput run(BuiltModel built) {
        JobOutput.Origin origin = built.fork();
        BoxModel model = built.model();
        PlainSystem system = origin.log().time("restating the model", () -> PlainSystem.of(model));
        ExportJob job = new ExportJob();
        job.line("# A reduced model, written by mortl " + Version.NUMBER + ": M u'' + D u' + K u = B s, y = C u.");
        job.line("# It was built to a tolerance of "
                + Numbers.brief(model.quality().tolerance()) + ", which holds only within"
                + " these ranges, and for these times or frequencies.");
        job.parameters(model.parameters());
        job.line("\n[problem]\nkind = \"matrices\"");
        job.system(system, built.file().survey());
        job.timing(system.timing());
        system.signal().ifPresent(samples -> job.signal(samples, system.timing().time(), origin.settings()));
        // The case comes last, so that it never names a file that is missing.
        job.files.add(folder -> AtomicFiles.writeText(folder.resolve("case.toml"), job.text.toString()));
        return new JobOutput(
                        origin,
                        "export",
                        ImmutableMap.of(
                                "unknowns", system.size(),
                                "basis_size", model.quality().basisSize(),
                                "checked_error", model.quality().checkedError(),
                                "files", job.files.size()))
                .writing(folder -> job.files.forEach(writer -> writer.accept(folder)));
    }

    private void parameters(ParameterBox parameters) {
        if (parameters.size() > 0) {
            list(
                    "parameters",
                    parameters.parameters().stream()
                            .map(one -> "{ name = " + quoted(one.name()) + ", range = [" + one.lower() + ", "
                                    + one.upper() + "], scale = " + quoted(one.logarithmic() ? "log" : "linear")
                                    + ", value = " + one.value() + " }"));
        }
    }

    private void system(PlainSystem system, Survey survey) {
        line("\n[system]");
        system.matrices().forEach((name, sum) -> {
            Map<String, SparseMatrix> matrices = sum.terms();
            List<String> terms = new ArrayList<>();
            matrices.forEach((factor, matrix) -> {
                String file = name + (matrices.size() == 1 ? "" : Integer.toString(terms.size())) + ".mtx";
                files.add(folder -> MatrixFiles.write(folder.resolve(file), matrix));
                terms.add("{ file = " + quoted(file)
                        + (factor.equals(MatrixSum.ONE) ? "" : ", factor = " + quoted(factor)) + " }");
            });
            list(name, terms.stream());
        });
        // As comments, so that the table holds nothing but matrices for whatever else reads it.
        IntStream.range(0, survey.receiverCounts().get(0))
                .forEach(row -> line("# Row " + (row + 1) + " of C: " + quoted(survey.rowName(0, row))));
    }

    private void timing(Timing timing) {
        line("\n[time]\nintegrator = " + quoted(timing.name()));
        if (timing.isHarmonic()) {
            line("\n[frequency]");
            list("values_hz", Arrays.stream(timing.frequencies()).mapToObj(Double::toString));
        } else if (timing.isTransient()) {
            line("step_s = " + timing.time().step() + "\nsteps = "
                    + (timing.time().count() - 1));
        }
    }

    /** The case's own formula if it gives these samples, since that holds at other times too. */
    private void signal(double[] samples, Sampling time, Settings settings) {
        line("\n[input]");
        Optional<String> formula = settings.find(FORMULA).filter(given -> {
            Coefficient parsed = Coefficient.parse(FORMULA.name(), given, Map.of("t", Coefficient.THETA));
            return Arrays.equals(TimeSeries.of(parsed::at, time).values(), samples);
        });
        if (formula.isPresent()) {
            line("signal = " + quoted(formula.get()));
        } else {
            line("signal_file = " + quoted(SIGNAL_FILE) + "  # a sample for each step, from t = 0");
            files.add(folder -> Csv.writeMatrix(folder.resolve(SIGNAL_FILE), samples, 1));
        }
    }

    private void list(String key, Stream<String> items) {
        line(items.collect(Collectors.joining(",\n  ", key + " = [\n  ", ",\n]")));
    }

    private void line(String line) {
        text.append(line).append('\n');
    }

    private static String quoted(String value) {
        return value.codePoints()
                .mapToObj(letter -> letter == '"' || letter == '\\' || Character.isISOControl(letter)
                        ? String.format(Locale.ROOT, "\\u%04X", letter)
                        : Character.toString(letter))
                .collect(Collectors.joining("", "\"", "\""));
    }
}
