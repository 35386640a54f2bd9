package org.mortl.internal.experiments;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.mortl.api.Monitor;
import org.mortl.api.Traces;
import org.mortl.study.Case;
import org.mortl.study.Comparison;
import org.mortl.study.LineSearch;
import org.mortl.study.Options;
import org.mortl.study.ReducedModel;
import org.mortl.study.Study;

/** Where the experiments run. What several of them need is made once, when it is first asked for. */
final class Lab {
    static final int HIGHEST_ORDER = 5;

    /** The paper's line search tries so many steps, from 0 to {@link #LONGEST_STEP}. */
    static final int POINTS = 200;

    static final double LONGEST_STEP = 4e-3;

    /** The largest change of θ at which the models are compared, which lies a little past the longest step. */
    static final double LARGEST_CHANGE = 0.2;

    private final Scale scale;
    private final Options options;
    private final Monitor monitor;
    private final Supplier<LayeredModel> layeredModel;
    private final Supplier<List<Trial>> orders = Suppliers.memoize(this::tryOrders);
    private final Supplier<List<Search>> searches = Suppliers.memoize(this::searchOrders);

    /** A line search, and the time it took once its model was built. */
    record Search(LineSearch found, double seconds) {
        static Search of(ReducedModel model, List<Traces> observed) {
            long start = System.nanoTime();
            LineSearch found = model.lineSearch(observed);
            return new Search(found, (System.nanoTime() - start) / 1e9);
        }
    }

    Lab(Scale scale, Options options, Monitor monitor) {
        this.scale = scale;
        this.options = options;
        this.monitor = monitor;
        layeredModel = Suppliers.memoize(
                () -> LayeredModel.generate(scale, options.withMonitor(new Meter("the layered model", monitor))));
    }

    Scale scale() {
        return scale;
    }

    /** The shot in the layered starting model. */
    Case layered() {
        return Setup.shot(scale).withModel(layeredModel.get().start());
    }

    /** The paper's line search in that model, with no method chosen yet. */
    Case lineSearch() {
        return layered()
                .withDirections(layeredModel.get().direction())
                .with("observed.alpha", LayeredModel.TRUE_STEP)
                .with("search.range", List.of(0.0, LONGEST_STEP))
                .with("search.points", POINTS);
    }

    /** MOR-T_L for L = 0, 1, …, each tried at the true step. */
    List<Trial> orders() {
        return orders.get();
    }

    /** The line search of each of those against observations without noise. */
    List<Search> searches() {
        return searches.get();
    }

    Meter meter(String name) {
        return new Meter(name, monitor);
    }

    Study study(Case given, Meter meter) {
        return Study.of(given, options.withMonitor(meter));
    }

    Study serialStudy(Case given, Meter meter) {
        return Study.of(given, options.withMonitor(meter).withThreads(1));
    }

    /** Builds a case's model and compares it with a full solve. */
    Trial trial(String name, Case given, double... alpha) {
        Meter meter = meter(name);
        Study study = study(given, meter);
        Meter.Measured<ReducedModel> built = meter.measure(study::buildWithBases);
        Comparison comparison = built.value().compare(alpha);
        double online = Math.min(
                comparison.onlineSeconds(), Meter.seconds(() -> built.value().evaluate(alpha)));
        return new Trial(name, study, built, comparison, online);
    }

    /** Lets the compiler reach the kernels, so that the first model timed does not pay for all the others. */
    void warmUp() {
        Case recipe = Setup.unperturbed(Setup.shot(scale), scale).with("time.steps", scale.steps() / 2);
        for (Case each : List.of(Setup.qr(recipe), Setup.svd(recipe, scale))) {
            Study.of(each, options.withMonitor(Monitor.SILENT)).compare();
        }
    }

    private List<Trial> tryOrders() {
        // A model takes no step outside its range, so the paper's grid goes on, at its spacing, to the largest change.
        double spacing = LONGEST_STEP / (POINTS - 1);
        int intervals = (int) Math.ceil(LayeredModel.stepFor(LARGEST_CHANGE) / spacing);
        Case recipe = lineSearch()
                .with("search.range", List.of(0.0, intervals * spacing))
                .with("search.points", intervals + 1)
                .with("reduction.stride", scale.stride(20));
        return IntStream.rangeClosed(0, HIGHEST_ORDER)
                .mapToObj(order ->
                        trial("L = " + order, Setup.qr(recipe.with("reduction.order", order)), LayeredModel.TRUE_STEP))
                .toList();
    }

    private List<Search> searchOrders() {
        List<Traces> observed = orders().get(0).study().observed();
        return orders().stream()
                .map(trial -> Search.of(trial.model(), observed))
                .toList();
    }
}
