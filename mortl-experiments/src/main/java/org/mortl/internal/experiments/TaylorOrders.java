package org.mortl.internal.experiments;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.mortl.api.Grid;
import org.mortl.internal.experiments.exhibit.Claim;
import org.mortl.internal.experiments.exhibit.Exhibit;
import org.mortl.internal.experiments.exhibit.Plate;
import org.mortl.internal.experiments.exhibit.Table;
import org.mortl.internal.report.FieldImage;
import org.mortl.internal.report.LinePlot;
import org.mortl.study.Study;

/** Table 3 and Figures 9 to 14: the error away from θ₀, for each order L. */
final class TaylorOrders {
    private static final double[] PAPER_ERRORS = {0.535, 0.198, 0.113, 0.061, 0.055, 0.053};
    private static final double[] PAPER_SECONDS = {47, 120, 182, 254, 347, 561};
    private static final double[] CHANGES = {0, 0.05, LayeredModel.TRUE_CHANGE, 0.15, Lab.LARGEST_CHANGE};

    /** The paper puts no number on "acceptable", but calls 0.061 high accuracy and 0.535 unacceptable. */
    private static final double ACCEPTABLE = 0.1;

    private TaylorOrders() {}

    static Exhibit run(Lab lab) {
        List<Trial> orders = lab.orders();
        Table table = Trial.table("table3", "L", "L");
        for (int order = 0; order < orders.size(); order++) {
            table.row(orders.get(order).cells(order, PAPER_ERRORS[order], PAPER_SECONDS[order]));
        }
        List<double[]> errors =
                orders.stream().map(TaylorOrders::errorsByChange).toList();
        Study study = orders.get(0).study();
        return new Exhibit(
                "Table 3: error against the order L",
                "Each model is built at the starting velocity, and solved at α = 2.12e-3, where θ has changed by"
                        + " 10 %. The paper's errors are for its own medium, so compare their trend.",
                table,
                claims(orders, errors),
                List.of(
                        direction(study),
                        Plate.of(
                                "figure10-updated-velocity",
                                new FieldImage(
                                        "Figure 10: the velocity at α = 2.12e-3",
                                        study.model(LayeredModel.TRUE_STEP),
                                        "velocity (m/s)")),
                        traces(orders),
                        Plate.of("figure12-errors", Trial.errors("Figure 12: error over time", orders)),
                        sizes(orders),
                        perturbations(orders, errors)));
    }

    private static double[] errorsByChange(Trial trial) {
        return Arrays.stream(CHANGES)
                .map(change -> change == LayeredModel.TRUE_CHANGE
                        ? trial.meanError()
                        : trial.model().compare(LayeredModel.stepFor(change)).fieldErrorMean())
                .toArray();
    }

    private static List<Claim> claims(List<Trial> orders, List<double[]> errors) {
        double[] means = orders.stream().mapToDouble(Trial::meanError).toArray();
        DoubleSummaryStatistics growth = IntStream.range(1, orders.size())
                .mapToDouble(order ->
                        orders.get(order).basisSize() - orders.get(order - 1).basisSize())
                .summaryStatistics();
        double bestAtFifteen = errors.stream()
                .mapToDouble(row -> row[Doubles.indexOf(CHANGES, 0.15)])
                .min()
                .orElseThrow();
        return List.of(
                Claim.of("Order 0 fails away from θ₀", means[0] > 2 * ACCEPTABLE, "mean error %s", means[0]),
                Claim.of(
                        "The error falls as L rises",
                        IntStream.range(1, means.length).allMatch(order -> means[order] < means[order - 1]),
                        "from %s at L = 0 to %s at L = 5",
                        means[0],
                        means[Lab.HIGHEST_ORDER]),
                Claim.of("L = 3 is accurate (taken as under 10 %)", means[3] < ACCEPTABLE, "mean error %s", means[3]),
                Claim.of(
                        "The basis grows linearly with L (taken as steps within a factor of 2)",
                        growth.getMax() <= 2 * growth.getMin(),
                        "each order adds %s to %s vectors",
                        growth.getMin(),
                        growth.getMax()),
                Claim.of(
                        "The error stays acceptable (under 10 %) for a change of 15 %",
                        bestAtFifteen < ACCEPTABLE, "the best order has %s", bestAtFifteen));
    }

    private static Plate direction(Study study) {
        Grid direction = study.directions().get(0);
        double peak = Fields.peak(direction);
        return Plate.of(
                "figure09-direction",
                new FieldImage(
                        "Figure 9: the direction δθ", Fields.map(direction, v -> v / peak), "share of the peak"));
    }

    private static Plate traces(List<Trial> orders) {
        return new Plate(
                "figure11-traces",
                2,
                orders.stream()
                        .map(trial -> trial.trace("Figure 11: trace at (39.05, 15.42), " + trial.name()))
                        .toList());
    }

    private static Plate sizes(List<Trial> orders) {
        return Plate.of(
                "figure13-basis-size",
                new LinePlot("Figure 13: basis size against L", "order L", "vectors")
                        .markedLine(
                                "vectors",
                                IntStream.range(0, orders.size())
                                        .asDoubleStream()
                                        .toArray(),
                                orders.stream().mapToDouble(Trial::basisSize).toArray()));
    }

    private static Plate perturbations(List<Trial> orders, List<double[]> errors) {
        LinePlot plot = new LinePlot("Figure 14: error against the change of θ", "‖α δθ‖ / ‖θ₀‖ (%)", "mean error");
        double[] percents = Arrays.stream(CHANGES).map(change -> 100 * change).toArray();
        for (int order = 0; order < orders.size(); order++) {
            plot.markedLine(orders.get(order).name(), percents, errors.get(order));
        }
        return Plate.of("figure14-perturbation-size", plot);
    }
}
