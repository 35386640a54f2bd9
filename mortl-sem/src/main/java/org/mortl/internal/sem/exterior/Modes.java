package org.mortl.internal.sem.exterior;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.mortl.internal.sem.lobatto.Lobatto;
import org.mortl.linalg.Eigenpairs;
import org.mortl.linalg.SingularValues;

/**
 * A reduced basis of the functions on a {@link Ray}, and its matrices. Function 0 is the shape function of the node on
 * the side, and the others vanish there.
 *
 * <p>They span the leading singular vectors of decaying waves of all lengths. A wave that travels out moves from the
 * first of those vectors to the last, which it reaches some wavelengths from the side, whatever its length and angle.
 * So a damping that rises steeply with the vector's number takes it out gently before the basis ends. Last, the basis
 * is turned so that both mass and damping are diagonal.
 *
 * <p>This is a Galerkin projection of the mesh itself plus a positive damping. It can only take energy away, in any
 * medium, and has no frequency above the mesh's own.
 *
 * @param mass ∫ φᵢ φⱼ
 * @param stiffness ∫ φᵢ′ φⱼ′
 * @param slopes ∫ φᵢ φⱼ′, with derivatives taken outwards
 * @param damping in units of a dashpot that matches the medium
 * @param constant the coefficients of the function 1
 */
public record Modes(double[][] mass, double[][] stiffness, double[][] slopes, double[][] damping, double[] constant) {
    /** The longest peak wavelength that the smallest basis serves, in mean spacings of the nodes. */
    private static final double LONGEST_OF_SMALLEST = 160;

    /** Each further rank of basis serves waves that are so many times as long. */
    private static final double LONGER = 5;

    private static final int HIGHEST_RANK = 4;

    /** The longest peak wavelength that any basis serves. */
    public static final double LONGEST = LONGEST_OF_SMALLEST * Math.pow(LONGER, HIGHEST_RANK);

    // These numbers and those of a design minimise the reflection of a Ricker wavelet over resolutions and angles.
    private static final double HIGHEST_WAVENUMBER = 1.77;
    private static final double DECAY_ANGLE = 0.45;
    private static final double FADING = 1.6;
    private static final double NEAR_FIELD = 62;
    private static final double STRONGEST_DAMPING = 225;

    private static final Map<List<Integer>, Modes> KNOWN = new ConcurrentHashMap<>();

    /** The smallest basis for waves whose spectrum peaks at a wavelength of at most {@link #LONGEST} spacings. */
    public static Modes of(Lobatto element, double wavelength) {
        int rank = IntStream.range(0, HIGHEST_RANK)
                .filter(k -> wavelength <= LONGEST_OF_SMALLEST * Math.pow(LONGER, k))
                .findFirst()
                .orElse(HIGHEST_RANK);
        return KNOWN.computeIfAbsent(List.of(element.degree(), rank), unused -> of(element, Design.ofRank(rank)));
    }

    /** The number of functions. */
    public int count() {
        return constant.length;
    }

    /** ∫ φⱼ φᵢ in row i, with a derivative on the trial function j, on the test function i, or on both. */
    public double[][] integrals(boolean trialSlope, boolean testSlope) {
        if (trialSlope == testSlope) {
            return trialSlope ? stiffness : mass;
        }
        return trialSlope ? slopes : table(count(), count(), (i, j) -> slopes[j][i]);
    }

    private static Modes of(Lobatto element, Design design) {
        int count = design.count();
        Ray ray = new Ray(element, design.reach());
        double[][] ordered = singularVectors(ray, design);
        int own = ordered.length;
        int end = ray.weights().length - 1;
        Eigenpairs norms = Eigenpairs.of(integrals(ray, ordered, false, false));
        double[][] whitening = table(own, own, (i, j) -> norms.vectors()[i][j] / Math.sqrt(norms.values()[i]));
        double[][] orthonormal = combine(whitening, ordered);
        double[][] roots = table(
                own,
                own,
                (i, j) ->
                        whitening[i][j] * Math.sqrt(STRONGEST_DAMPING * Math.pow(j / (own - 1.0), design.steepness())));
        // A dashpot at the far end takes what is too long for the basis.
        Eigenpairs damping = Eigenpairs.of(
                table(own, own, (i, j) -> dot(roots[i], roots[j]) + orthonormal[i][end] * orthonormal[j][end]));

        double[][] basis = new double[count][end + 1];
        basis[0][0] = 1;
        System.arraycopy(combine(damping.vectors(), orthonormal), 0, basis, 1, own);
        return new Modes(
                table(count, count, (i, j) -> i != j ? 0 : i == 0 ? ray.weights()[0] : 1),
                integrals(ray, basis, true, true),
                integrals(ray, basis, true, false),
                table(count, count, (i, j) -> i != j || i == 0 ? 0 : Math.max(0, damping.values()[i - 1])),
                IntStream.range(0, count)
                        .mapToDouble(i -> i == 0 ? 1 : dot(basis[i], ray.weights()))
                        .toArray());
    }

    /** The constant and then the leading vectors, orthonormal in a product that favours the near field. */
    private static double[][] singularVectors(Ray ray, Design design) {
        int count = design.count();
        int nodes = ray.weights().length;
        double[] scale = new double[nodes];
        Arrays.setAll(
                scale,
                node -> node == 0
                        ? 0
                        : Math.sqrt(ray.weights()[node]
                                / NEAR_FIELD
                                * Math.pow(1 + ray.positions()[node] / NEAR_FIELD, -design.falloff())));
        double norm = Math.sqrt(dot(scale, scale));
        double[][] snapshots = new double[2 * count][nodes];
        for (int k = 0; k < count; k++) {
            double share = (k + 0.5) / count;

            Complex[] wave = ray.wave(new Complex(0, -DECAY_ANGLE)
                    .exp()
                    .multiply(HIGHEST_WAVENUMBER * Math.pow(design.reach() * HIGHEST_WAVENUMBER, -share)));
            double weight = Math.exp(-FADING * share);
            Arrays.setAll(snapshots[2 * k], node -> weight * scale[node] * wave[node].getReal());
            Arrays.setAll(snapshots[2 * k + 1], node -> weight * scale[node] * wave[node].getImaginary());
        }
        for (double[] snapshot : snapshots) {
            double mean = dot(snapshot, scale) / (norm * norm);
            Arrays.setAll(snapshot, node -> snapshot[node] - mean * scale[node]);
        }
        double[][] leading = SingularValues.of(snapshots).right();
        return table(
                count - 1, nodes, (i, node) -> node == 0 ? 0 : i == 0 ? 1 / norm : leading[i - 1][node] / scale[node]);
    }

    private static double[][] integrals(Ray ray, double[][] functions, boolean trialSlope, boolean testSlope) {
        List<double[]> trials = Stream.of(functions)
                .map(function -> ray.sample(function, trialSlope))
                .toList();
        List<double[]> tests = Stream.of(functions)
                .map(function -> ray.sample(function, testSlope))
                .toList();
        return table(functions.length, functions.length, (i, j) -> dot(tests.get(i), trials.get(j)));
    }

    private static double[][] combine(double[][] weights, double[][] functions) {
        return new Array2DRowRealMatrix(weights, false)
                .multiply(new Array2DRowRealMatrix(functions, false))
                .getDataRef();
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    private static double[][] table(int rows, int columns, Entry entry) {
        double[][] table = new double[rows][columns];
        for (int i = 0; i < rows; i++) {
            int row = i;
            Arrays.setAll(table[row], column -> entry.at(row, column));
        }
        return table;
    }

    /**
     * What differs between the ranks.
     *
     * @param count the number of functions
     * @param reach the length of the ray
     * @param falloff the power of the distance by which the far field counts less
     * @param steepness the power of a vector's number with which its damping rises
     */
    private record Design(int count, double reach, double falloff, double steepness) {
        static Design ofRank(int rank) {
            return new Design(
                    32 + 8 * rank, 5000 * Math.pow(6, rank), 1 + 0.7 * Math.pow(0.64, rank), 4.05 + 0.15 * rank);
        }
    }

    private interface Entry {
        double at(int row, int column);
    }
}
