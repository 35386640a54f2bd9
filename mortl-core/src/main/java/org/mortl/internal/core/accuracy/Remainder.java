package org.mortl.internal.core.accuracy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.mortl.internal.core.Box;
import org.mortl.internal.core.Lattice;
import org.mortl.internal.linalg.dense.Dense;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * The error of the polynomial p through traces f on a lattice, estimated from those traces alone.
 *
 * <p>Along one direction f − p = ω(α) f[α₁ … αₙ, α], where ω is the product of the distances to the points. The divided
 * difference takes its size from the last ones that are known. It is largest near a singularity of f, such as a
 * resonance or a coefficient that vanishes just beyond the range, and goes there as 1 / q for the quadratic q that best
 * cancels them, as in Padé's approximation. The directions' errors add up, and the sum is taken over ‖p(α)‖.
 */
public final class Remainder implements Indicator {
    private static final int CANDIDATES_PER_POINT = 6;
    private static final int MOST_CANDIDATES = 8000;

    /** The fit of q is drawn this much towards q = 1, which settles it where the traces are too few to. */
    private static final double RIDGE = 1e-3;

    /** A singularity is taken to raise the error at most by the inverse of this. */
    private static final double LEAST_DENOMINATOR = 3e-3;

    /** From the first ratio of one term to the last up to the second, the doubt rises from 1 to its most. */
    private static final double QUICK_DECAY = 0.5;

    private static final double SLOW_DECAY = 0.75;
    private static final double MOST_DOUBT = 2.5;

    private final Box box;
    private final Lattice lattice;
    private final double[][] sketches;
    private final double rounding;
    private final List<Axis> axes;

    /** From a short vector for each point of the lattice, with the inner products of its traces. */
    public Remainder(Box box, Lattice lattice, List<double[]> sketches) {
        this.box = box;
        this.lattice = lattice;
        double largest = sketches.stream().mapToDouble(Vectors::largest).max().orElseThrow();
        this.sketches = new double[sketches.size()][sketches.get(0).length];
        Dense.addScaled(largest > 0 ? 1 / largest : 0, sketches.toArray(double[][]::new), this.sketches);
        rounding = Math.ulp(1.0);
        axes = IntStream.range(0, box.dimension()).mapToObj(Axis::new).toList();
    }

    @Override
    public List<double[]> candidates() {
        int most = (int) Math.max(2, Math.pow(MOST_CANDIDATES, 1.0 / box.dimension()));
        return Lattice.extrema(
                        box,
                        Arrays.stream(lattice.counts())
                                .map(count -> Math.min(most, CANDIDATES_PER_POINT * count + 2))
                                .toArray())
                .points();
    }

    @Override
    public double at(double[] alpha) {
        return Arrays.stream(byDirection(alpha)).sum() + Double.MIN_NORMAL;
    }

    @Override
    public double plainlyAt(double[] alpha) {
        return Arrays.stream(byDirection(alpha, false)).sum() + Double.MIN_NORMAL;
    }

    /**
     * By how much the error may exceed what the checks predict. Where the terms hardly decay, many of them make up the
     * error, which then varies from gap to gap between the points as noise does.
     */
    public double doubt() {
        double slowest = axes.stream()
                .filter(axis -> axis.nodes.length > 3)
                .mapToDouble(axis -> axis.decay)
                .max()
                .orElse(0);
        return 1 + (MOST_DOUBT - 1) * Math.max(0, Math.min(1, (slowest - QUICK_DECAY) / (SLOW_DECAY - QUICK_DECAY)));
    }

    @Override
    public OptionalDouble expectedRatio() {
        return OptionalDouble.of(1);
    }

    /** Each direction's part of the estimate. */
    public double[] byDirection(double[] alpha) {
        return byDirection(alpha, true);
    }

    private double[] byDirection(double[] alpha, boolean singular) {
        double[] places = IntStream.range(0, alpha.length)
                .mapToDouble(axis -> box.place(axis, alpha[axis]))
                .toArray();
        List<double[]> lagrange =
                axes.stream().map(axis -> axis.lagrange(places[axis.index])).toList();
        double size = Math.max(rounding * rounding, norm(lagrange));
        return axes.stream()
                .mapToDouble(axis -> {
                    List<double[]> factors = new ArrayList<>(lagrange);
                    factors.set(axis.index, axis.barycentric);
                    double last = axes.size() == 1 ? axis.last : norm(factors);
                    return axis.shape(places[axis.index], singular)
                            * (Math.max(axis.decay * last, axis.evenOrOdd) + rounding)
                            / size;
                })
                .toArray();
    }

    private double norm(List<double[]> factors) {
        double[] weights = Lattice.outer(factors);
        double[] sum = new double[sketches[0].length];
        for (int point = 0; point < weights.length; point++) {
            Vectors.addScaled(weights[point], sketches[point], sum);
        }
        return Vectors.norm(sum);
    }

    /** One direction, in places ξ from −1 to 1. Distances are doubled, which keeps their products near 1. */
    private final class Axis {
        private final int index;
        private final double[] nodes;
        private final double[] barycentric;
        private final double[] denominator = {1, 0, 0};
        private final double last;
        private final double decay;

        /** The next term as the one before the last foretells it: an even or odd f has every other one zero. */
        private final double evenOrOdd;

        Axis(int index) {
            this.index = index;
            nodes = Arrays.stream(lattice.axes().get(index))
                    .map(alpha -> box.place(index, alpha))
                    .toArray();
            barycentric = IntStream.range(0, nodes.length)
                    .mapToDouble(j -> 1 / distances(nodes[j], j))
                    .toArray();
            double[][] products = differences();
            last = Math.sqrt(products[0][0]);
            double before = 2 * Math.sqrt(products[1][1]);
            double earlier = 2 * Math.sqrt(products[2][2]);
            boolean three = nodes.length > 2 && earlier > 0;
            decay = Math.min(1, three ? Math.sqrt(last / earlier) : last / (before + rounding));
            evenOrOdd = three && last < before * before / earlier / 10
                    ? before * Math.min(1, Math.pow(before / earlier, 2)) / 10
                    : 0;
            double a = products[1][1] + RIDGE * products[0][0];
            double d = products[2][2] + RIDGE * products[0][0];
            double determinant = a * d - products[1][2] * products[1][2];
            if (nodes.length > 3 && determinant > 0) {
                denominator[1] = (products[1][2] * products[0][2] - d * products[0][1]) / determinant;
                denominator[2] = (products[1][2] * products[0][1] - a * products[0][2]) / determinant;
            }
        }

        /** The mean inner products, over the lattice's lines, of the divided differences of f T₀, f T₁ and f T₂. */
        private double[][] differences() {
            int lines = lattice.size() / nodes.length;
            int after = Arrays.stream(lattice.counts()).skip(index + 1L).reduce(1, Math::multiplyExact);
            double[][] products = new double[3][3];
            for (int line = 0; line < lines; line++) {
                double[][] sums = new double[3][sketches[0].length];
                for (int j = 0; j < nodes.length; j++) {
                    double[] sketch = sketches[(line / after * nodes.length + j) * after + line % after];
                    double[] chebyshev = chebyshev(nodes[j]);
                    for (int k = 0; k < sums.length; k++) {
                        Vectors.addScaled(barycentric[j] * chebyshev[k], sketch, sums[k]);
                    }
                }
                Dense.addScaled(1.0 / lines, Dense.times(sums, Dense.transpose(sums, sums[0].length)), products);
            }
            return products;
        }

        /** |ω|, raised by 1 / |q| near a singularity. */
        double shape(double place, boolean singular) {
            double q = singular ? Math.abs(Vectors.dot(denominator, chebyshev(place))) : 1;
            return Math.abs(distances(place, -1)) / Math.max(LEAST_DENOMINATOR, Math.min(1, q));
        }

        double[] lagrange(double place) {
            double all = distances(place, -1);
            return IntStream.range(0, nodes.length)
                    .mapToDouble(j -> place == nodes[j] ? 1 : all * barycentric[j] / (2 * (place - nodes[j])))
                    .toArray();
        }

        private double distances(double place, int skipped) {
            double product = 1;
            for (int j = 0; j < nodes.length; j++) {
                product *= j == skipped ? 1 : 2 * (place - nodes[j]);
            }
            return product;
        }
    }

    private static double[] chebyshev(double place) {
        return new double[] {1, place, 2 * place * place - 1};
    }
}
