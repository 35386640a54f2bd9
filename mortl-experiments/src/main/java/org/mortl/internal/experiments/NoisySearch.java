package org.mortl.internal.experiments;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.mortl.api.Traces;
import org.mortl.internal.experiments.exhibit.Claim;
import org.mortl.internal.experiments.exhibit.Exhibit;
import org.mortl.internal.experiments.exhibit.Plate;
import org.mortl.internal.experiments.exhibit.Table;
import org.mortl.internal.report.FieldImage;
import org.mortl.internal.report.Figure;
import org.mortl.internal.report.LinePlot;
import org.mortl.study.LineSearch;
import org.mortl.study.Study;

/** Table 4, and Figures 15 and 16: the step that each order finds in noisy observations. */
final class NoisySearch {
    private static final int[] NOISE_PERCENTS = {0, 1, 5};
    private static final long SEED = 0;

    /** By order, then by noise level. */
    private static final double[][] PAPER_STEPS = {
        {3.7e-3, 3.6e-3, 3.6e-3},
        {2.12e-3, 2.04e-3, 2.04e-3},
        {2.08e-3, 2.2e-3, 2.2e-3},
        {2.12e-3, 2.14e-3, 2.14e-3},
        {2.12e-3, 2.14e-3, 2.14e-3},
        {2.12e-3, 2.14e-3, 2.14e-3}
    };

    private NoisySearch() {}

    /** J at the paper's steps. */
    private record Curve(double[] steps, double[] misfits) {
        static Curve of(LineSearch search) {
            return new Curve(
                    search.points().stream()
                            .limit(Lab.POINTS)
                            .mapToDouble(alpha -> alpha[0])
                            .toArray(),
                    Arrays.copyOf(search.misfits(), Lab.POINTS));
        }

        double best() {
            return steps[Doubles.indexOf(misfits, Doubles.min(misfits))];
        }
    }

    static Exhibit run(Lab lab) {
        List<Trial> orders = lab.orders();
        Study study = orders.get(0).study();
        double[][] found = new double[orders.size()][NOISE_PERCENTS.length];
        List<Figure> panels = new ArrayList<>();
        for (int level = 0; level < NOISE_PERCENTS.length; level++) {
            int percent = NOISE_PERCENTS[level];
            List<Traces> observed = study.observed(percent / 100.0, SEED);
            LinePlot misfits = new LinePlot("Figure 16: J(α), " + percent + " % noise", "step α", "misfit J");
            for (int order = 0; order < orders.size(); order++) {
                Trial trial = orders.get(order);
                Curve curve = Curve.of(
                        percent == 0
                                ? lab.searches().get(order).found()
                                : trial.model().lineSearch(observed));
                misfits.line(trial.name(), curve.steps(), curve.misfits());
                found[order][level] = curve.best();
            }
            panels.add(new LinePlot("Figure 16: observed trace, " + percent + " % noise", "time (s)", "pressure")
                    .line(
                            "observed",
                            observed.get(0).time().values(),
                            observed.get(0).values()[Setup.SHOWN_RECEIVER]));
            panels.add(misfits);
        }
        return new Exhibit(
                "Table 4: the step found in noisy data",
                "The observations are a full solve at α = 2.12e-3, plus Gaussian noise as a share of their largest"
                        + " sample. Each cell is the best of 200 steps from 0 to 4e-3; the nearest of those to the"
                        + " truth is 2.11e-3.",
                table(orders, found),
                claims(found),
                List.of(survey(study), new Plate("figure16-noise", 2, panels)));
    }

    private static Plate survey(Study study) {
        Figure geometry = new FieldImage("Figure 15: the source and the receivers", study.model(), "velocity (m/s)")
                .survey(study.sources(), study.receivers(0));
        Figure gather = FieldImage.gather(
                "Figure 15: what the receivers record", study.observed().get(0), "pressure");
        return new Plate("figure15-geometry", 2, List.of(geometry, gather));
    }

    private static Table table(List<Trial> orders, double[][] found) {
        Table table = new Table("table4").column("L", "L").column("basis_size", "Vectors");
        for (int percent : NOISE_PERCENTS) {
            table.column("alpha_noise_" + percent, percent + " % noise")
                    .column("paper_alpha_noise_" + percent, "Paper's");
        }
        for (int order = 0; order < found.length; order++) {
            List<Object> cells =
                    new ArrayList<>(List.of(order, orders.get(order).basisSize()));
            for (int level = 0; level < NOISE_PERCENTS.length; level++) {
                cells.addAll(List.of(found[order][level], PAPER_STEPS[order][level]));
            }
            table.row(cells);
        }
        return table;
    }

    private static List<Claim> claims(double[][] found) {
        double order0 = percentsOff(found, 0, 0).getMin();
        double order1 = percentsOff(found, 1, 1).getMax();
        double higher = percentsOff(found, 3, Lab.HIGHEST_ORDER).getMax();
        return List.of(
                Claim.of("Order 0 misses the step", order0 > 10, "off by %s % or more", order0),
                Claim.of("L = 1 already finds it (taken as within 5 %)", order1 < 5, "off by %s % at most", order1),
                Claim.of("L ≥ 3 finds it within 1 %, at every noise level", higher < 1, "off by %s % at most", higher));
    }

    private static DoubleSummaryStatistics percentsOff(double[][] found, int firstOrder, int lastOrder) {
        return Arrays.stream(found, firstOrder, lastOrder + 1)
                .flatMapToDouble(Arrays::stream)
                .map(step -> 100 * Math.abs(step / LayeredModel.TRUE_STEP - 1))
                .summaryStatistics();
    }
}
