package org.mortl.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mortl.api.Basis;
import org.mortl.api.BasisReducer;
import org.mortl.api.Form;
import org.mortl.api.InnerProduct;
import org.mortl.api.Monitor;
import org.mortl.api.Settings;
import org.mortl.api.Snapshot;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.products.MatrixProduct;
import org.mortl.internal.linalg.sparse.Matrix;
import org.mortl.internal.linalg.threads.Workers;

/** What every {@link BasisReducer} must do: give orthonormal bases that hold the snapshots, awkward ones included. */
public abstract class BasisReducerContract extends PluginContract<BasisReducer> {
    private static final Line LINE = new Line(300);
    private static final InnerProduct MASS = productOf(LINE.mass());
    /** Only semi-definite, since neither end is fixed. */
    private static final InnerProduct STIFFNESS = productOf(LINE.stiffness());

    /** For a plugin's test to extend. */
    protected BasisReducerContract() {
        super(BasisReducer.class);
    }

    /** Settings under which the recipe drops next to nothing: by default, an epsilon of 1e-12. */
    protected Settings finest() {
        return Settings.of(Map.of("reduction.epsilon", 1e-12));
    }

    @Test
    void recipeIsOrthonormalInEachProduct() {
        for (InnerProduct product : List.of(MASS, STIFFNESS)) {
            for (Settings settings : List.of(Settings.of(Map.of()), finest())) {
                List<double[]> basis = reduce(pulses(3), product, settings, Monitor.SILENT);
                assertThat(basis).as("the basis").isNotEmpty();
                assertOrthonormal(basis, product, 1e-10);
            }
        }
    }

    @Test
    void finestRecipeHoldsEveryOrder() {
        List<double[]> basis = reduce(pulses(3), MASS, finest(), Monitor.SILENT);
        for (Snapshot snapshot : pulses(3)) {
            assertThat(distance(snapshot.values(), basis, MASS) / norm(snapshot.values(), MASS))
                    .as("relative distance of order %d at time %s", snapshot.order(), snapshot.time())
                    .isLessThan(1e-4);
        }
    }

    @Test
    void zeroAndRepeatedSnapshotsAddNothing() {
        List<Snapshot> snapshots = new ArrayList<>(List.of(new Snapshot(0, 0, new double[LINE.nodeCount()])));
        assertThat(reduce(snapshots, MASS, finest(), Monitor.SILENT))
                .as("the basis of zero")
                .isEmpty();
        for (int n = 1; n < 100; n++) {
            snapshots.add(new Snapshot(n, 0, pulse(0.2 * (1 + n % 3), 0)));
        }
        List<double[]> basis = reduce(snapshots, MASS, finest(), Monitor.SILENT);
        assertThat(basis.size())
                .as("the basis size for three distinct snapshots")
                .isEqualTo(3);
        assertOrthonormal(basis, MASS, 1e-10);
    }

    @Test
    void nearlyConstantSnapshotsAreHeldOrWarnedOf() {
        for (double ripple : new double[] {1, 1e-2, 1e-4, 1e-9, 0}) {
            List<Snapshot> snapshots = pulses(1);
            for (Snapshot snapshot : snapshots) {
                Arrays.setAll(snapshot.values(), i -> 1 + ripple * snapshot.values()[i]);
            }
            List<String> warnings = new ArrayList<>();
            List<double[]> basis = reduce(snapshots, STIFFNESS, finest(), new Monitor() {
                @Override
                public void warn(String message) {
                    warnings.add(message);
                }
            });
            assertOrthonormal(basis, STIFFNESS, 1e-10);
            if (warnings.isEmpty()) {
                double[] last = snapshots.get(snapshots.size() - 1).values();
                assertThat(distance(last, basis, STIFFNESS))
                        .as("with no warning, the distance of a constant with a ripple of %s", ripple)
                        .isLessThan(1e-4 * norm(last, STIFFNESS));
            }
        }
    }

    @Test
    void spanMeetsItsAccuracyAndLeavesTheSnapshotsAlone() {
        List<double[]> snapshots = values(pulses(1));
        double largest = snapshots.stream().mapToDouble(s -> norm(s, MASS)).reduce(0, Math::max);
        for (double accuracy : new double[] {1e-1, 1e-3, 1e-5, 1e-6, 5e-7, 3e-7, 1e-7, 1e-10, 1e-13}) {
            Basis span = plugin().span(snapshots, MASS, accuracy);
            assertThat(snapshots).as("the snapshots afterwards").containsExactlyElementsOf(values(pulses(1)));
            List<double[]> basis = span.form(MASS);
            assertOrthonormal(basis, MASS, 1e-2);
            for (double[] snapshot : snapshots) {
                assertThat(distance(snapshot, basis, MASS) / largest)
                        .as("a snapshot's distance from the span")
                        .isLessThan(1.02 * accuracy);
            }
        }
        assertThat(plugin().span(snapshots, MASS, 1e-3).size())
                .as("the size of a coarse span")
                .isLessThan(snapshots.size() / 2);
    }

    @Test
    void spanOfZerosIsEmpty() {
        for (double accuracy : new double[] {1e-3, 1e-10}) {
            assertThat(plugin().span(List.of(new double[LINE.nodeCount()]), MASS, accuracy)
                            .size())
                    .isZero();
        }
    }

    /** Hands over copies, in blocks that fit no block size of the reducer's own. */
    private List<double[]> reduce(List<Snapshot> snapshots, InnerProduct product, Settings settings, Monitor monitor) {
        BasisReducer.Reduction reduction = plugin().begin(product, settings, monitor);
        for (int from = 0; from < snapshots.size(); from += 7) {
            reduction.add(snapshots.subList(from, Math.min(snapshots.size(), from + 7)).stream()
                    .map(s -> new Snapshot(s.time(), s.order(), s.values().clone()))
                    .toList());
        }
        return reduction.finish().form(product);
    }

    /** A travelling pulse. Each higher order is narrower and a thousand times fainter. */
    private static List<Snapshot> pulses(int orders) {
        return IntStream.range(0, 80 * orders)
                .mapToObj(k -> {
                    int step = k / orders;
                    return new Snapshot(step, k % orders, pulse(0.2 + step / 130.0, k % orders));
                })
                .toList();
    }

    private static double[] pulse(double centre, int order) {
        return LINE.sample(x -> Math.pow(1e-3, order) * Math.exp(-Math.pow((x[0] - centre) * (1 + order) / 0.06, 2)));
    }

    private static List<double[]> values(List<Snapshot> snapshots) {
        return snapshots.stream().map(Snapshot::values).toList();
    }

    private static void assertOrthonormal(List<double[]> basis, InnerProduct product, double tolerance) {
        double[][] gram = product.between(basis, basis);
        for (int i = 0; i < gram.length; i++) {
            gram[i][i] -= 1;
            assertThat(Vectors.largest(gram[i]))
                    .as("departure of basis vector %d from orthonormality", i)
                    .isLessThan(tolerance);
        }
    }

    /** Projects again and again, which also converges for a basis that is only nearly orthonormal. */
    private static double distance(double[] vector, List<double[]> basis, InnerProduct product) {
        List<double[]> rest = List.of(vector.clone());
        for (int pass = 0; pass < 5; pass++) {
            product.subtract(basis, product.between(rest, basis), rest);
        }
        return norm(rest.get(0), product);
    }

    private static double norm(double[] vector, InnerProduct product) {
        return Math.sqrt(Math.max(0, product.gram(List.of(vector))[0][0]));
    }

    private static InnerProduct productOf(Form form) {
        return new MatrixProduct(Matrix.of(form.assemble(node -> 1 + node / 300.0)), Workers.SERIAL);
    }
}
