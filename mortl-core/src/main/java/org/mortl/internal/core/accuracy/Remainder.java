package org.mortl.internal.core.accuracy;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mortl.internal.core.Box;
import org.mortl.internal.linalg.dense.Dense;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * The error of the polynomial p through traces f along one direction, estimated from those traces alone.
 *
 * <p>f − p = ω(α) f[α₁ … αₙ, α], where ω is the product of the distances to the points. The divided difference takes
 * its size from the last ones that are known. It is largest near a singularity of f, such as a resonance or a
 * coefficient that vanishes just beyond the range, and goes there as 1 / q for the quadratic q that best cancels them,
 * as in Padé's approximation. The estimate is taken over ‖p(α)‖.
 *
 * <p>All is reckoned in places ξ from −1 to 1. Distances are doubled, which keeps their products near 1.
 */
public final class Remainder implements Indicator {
    private static final int CANDIDATES_PER_POINT = 6;

    /** The fit of q is drawn this much towards q = 1, which settles it where the traces are too few to. */
    private static final double RIDGE = 1e-3;

    /** A singularity is taken to raise the error at most by the inverse of this. */
    private static final double LEAST_DENOMINATOR = 3e-3;

    /** From the first ratio of one term to the last up to the second, the doubt rises from 1 to its most. */
    private static final double QUICK_DECAY = 0.5;

    private static final double SLOW_DECAY = 0.75;
    private static final double MOST_DOUBT = 2.5;

    /** The traces pass through zero between two candidates if their chord comes within this share of it. */
    private static final double CROSSING = 0.2;

    /** A point this near a zero serves it: a nearer one would only magnify rounding. */
    private static final double NEAR_ZERO = 1e-4;

    private static final int SECANT_STEPS = 6;
    private static final double ROUNDING = Math.ulp(1.0);

    private final Box box;
    private final int axis;
    private final double[] nodes;
    private final double[] barycentric;
    private final double[][] sketches;
    private final double[] denominator = {1, 0, 0};
    private final double decay;
    private final double nextTerm;

    /** From a short vector for each α along the axis, with the inner products of its traces. */
    public Remainder(Box box, int axis, double[] alphas, List<double[]> sketches) {
        this.box = box;
        this.axis = axis;
        double largest = sketches.stream().mapToDouble(Vectors::largest).max().orElseThrow();
        this.sketches = new double[sketches.size()][sketches.get(0).length];
        Dense.addScaled(largest > 0 ? 1 / largest : 0, sketches.toArray(double[][]::new), this.sketches);
        nodes = Arrays.stream(alphas).map(alpha -> box.place(axis, alpha)).toArray();
        barycentric = IntStream.range(0, nodes.length)
                .mapToDouble(j -> 1 / distances(nodes[j], j))
                .toArray();

        double[][] products = differences();
        double last = Math.sqrt(products[0][0]);
        double before = 2 * Math.sqrt(products[1][1]);
        double earlier = 2 * Math.sqrt(products[2][2]);
        boolean three = nodes.length > 2 && earlier > 0;
        decay = Math.min(1, three ? Math.sqrt(last / earlier) : last / (before + ROUNDING));
        // An even or odd f has every other term zero, and then the one before the last foretells the next.
        double evenOrOdd = three && last < before * before / earlier / 10
                ? before * Math.min(1, Math.pow(before / earlier, 2)) / 10
                : 0;
        nextTerm = Math.max(decay * last, evenOrOdd) + ROUNDING;
        double a = products[1][1] + RIDGE * products[0][0];
        double d = products[2][2] + RIDGE * products[0][0];
        double determinant = a * d - products[1][2] * products[1][2];
        if (nodes.length > 3 && determinant > 0) {
            denominator[1] = (products[1][2] * products[0][2] - d * products[0][1]) / determinant;
            denominator[2] = (products[1][2] * products[0][1] - a * products[0][2]) / determinant;
        }
    }

    /** Several places between each two points, and those where the traces pass through zero. */
    @Override
    public List<double[]> candidates() {
        int last = CANDIDATES_PER_POINT * nodes.length + 1;
        double[] places = IntStream.rangeClosed(0, last)
                .mapToDouble(j -> Math.sin(Math.PI * (2 * j - last) / (2 * last)))
                .toArray();
        return DoubleStream.concat(
                        Arrays.stream(places),
                        IntStream.range(0, last).boxed().flatMapToDouble(j -> zero(places[j], places[j + 1]).stream()))
                .mapToObj(place -> {
                    double[] alpha = box.centre();
                    alpha[axis] = box.alpha(axis, place);
                    return alpha;
                })
                .toList();
    }

    @Override
    public double at(double[] alpha) {
        double q = Math.abs(Vectors.dot(denominator, chebyshev(box.place(axis, alpha[axis]))));
        return plainlyAt(alpha) / Math.max(LEAST_DENOMINATOR, Math.min(1, q));
    }

    @Override
    public double plainlyAt(double[] alpha) {
        double place = box.place(axis, alpha[axis]);
        double size = Math.max(ROUNDING * ROUNDING, Vectors.norm(polynomial(place)));
        return Math.abs(distances(place, -1)) * nextTerm / size + Double.MIN_NORMAL;
    }

    /**
     * By how much the error may exceed what the checks predict. Where the terms hardly decay, many of them make up the
     * error, which then varies from gap to gap between the points as noise does.
     */
    public double doubt() {
        double slowness = nodes.length > 3 ? (decay - QUICK_DECAY) / (SLOW_DECAY - QUICK_DECAY) : 0;
        return 1 + (MOST_DOUBT - 1) * Math.max(0, Math.min(1, slowness));
    }

    @Override
    public OptionalDouble expectedRatio() {
        return OptionalDouble.of(1);
    }

    /** Where p is least between two places, if it dips there and no point lies at the dip yet. */
    private OptionalDouble zero(double from, double to) {
        double[] first = polynomial(from);
        double[] chord = polynomial(to);
        Vectors.addScaled(-1, first, chord);
        double length = Vectors.norm(chord);
        double place = from;
        double[] value = first;
        for (int step = 0; step < SECANT_STEPS; step++) {
            place -= (to - from) * Vectors.dot(value, chord) / (length * length);
            if (!(place > from && place < to)) {
                return OptionalDouble.empty();
            }
            value = polynomial(place);
        }
        double found = place;
        return Vectors.norm(value) < CROSSING * length
                        && Arrays.stream(nodes).allMatch(node -> Math.abs(node - found) > NEAR_ZERO)
                ? OptionalDouble.of(found)
                : OptionalDouble.empty();
    }

    private double[] polynomial(double place) {
        double all = distances(place, -1);
        double[] sum = new double[sketches[0].length];
        for (int j = 0; j < nodes.length; j++) {
            Vectors.addScaled(
                    place == nodes[j] ? 1 : all * barycentric[j] / (2 * (place - nodes[j])), sketches[j], sum);
        }
        return sum;
    }

    /** The inner products of the divided differences of f T₀, f T₁ and f T₂. */
    private double[][] differences() {
        double[][] sums = new double[3][sketches[0].length];
        for (int j = 0; j < nodes.length; j++) {
            double[] chebyshev = chebyshev(nodes[j]);
            for (int k = 0; k < sums.length; k++) {
                Vectors.addScaled(barycentric[j] * chebyshev[k], sketches[j], sums[k]);
            }
        }
        return Dense.times(sums, Dense.transpose(sums, sums[0].length));
    }

    private double distances(double place, int skipped) {
        double product = 1;
        for (int j = 0; j < nodes.length; j++) {
            product *= j == skipped ? 1 : 2 * (place - nodes[j]);
        }
        return product;
    }

    private static double[] chebyshev(double place) {
        return new double[] {1, place, 2 * place * place - 1};
    }
}
