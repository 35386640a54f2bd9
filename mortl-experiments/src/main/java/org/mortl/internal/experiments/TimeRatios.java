package org.mortl.internal.experiments;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.mortl.api.Traces;
import org.mortl.internal.experiments.exhibit.Claim;
import org.mortl.internal.experiments.exhibit.Exhibit;
import org.mortl.internal.experiments.exhibit.Table;
import org.mortl.study.Case;
import org.mortl.study.LineSearch;
import org.mortl.study.ReducedModel;
import org.mortl.study.Study;

/** Table 5: the time of a line search, over that of full solves at the same steps. */
final class TimeRatios {
    private static final double[] PAPER_RATIOS = {0.12, 0.27, 0.39, 0.55, 0.74, 1.16};
    private static final int PAPER_STEPS = 10;
    private static final double TOLERANCE = 2e-3;

    /** The paper's 200 steps take under 10 minutes, against over 3 hours. */
    private static final double CLAIMED_RATIO = 10.0 / 180;

    private static final int FULL_RUNS = 10;
    private static final int MODEL_RUNS = 3;

    private TimeRatios() {}

    private record Entry(String method, Object order, Object paper, LineSearch found, SearchCost cost, long megabytes) {
        List<Object> cells() {
            OptionalLong even = cost.breakEven();
            return List.of(
                    method,
                    order,
                    found.basisSize(),
                    found.checkedError(),
                    cost.offline(),
                    cost.online(),
                    cost.search(),
                    cost.full(),
                    cost.ratio(PAPER_STEPS),
                    paper,
                    cost.ratio(Lab.POINTS),
                    even.isPresent() ? even.getAsLong() : "never",
                    cost.searchRatio(Lab.POINTS),
                    cost.searchBreakEven(),
                    megabytes);
        }
    }

    static Exhibit run(Lab lab) {
        List<Lab.Search> searches = lab.searches();
        Study study = lab.orders().get(0).study();
        double full = Meter.best(FULL_RUNS, () -> study.solve(LayeredModel.TRUE_STEP));

        List<Entry> entries = new ArrayList<>();
        for (int order = 0; order < searches.size(); order++) {
            Trial trial = lab.orders().get(order);
            Lab.Search search = searches.get(order);
            SearchCost cost = new SearchCost(trial.built().seconds(), trial.onlineSeconds(), search.seconds(), full);
            entries.add(new Entry(
                    "recipe",
                    order,
                    PAPER_RATIOS[order],
                    search.found(),
                    cost,
                    trial.built().megabytes()));
        }
        Case accurate = lab.lineSearch().with("reduction.tolerance", TOLERANCE);
        entries.add(beyond(lab, "tolerance", accurate, full));
        entries.add(beyond(lab, "interpolation", accurate.with("reduction.method", "interpolation"), full));

        Table table = table();
        entries.forEach(entry -> table.row(entry.cells()));
        return new Exhibit(
                "Table 5: time against the full solver",
                "A ratio is the time to build a model and solve it at n steps, over that of n full solves; under 1 the"
                        + " model wins. The paper's full solve takes about 50 s, and this one " + Table.brief(full)
                        + " s. \"Interpolated\" is how mortl searches: it solves the model at a few steps and"
                        + " interpolates the traces. The last two rows are not in the paper. Both are asked for a trace"
                        + " error of 0.002: MOR-T with several expansion points and time windows, and interpolation of"
                        + " full solves, with no basis. The checked error is that of the traces"
                        + " against a full solve; a recipe's"
                        + " is taken at the step found.",
                table,
                claims(entries),
                List.of());
    }

    /** A method that meets the tolerance its own way. It is quick enough to take the best of a few runs. */
    private static Entry beyond(Lab lab, String method, Case given, double full) {
        Meter meter = lab.meter(method);
        Study study = lab.study(given, meter);
        List<Traces> observed = study.observed();
        // On several threads, what the others hold when one reports would vary from run to run.
        Meter.Measured<ReducedModel> built = meter.measure(lab.serialStudy(given, meter)::build);
        ReducedModel model = study.build();
        SearchCost cost = new SearchCost(
                Meter.best(MODEL_RUNS, study::build),
                Meter.best(MODEL_RUNS, () -> model.evaluate(LayeredModel.TRUE_STEP)),
                Meter.best(MODEL_RUNS, () -> model.lineSearch(observed)),
                full);
        return new Entry(method, Table.NONE, Table.NONE, model.lineSearch(observed), cost, built.megabytes());
    }

    private static Table table() {
        return new Table("table5")
                .column("method", "Method")
                .column("L", "L")
                .column("basis_size", "Vectors")
                .column("checked_error", "Checked error")
                .column("offline_seconds", "Build (s)")
                .column("online_seconds", "Solve (s)")
                .column("search_seconds")
                .column("full_seconds")
                .column("time_ratio_10", "Ratio, 10")
                .column("paper_time_ratio_10", "Paper's")
                .column("time_ratio_200", "Ratio, 200")
                .column("break_even", "Breaks even")
                .column("interpolated_time_ratio_200", "Interp. ratio, 200")
                .column("interpolated_break_even", "Interp. breaks even")
                .column("peak_memory_mb", "Peak (MB)");
    }

    private static List<Claim> claims(List<Entry> entries) {
        double ten = entries.get(3).cost().ratio(PAPER_STEPS);
        double many = entries.get(4).cost().ratio(Lab.POINTS);
        return List.of(
                Claim.of("With 10 steps, L = 3 is faster than full solves", ten < 1, "ratio %s", ten),
                Claim.of(
                        "With 200 steps, L = 4 takes minutes where full solves take hours (a ratio under 1/18)",
                        many < CLAIMED_RATIO,
                        "ratio %s, or %s interpolated",
                        many,
                        entries.get(4).cost().searchRatio(Lab.POINTS)));
    }
}
