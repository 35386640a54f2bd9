package org.mortl.internal.cli.jobs;

import com.google.common.primitives.Doubles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mortl.api.InputException;
import org.mortl.study.Solution;
import org.mortl.study.Study;
import picocli.CommandLine.Option;

/** The options of the commands that give a solution at one α. */
final class Evaluation {
    private static final String FIELDS = "fields.pvd";

    @Option(
            names = "--alpha",
            paramLabel = "A",
            split = ",",
            description = "The step along the direction; a,b for two directions. 0 by default.")
    private double[] alpha = {};

    @Option(
            names = "--at",
            paramLabel = "NAME=VALUE",
            split = ",",
            description = "Values of named parameters, such as k1=2,h=0.5. The others keep their own.")
    private List<String> at = new ArrayList<>();

    @Option(
            names = "--traces",
            paramLabel = "FORMAT",
            split = ",",
            description = "Also write the traces as sgy, su or csv.")
    private List<Format> formats = new ArrayList<>();

    @Option(
            names = "--fields",
            paramLabel = "N",
            description = "Also write the field at every Nth step, as fields.pvd for ParaView.")
    private @Nullable Integer every;

    private enum Format {
        SGY,
        SEGY,
        SU,
        CSV
    }

    /** The step, once the other options are known to be good. */
    double[] alpha() {
        if (every != null && every < 1) {
            throw new InputException("--fields is " + every + "; expected a number of steps, 1 or more");
        }
        return alpha;
    }

    /** The values of named parameters; empty unless some are given. */
    Optional<Map<String, Double>> at() {
        if (alpha().length > 0 && !at.isEmpty()) {
            throw new InputException("both --alpha and --at are given; expected only one of them");
        }
        Map<String, Double> values = new LinkedHashMap<>();
        for (String assignment : at) {
            int equals = assignment.indexOf('=');
            Double value = equals < 1
                    ? null
                    : Doubles.tryParse(assignment.substring(equals + 1).strip());
            if (value == null || values.put(assignment.substring(0, equals).strip(), value) != null) {
                throw new InputException(
                        "--at holds \"" + assignment + "\"; expected each name once with a number, such as k1=2,h=0.5");
            }
        }
        return at.isEmpty() ? Optional.empty() : Optional.of(values);
    }

    /** Refuses any of these options beside another. */
    void requireNone(String other) {
        if (alpha.length > 0 || !at.isEmpty() || !formats.isEmpty() || every != null) {
            throw new InputException(other
                    + " is given with --alpha, --at, --traces or --fields, which serve one point; expected"
                    + " only one of them");
        }
    }

    boolean wantsFields() {
        return every != null;
    }

    /** Refuses what {@link #export} could not write, before the work that it would waste. */
    void check(Study study, Path folder) {
        traceFiles(folder).forEach(study::requireSavable);
        if (every != null) {
            study.requireSavable(folder.resolve(FIELDS));
        }
    }

    /** Writes what was asked for beside the usual results. */
    void export(Solution solution, Path folder) {
        traceFiles(folder).forEach(solution::saveTraces);
        if (every != null) {
            solution.saveFields(folder.resolve(FIELDS), every);
        }
    }

    private List<Path> traceFiles(Path folder) {
        return formats.stream()
                .map(format -> folder.resolve("traces." + format.name().toLowerCase(Locale.ROOT)))
                .toList();
    }
}
