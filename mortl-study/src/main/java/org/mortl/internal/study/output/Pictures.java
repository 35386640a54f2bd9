package org.mortl.internal.study.output;

import com.google.common.collect.Maps;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mortl.api.Medium;
import org.mortl.api.Quantity;
import org.mortl.api.Sampling;
import org.mortl.api.Traces;
import org.mortl.internal.core.Family;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.report.FieldImage;
import org.mortl.internal.report.Figure;
import org.mortl.internal.report.LinePlot;
import org.mortl.internal.report.Page.KeyFigure;
import org.mortl.internal.study.fields.Nodes;
import org.mortl.internal.study.setup.ResolvedCase;
import org.mortl.internal.study.survey.TraceLayout;

/**
 * The figures that several reports share. With several shots, traces are those of the middle one.
 *
 * @param resolved the case
 */
public record Pictures(ResolvedCase resolved) {
    private static final int MOST_MARKERS = 5000;

    /** The shot whose traces are shown. */
    public int shot() {
        return (resolved.shots().size() - 1) / 2;
    }

    /** A picture of each quantity for θ. */
    public List<FieldImage> models(String title, double[] theta) {
        return IntStream.range(0, resolved.problem().medium().size())
                .boxed()
                .flatMap(k -> model(title, theta, k).stream())
                .toList();
    }

    /** One quantity for θ, with the sources and the shown shot's receivers; nothing if the nodes form no grid. */
    public Optional<FieldImage> model(String title, double[] theta, int index) {
        if (resolved.problem().fieldLength(theta) == 0) {
            return Optional.empty();
        }
        Quantity quantity = resolved.problem().medium().quantities().get(index);
        List<double[]> receivers = resolved.survey().shots().get(shot()).receivers();
        return field(
                        named(title, quantity.name()),
                        resolved.problem().values(theta).get(index),
                        quantity.name() + " (" + quantity.unit() + ")")
                .map(image -> image.survey(
                        resolved.survey().sources(), receivers.subList(0, Math.min(receivers.size(), MOST_MARKERS))));
    }

    /** How one quantity differs between two θ. */
    public Optional<FieldImage> change(String title, double[] from, double[] to, int index) {
        Quantity quantity = resolved.problem().medium().quantities().get(index);
        double[] change = resolved.problem().values(to).get(index);
        Vectors.addScaled(-1, resolved.problem().values(from).get(index), change);
        return field(named(title, quantity.name()), change, "change (" + quantity.unit() + ")")
                .map(FieldImage::signed);
    }

    /** Nodal values in colour; of a solid, on a cut. Nothing for a line, or without a mesh. */
    public Optional<FieldImage> field(String title, double[] nodal, String label) {
        Nodes nodes = resolved.problem().nodes();
        return nodes.axes()
                .map(axes -> new FieldImage(title, nodes.grid(nodal), label))
                .or(() -> MeshPictures.of(nodes.space()).flatMap(mesh -> mesh.image(title, nodal, label)));
    }

    /** Each direction δθ, in each field that it changes. */
    public List<Figure> directions(Family family) {
        List<Figure> figures = new ArrayList<>();
        List<Medium.Field> fields = resolved.problem().medium().fields();
        for (int k = 0; k < family.directions().size(); k++) {
            String title = family.directions().size() == 1 ? "Direction" : "Direction " + (k + 1);
            List<double[]> parts =
                    resolved.problem().nodes().split(family.directions().get(k), fields.size());
            for (int part = 0; part < parts.size(); part++) {
                Medium.Field own = fields.get(part);
                if (parts.size() == 1 || Vectors.largest(parts.get(part)) > 0) {
                    field(named(title, own.name()), parts.get(part), "δ" + own.name() + " (" + own.unit() + ")")
                            .ifPresent(image -> figures.add(image.signed()));
                }
            }
        }
        return figures;
    }

    /**
     * Traces side by side in the colours of {@code reference}, for each of the receivers' channels; nothing for a
     * steady case.
     */
    public List<FieldImage> gathers(String title, Traces traces, Traces reference) {
        if (traces.time().count() == 1 || new Responses(resolved.survey()).suit()) {
            return List.of();
        }
        TraceLayout layout = resolved.survey().layout();
        if (layout.channels().equals(List.of("")) || !layout.outputs().isEmpty()) {
            return List.of(FieldImage.gather(titled(title), traces, "u", reference));
        }
        return IntStream.range(0, layout.channels().size())
                .mapToObj(k -> FieldImage.gather(
                        titled(title + ", " + layout.channels().get(k)),
                        channel(traces, k),
                        "u",
                        channel(reference, k)))
                .toList();
    }

    private Traces channel(Traces traces, int channel) {
        int channels = resolved.survey().layout().channels().size();
        return new Traces(
                traces.time(),
                IntStream.range(0, traces.receiverCount() / channels)
                        .mapToObj(receiver -> traces.values()[receiver * channels + channel])
                        .toArray(double[][]::new));
    }

    /** Sets of traces over each other: at one receiver, or for a steady case across all. Later ones are dashed. */
    public Figure overlay(Map<String, Traces> sets, int receiver) {
        if (resolved.problem().time().count() > 1) {
            return new Responses(resolved.survey())
                    .plot(
                            titled(resolved.survey().rowName(shot(), receiver)),
                            resolved.problem().time(),
                            Maps.transformValues(sets, traces -> traces.values()[receiver]),
                            true);
        }
        boolean named = !resolved.survey().layout().outputs().isEmpty();
        LinePlot plot = named
                ? new LinePlot(titled("Outputs"), "output", "value")
                : new LinePlot(titled("At the receivers"), "receiver", "u");
        boolean first = true;
        for (Map.Entry<String, Traces> set : sets.entrySet()) {
            double[] x = new Sampling(set.getValue().receiverCount(), 1, 1).values();
            double[] y = Arrays.stream(set.getValue().values())
                    .mapToDouble(trace -> trace[0])
                    .toArray();
            plot = first ? plot.line(set.getKey(), x, y) : plot.dashed(set.getKey(), x, y);
            first = false;
        }
        return plot;
    }

    /** The receiver with the most energy. */
    public static int loudest(Traces traces) {
        double[] energies =
                Arrays.stream(traces.values()).mapToDouble(Vectors::norm).toArray();
        return Math.max(0, Doubles.indexOf(energies, Doubles.max(energies)));
    }

    /** Adds the size of the basis to the key figures, if the method has one. */
    public static void addBasisSize(List<KeyFigure> keys, int size) {
        if (size > 0) {
            keys.add(new KeyFigure("basis size", Integer.toString(size)));
        }
    }

    /** A title that names the shown shot, if there are several. */
    public String titled(String title) {
        return resolved.shots().size() == 1 ? title : title + ", shot " + (shot() + 1);
    }

    /** A title that names the quantity or the field, if there are several. */
    private String named(String title, String name) {
        return resolved.problem().medium().size() == 1 ? title : title + ": " + name;
    }
}
