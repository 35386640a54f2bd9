package org.mortl.internal.study.survey;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.mortl.api.Equation;
import org.mortl.api.Numbers;
import org.mortl.api.Output;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.model.Archive;

/**
 * What the rows and the samples of every shot's traces stand for.
 *
 * @param outputs the names of the rows that the equation states itself, which come first
 * @param channels the names of the rows of each receiver
 * @param frequencies in hertz, each with a real and an imaginary sample; none if the samples are times
 */
public record TraceLayout(List<String> outputs, List<String> channels, double[] frequencies) {
    /** One row for each receiver, in time. */
    public static final TraceLayout PLAIN = new TraceLayout(List.of(), List.of(""), new double[0]);

    /** That of an equation's traces. */
    public static TraceLayout of(Dynamics dynamics) {
        Equation equation = dynamics.equation();
        return new TraceLayout(
                equation.outputs().stream().map(Output::name).toList(), equation.channels(), dynamics.frequencies());
    }

    /** Whether the traces are complex. */
    public boolean isHarmonic() {
        return frequencies.length > 0;
    }

    /** The rows of a shot with so many receivers. */
    public int rows(int receivers) {
        return outputs.size() + channels.size() * receivers;
    }

    /** A row's name, for people. */
    public String name(int row, List<double[]> receivers) {
        if (row < outputs.size()) {
            return outputs.get(row);
        }
        int receiver = (row - outputs.size()) / channels.size();
        String channel = channels.get((row - outputs.size()) % channels.size());
        return Arrays.stream(receivers.get(receiver))
                .mapToObj(Numbers::brief)
                .collect(Collectors.joining(
                        ", ",
                        "Receiver " + (receiver + 1) + " at (",
                        ") m" + (channel.isEmpty() ? "" : ", " + channel)));
    }

    void save(Archive archive) {
        archive.putList("outputs", outputs, (name, part) -> part.putText("name", name));
        archive.putList("channels", channels, (name, part) -> part.putText("name", name));
        archive.put("frequencies", frequencies);
    }

    /** Version 1 of a stored model has no layout, and its traces are plain. */
    static TraceLayout restore(Archive archive) {
        return archive.has("channels")
                ? new TraceLayout(
                        archive.list("outputs", part -> part.text("name")),
                        archive.list("channels", part -> part.text("name")),
                        archive.array("frequencies"))
                : PLAIN;
    }
}
