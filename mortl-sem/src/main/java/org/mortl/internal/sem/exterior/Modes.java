package org.mortl.internal.sem.exterior;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.SingularValueDecomposition;
import org.mortl.internal.sem.lobatto.Lobatto;
import org.mortl.linalg.Eigenpairs;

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
    /** Their numbers, and the two below, minimise the reflection of a Ricker wavelet over resolutions and angles. */
    private static final List<Design> DESIGNS = List.of(
            new Design(60, 24, 1200, 0.5, 29, 1.73, 142, 3.93),
            new Design(160, 32, 5000, 0.45, 62, 1.7, 225, 4.05),
            new Design(800, 40, 3e4, 0.45, 62, 1.45, 225, 4.2),
            new Design(4000, 48, 1.8e5, 0.45, 62, 1.29, 225, 4.35),
            new Design(20_000, 56, 1.1e6, 0.45, 62, 1.18, 225, 4.5),
            new Design(100_000, 64, 6.5e6, 0.45, 62, 1.12, 225, 4.65));

    /**
     * The wavenumbers fall evenly on a log scale from this to one over the reach, and their weights by e to that power.
     */
    private static final double HIGHEST_WAVENUMBER = 1.77;

    private static final double FADING = 1.6;

    /** The longest peak wavelength that any basis serves, in mean spacings of the nodes. */
    public static final double LONGEST = DESIGNS.get(DESIGNS.size() - 1).longest();

    private static final Map<List<Integer>, Modes> KNOWN = new ConcurrentHashMap<>();

    /** The smallest basis for waves whose spectrum peaks at a wavelength of at most {@link #LONGEST} spacings. */
    public static Modes of(Lobatto element, double wavelength) {
        Design design = DESIGNS.stream()
                .filter(one -> wavelength <= one.longest())
                .findFirst()
                .orElseThrow();
        return KNOWN.computeIfAbsent(List.of(element.degree(), design.count()), unused -> of(element, design));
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
        Eigenpairs norms = eigenpairs(integrals(ray, ordered, false, false));
        double[][] whitening = table(own, own, (i, j) -> norms.vectors()[i][j] / Math.sqrt(norms.values()[i]));
        double[][] orthonormal = combine(whitening, ordered);
        double[][] roots = table(
                own,
                own,
                (i, j) ->
                        whitening[i][j] * Math.sqrt(design.damping() * Math.pow(j / (own - 1.0), design.steepness())));
        // A dashpot at the far end takes what is too long for the basis.
        Eigenpairs damping = eigenpairs(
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
                                / design.near()
                                * Math.pow(1 + ray.positions()[node] / design.near(), -design.falloff())));
        double norm = Math.sqrt(dot(scale, scale));
        double[][] snapshots = new double[2 * count][nodes];
        for (int k = 0; k < count; k++) {
            double share = (k + 0.5) / count;

            Complex[] wave = ray.wave(new Complex(0, -design.angle())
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
        double[][] leading = new SingularValueDecomposition(new Array2DRowRealMatrix(snapshots, false))
                .getVT()
                .getData();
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

    /** By Hipparchus, since loading ojAlgo takes as long as a small solve. */
    private static Eigenpairs eigenpairs(double[][] symmetric) {
        EigenDecompositionSymmetric decomposition =
                new EigenDecompositionSymmetric(new Array2DRowRealMatrix(symmetric, false));
        return new Eigenpairs(
                decomposition.getEigenvalues(), decomposition.getVT().getData());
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
     * The recipe of one basis. Lengths count in mean spacings of the nodes.
     *
     * @param longest the peak wavelength up to which it serves
     * @param count the number of functions
     * @param reach the length of the ray
     * @param angle of the waves' complex wavenumbers, by which they decay
     * @param near the distance beyond which the waves count less
     * @param falloff the power of the distance by which they do
     * @param damping that of the last singular vector
     * @param steepness the power of a vector's number with which the damping rises
     */
    private record Design(
            double longest,
            int count,
            double reach,
            double angle,
            double near,
            double falloff,
            double damping,
            double steepness) {}

    private interface Entry {
        double at(int row, int column);
    }
}
