package org.mortl.internal.study.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.mortl.api.Traces;
import org.mortl.internal.study.setup.ResolvedCase;
import org.mortl.internal.study.survey.Survey;

/**
 * The output of a job that gives every shot's traces at one α.
 *
 * @param output its summary and files, to which {@code traces.npy} is added
 * @param traces one set for each shot
 * @param survey where they were recorded
 * @param resolved the case, which only fields need
 * @param fields computes those again
 */
public record TraceOutput(
        JobOutput output, List<Traces> traces, Survey survey, Supplier<ResolvedCase> resolved, Exports.Fields fields) {
    /** Adds the file of the traces. */
    public TraceOutput {
        output = output.writing(folder -> Exports.array(folder.resolve("traces.npy"), traces));
    }

    /** The figures that all such jobs start with. */
    public static Map<String, Object> figures(double[] alpha, List<Traces> traces) {
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("alpha", JobOutput.alpha(alpha));
        figures.put("shots", traces.size());
        figures.put(
                "receivers",
                traces.stream().mapToInt(Traces::receiverCount).max().orElse(0));
        figures.put("samples", traces.get(0).time().count());
        return figures;
    }
}
