package org.mortl.internal.study.output;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.mortl.api.Monitor;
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
        output = output.writing(folder -> Exports.array(folder.resolve("traces.npy"), traces, survey));
    }

    /** Writes the fields at every so many samples, as a series for ParaView. */
    public void saveFields(Path pvd, int every, Monitor monitor) {
        ResolvedCase solved = resolved.get();
        // Data on fixed sides depend on the named parameters alone, and the figures say where those stood.
        Map<String, Double> values = new HashMap<>();
        if (output.figures().get("parameters") instanceof Map<?, ?> named) {
            named.forEach((name, value) -> values.put(name.toString(), (Double) value));
        }
        Exports.fields(
                pvd,
                every,
                solved,
                solved.thetaAt(solved.problem().parameters().point(values, "--at")),
                fields,
                monitor);
    }

    /** The figures that all such jobs start with, after those that say where they were solved. */
    public static Map<String, Object> figures(Map<String, Object> where, List<Traces> traces, Survey survey) {
        Map<String, Object> figures = new LinkedHashMap<>(where);
        figures.put("shots", traces.size());
        figures.put(
                "receivers",
                traces.stream().mapToInt(Traces::receiverCount).max().orElse(0));
        figures.put("samples", traces.get(0).time().count() / (survey.layout().isHarmonic() ? 2 : 1));
        return figures;
    }
}
