package org.mortl.internal.study.fields;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** Gaussian smoothing on the nodes: ∫ G f / ∫ G by the mesh's own quadrature, so that constants stay. */
final class Gaussian {
    /** Beyond this many σ the Gaussian is under 2e-8. */
    static final double REACH = 6;

    private Gaussian() {}

    static double[] smooth(double[] field, double sigma, Nodes nodes) {
        if (sigma == 0) {
            return field;
        }
        UnaryOperator<double[]> blur = nodes.axes()
                .<UnaryOperator<double[]>>map(axes -> values -> blur(values, sigma, axes))
                .orElseGet(() -> new ScatteredBlur(nodes, sigma)::apply);
        double[] weights = nodes.space().nodeWeights();
        double[] weighted = new double[field.length];
        Arrays.setAll(weighted, node -> weights[node] * field[node]);
        double[] sums = blur.apply(weighted);
        double[] totals = blur.apply(weights);
        Arrays.setAll(sums, node -> sums[node] / totals[node]);
        return sums;
    }

    private static double[] blur(double[] field, double sigma, List<double[]> axes) {
        return blurRowsAndTurn(blurRowsAndTurn(field, sigma, axes.get(1)), sigma, axes.get(0));
    }

    /** Mixes rows that lie at {@code lines}, and transposes the result. */
    private static double[] blurRowsAndTurn(double[] field, double sigma, double[] lines) {
        int width = field.length / lines.length;
        double[] turned = new double[field.length];
        for (int row = 0; row < lines.length; row++) {
            double[] sum = new double[width];
            for (int other = 0; other < lines.length; other++) {
                double distance = (lines[other] - lines[row]) / sigma;
                if (Math.abs(distance) <= REACH) {
                    double weight = Math.exp(-distance * distance / 2);
                    for (int column = 0; column < width; column++) {
                        sum[column] += weight * field[other * width + column];
                    }
                }
            }
            for (int column = 0; column < width; column++) {
                turned[column * lines.length + row] = sum[column];
            }
        }
        return turned;
    }
}
