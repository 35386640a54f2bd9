package org.mortl.internal.core.accuracy;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.mortl.internal.core.Box;
import org.mortl.internal.core.PointSet;
import org.mortl.internal.core.model.Archive;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * Some points of a lattice, one for each term of a polynomial in Newton's form. With the degrees ν it holds all lower
 * ones, and those come first. Term ν is Πₖ hₖ(νₖ), where h(j) is 1 at an axis's place j and 0 at the places before it,
 * so a further point adds a term and changes no other.
 */
public final class SparseGrid implements PointSet {
    private static final long serialVersionUID = 1;

    private final double[] lower;
    private final double[] upper;
    private final double[][] places;
    private final int[][] degrees;

    /** For each axis and point, the point of one degree less along that axis; −1 if there is none. */
    private final int[][] below;

    /** Element [axis][j][i] is h(i) at place j. */
    private final double[][][] atPlaces;

    /** The grid with these degrees, on each axis's places from −1 to 1. */
    SparseGrid(Box box, double[][] places, int[][] degrees) {
        lower = box.lower();
        upper = box.upper();
        this.places = places;
        this.degrees = degrees;
        Map<IntBuffer, Integer> positions = new HashMap<>();
        IntStream.range(0, degrees.length).forEach(point -> positions.put(IntBuffer.wrap(degrees[point]), point));
        below = new int[places.length][degrees.length];
        atPlaces = new double[places.length][][];
        for (int k = 0; k < places.length; k++) {
            int axis = k;
            Arrays.setAll(
                    below[axis], point -> positions.getOrDefault(IntBuffer.wrap(moved(degrees[point], axis, -1)), -1));
            atPlaces[axis] = Arrays.stream(places[axis])
                    .mapToObj(place -> newton(places[axis], place))
                    .toArray(double[][]::new);
        }
    }

    /** Reads what {@link #save} wrote. */
    public static SparseGrid restore(Archive archive, Box box) {
        return new SparseGrid(
                box,
                archive.vectors("places").toArray(double[][]::new),
                Arrays.stream(archive.matrix("degrees"))
                        .map(row -> Arrays.stream(row)
                                .mapToInt(degree -> (int) degree)
                                .toArray())
                        .toArray(int[][]::new));
    }

    /** Writes all but the box. */
    public void save(Archive archive) {
        archive.putVectors("places", List.of(places));
        archive.putMatrix(
                "degrees",
                Arrays.stream(degrees)
                        .map(row -> Arrays.stream(row).asDoubleStream().toArray())
                        .toArray(double[][]::new));
    }

    @Override
    public int size() {
        return degrees.length;
    }

    @Override
    public List<double[]> points() {
        return Arrays.stream(degrees)
                .map(point -> point(new Box(lower, upper), places, point))
                .toList();
    }

    @Override
    public SparseGrid spreadOver(Box box) {
        return new SparseGrid(box, places, degrees);
    }

    /** The terms' values at α, taken back through the differences that make their coefficients, axis by axis. */
    @Override
    public double[] lagrange(double[] alpha) {
        Box box = new Box(lower, upper);
        double[][] factors = new double[alpha.length][];
        Arrays.setAll(factors, axis -> newton(places[axis], box.place(axis, alpha[axis])));
        int own = IntStream.range(0, size())
                .filter(point -> isAt(box, degrees[point], alpha))
                .findFirst()
                .orElse(-1);
        if (own >= 0) {
            return IntStream.range(0, size())
                    .mapToDouble(point -> point == own ? 1 : 0)
                    .toArray();
        }
        double[] weights = Arrays.stream(degrees)
                .mapToDouble(point -> term(factors, point))
                .toArray();
        for (int axis = 0; axis < places.length; axis++) {
            for (int point = size() - 1; point > 0; point--) {
                double[] earlier = atPlaces[axis][degrees[point][axis]];
                for (int other = below[axis][point]; other >= 0; other = below[axis][other]) {
                    weights[other] -= earlier[degrees[other][axis]] * weights[point];
                }
            }
        }
        return weights;
    }

    private boolean isAt(Box box, int[] point, double[] alpha) {
        for (int axis = 0; axis < alpha.length; axis++) {
            if (box.alpha(axis, places[axis][point[axis]]) != alpha[axis]) {
                return false;
            }
        }
        return true;
    }

    static double[] point(Box box, double[][] places, int[] degrees) {
        return IntStream.range(0, degrees.length)
                .mapToDouble(axis -> box.alpha(axis, places[axis][degrees[axis]]))
                .toArray();
    }

    /** Every h of one axis, at one place. */
    static double[] newton(double[] places, double place) {
        double[] values = Vectors.filled(places.length, 1);
        for (int j = 0; j < places.length; j++) {
            for (int i = 0; i < j; i++) {
                values[j] *= (place - places[i]) / (places[j] - places[i]);
            }
        }
        return values;
    }

    static double term(double[][] factors, int[] degrees) {
        double product = 1;
        for (int axis = 0; axis < degrees.length; axis++) {
            product *= factors[axis][degrees[axis]];
        }
        return product;
    }

    static int[] moved(int[] degrees, int axis, int by) {
        int[] moved = degrees.clone();
        moved[axis] += by;
        return moved;
    }
}
