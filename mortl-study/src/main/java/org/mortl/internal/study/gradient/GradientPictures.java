package org.mortl.internal.study.gradient;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mortl.api.Medium;
import org.mortl.api.Numbers;
import org.mortl.internal.report.Figure;
import org.mortl.internal.report.Page;
import org.mortl.internal.study.output.Pictures;
import org.mortl.internal.study.setup.ResolvedCase;

/**
 * The gradient for the eye. Divided by the node weights, it no longer shows the mesh.
 *
 * @param resolved the case
 * @param slope dJ/dθ at the nodes, field after field
 */
record GradientPictures(ResolvedCase resolved, double[] slope) {
    /** The few nodes at the sources are far louder than the rest, so colours end at this quantile. */
    private static final double CLIP = 0.99;

    /** Each field's gradient, and the same per unit of measure, by name. */
    Map<String, double[]> named() {
        Map<String, double[]> named = new LinkedHashMap<>();
        List<Medium.Field> fields = resolved.problem().medium().fields();
        for (int k = 0; k < fields.size(); k++) {
            String name = fields.size() == 1
                    ? "gradient"
                    : "gradient in " + fields.get(k).name();
            named.put(name + " per node weight", density(k));
            named.put(name, part(k));
        }
        return named;
    }

    void addTo(Page page, double misfit) {
        page.keyFigures(List.of(new Page.KeyFigure("misfit J", Numbers.brief(misfit, 3))));
        Pictures pictures = new Pictures(resolved);
        List<Figure> figures = new ArrayList<>(pictures.models("Model, sources and receivers", resolved.theta()));
        List<Medium.Field> fields = resolved.problem().medium().fields();
        for (int k = 0; k < fields.size(); k++) {
            double[] density = density(k);
            double clip = Arrays.stream(density)
                    .map(Math::abs)
                    .sorted()
                    .skip((long) (CLIP * density.length))
                    .findFirst()
                    .orElse(0);
            String name = "dJ/d" + fields.get(k).name();
            pictures.field(name + " per node weight, clipped", density, name + " / w")
                    .ifPresent(image -> figures.add(clip > 0 ? image.signed(clip) : image.signed()));
        }
        page.section("Model and gradient").figures(figures);
    }

    private double[] part(int field) {
        return resolved.problem().nodes().split(slope, field + 1).get(field);
    }

    private double[] density(int field) {
        double[] weights = resolved.problem().nodes().space().nodeWeights();
        double[] density = part(field);
        Arrays.setAll(density, node -> density[node] / weights[node]);
        return density;
    }
}
