package org.mortl.internal.study.output;

import com.google.common.collect.Maps;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    /** The quantity for θ, with the sources and the shown shot's receivers; nothing if the nodes form no grid. */
    public Optional<FieldImage> model(String title, double[] theta) {
        if (resolved.problem().fieldLength(theta) == 0) {
            return Optional.empty();
        }
        Quantity quantity = resolved.problem().quantity();
        List<double[]> receivers = resolved.survey().shots().get(shot()).receivers();
        return field(title, resolved.problem().model(theta).values(), quantity.name() + " (" + quantity.unit() + ")")
                .map(image -> image.survey(
                        resolved.survey().sources(), receivers.subList(0, Math.min(receivers.size(), MOST_MARKERS))));
    }

    /** Nodal values in colour; of a solid, on a cut. Nothing for a line, or without a mesh. */
    public Optional<FieldImage> field(String title, double[] nodal, String label) {
        Nodes nodes = resolved.problem().nodes();
        return nodes.axes()
                .map(axes -> new FieldImage(title, nodes.grid(nodal), label))
                .or(() -> MeshPictures.of(nodes.space()).flatMap(mesh -> mesh.image(title, nodal, label)));
    }

    /** Each direction δθ. */
    public List<Figure> directions(Family family) {
        List<Figure> figures = new ArrayList<>();
        String label = "δθ (" + resolved.problem().quantity().thetaUnit() + ")";
        for (int k = 0; k < family.directions().size(); k++) {
            String title = family.directions().size() == 1 ? "Direction" : "Direction " + (k + 1);
            field(title, family.directions().get(k), label).ifPresent(image -> figures.add(image.signed()));
        }
        return figures;
    }

    /** Traces side by side in the colours of {@code reference}; nothing for a steady case. */
    public Optional<Figure> gather(String title, Traces traces, Traces reference) {
        return traces.time().count() == 1 || new Responses(resolved.survey()).suit()
                ? Optional.empty()
                : Optional.of(FieldImage.gather(titled(title), traces, "u", reference));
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
}
