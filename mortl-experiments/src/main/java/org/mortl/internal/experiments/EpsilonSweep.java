package org.mortl.internal.experiments;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.mortl.internal.experiments.exhibit.Claim;
import org.mortl.internal.experiments.exhibit.Exhibit;
import org.mortl.internal.experiments.exhibit.Plate;
import org.mortl.internal.experiments.exhibit.Table;
import org.mortl.internal.report.LinePlot;
import org.mortl.study.Case;
import org.mortl.study.Comparison;
import org.mortl.study.ReducedModel;

/** QR for each ε and inner product, in the medium of Table 2. It tests the paper's remarks on those choices. */
final class EpsilonSweep {
    private static final List<String> PRODUCTS = List.of("stiffness", "mass", "euclidean");
    private static final double PAPER_EPSILON = 0.01;
    private static final double[] EPSILONS = {0.9, 0.5, 0.1, PAPER_EPSILON, 1e-4, 1e-6};

    private EpsilonSweep() {}

    /** One model; the spacing is that of its snapshots after the source has stopped, in periods of the wavelet. */
    private record Point(double epsilon, int size, double mean, double global, double seconds, OptionalDouble spacing) {
        List<Object> cells(String product) {
            return List.of(
                    product,
                    epsilon,
                    size,
                    mean,
                    global,
                    seconds,
                    spacing.isPresent() ? spacing.getAsDouble() : Table.NONE);
        }
    }

    static Exhibit run(Lab lab) {
        Table table = new Table("sweep")
                .column("inner_product", "Product")
                .column("epsilon", "ε")
                .column("basis_size", "Vectors")
                .column("field_error_mean", "Mean error")
                .column("field_error_global", "Global error")
                .column("offline_seconds", "Build (s)")
                .column("spacing_periods", "Spacing (periods)");
        List<List<Point>> sweeps = new ArrayList<>();
        for (String product : PRODUCTS) {
            List<Point> points = Arrays.stream(EPSILONS)
                    .mapToObj(epsilon -> point(lab, product, epsilon))
                    .toList();
            points.forEach(point -> table.row(point.cells(product)));
            sweeps.add(points);
        }
        return new Exhibit(
                "The choice of ε and of the inner product",
                "QR in the medium of Table 2. The spacing is the mean time between kept snapshots once the source"
                        + " has stopped, in periods of the wavelet: 1 means that the wave moved one wavelength.",
                table,
                claims(sweeps),
                List.of(new Plate(
                        "sweep",
                        2,
                        List.of(
                                plot("basis size", "vectors", sweeps, Point::size),
                                plot("error", "mean error", sweeps, Point::mean).logY(),
                                plot("time to build", "seconds", sweeps, Point::seconds),
                                plot(
                                        "spacing of snapshots",
                                        "periods",
                                        sweeps,
                                        point -> point.spacing().orElse(Double.NaN))))));
    }

    private static Point point(Lab lab, String product, double epsilon) {
        Case given = Setup.qr(Setup.unperturbed(Setup.shot(lab.scale()), lab.scale()))
                .with("reduction.inner_product", product)
                .with("reduction.epsilon", epsilon);
        ReducedModel model = lab.study(given, lab.meter(product + ", ε = " + Table.brief(epsilon)))
                .buildWithBases();
        Comparison errors = model.compare();
        return new Point(
                epsilon,
                model.basisSize(),
                errors.fieldErrorMean(),
                errors.fieldErrorGlobal(),
                errors.offlineSeconds(),
                spacing(model.bases(0).get(0).times(), lab.scale()));
    }

    /** The mean gap between the times after the source has stopped; empty if there is no gap. */
    static OptionalDouble spacing(List<Double> times, Scale scale) {
        // The wavelet is symmetric about its delay, so at twice that it is as faint as it was at the start.
        List<Double> late =
                times.stream().filter(time -> time >= 2 * scale.delay()).toList();
        return IntStream.range(1, late.size())
                .mapToDouble(k -> (late.get(k) - late.get(k - 1)) * scale.frequency())
                .average();
    }

    private static List<Claim> claims(List<List<Point>> sweeps) {
        List<Point> stiffness = sweeps.get(0);
        int chosen = Doubles.indexOf(EPSILONS, PAPER_EPSILON);
        Point coarsest = stiffness.get(0);
        Point published = stiffness.get(chosen);
        Point finest = stiffness.get(EPSILONS.length - 1);
        double widest = stiffness.stream()
                .mapToDouble(point -> point.spacing().orElse(0))
                .max()
                .orElseThrow();
        double[] seconds = sweeps.stream()
                .mapToDouble(
                        points -> points.stream().mapToDouble(Point::seconds).sum())
                .toArray();
        return List.of(
                Claim.of(
                        "A smaller ε keeps more vectors and is more accurate",
                        finest.size() > published.size() && finest.mean() < published.mean(),
                        "from ε = 0.01 to 1e-6, %s to %s vectors and an error of %s to %s",
                        published.size(),
                        finest.size(),
                        published.mean(),
                        finest.mean()),
                Claim.of(
                        "Too large an ε leaves too few vectors",
                        coarsest.mean() > 100 * published.mean(),
                        "at ε = 0.9, %s vectors and an error of %s",
                        coarsest.size(),
                        coarsest.mean()),
                Claim.of(
                        "A large ε spaces the snapshots a wavelength apart (taken as 0.75 or more)",
                        widest >= 0.75,
                        "%s periods at most, and %s at ε = 0.01",
                        widest,
                        published.spacing().orElse(Double.NaN)),
                Claim.of(
                        "The stiffness product saves time (taken as 10 % or more)",
                        seconds[0] < 0.9 * Math.min(seconds[1], seconds[2]),
                        "over all ε, %s s against %s s (mass) and %s s (Euclidean)",
                        seconds));
    }

    private static LinePlot plot(String what, String unit, List<List<Point>> sweeps, ToDoubleFunction<Point> value) {
        LinePlot plot = new LinePlot("Sweep: " + what + " against ε", "ε", unit).logX();
        for (int k = 0; k < PRODUCTS.size(); k++) {
            plot.markedLine(
                    PRODUCTS.get(k),
                    EPSILONS,
                    sweeps.get(k).stream().mapToDouble(value).toArray());
        }
        return plot;
    }
}
