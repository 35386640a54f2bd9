package org.mortl.internal.core.galerkin;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.mortl.api.Derivative;
import org.mortl.internal.core.affine.Skeleton;
import org.mortl.internal.core.affine.Timing;
import org.mortl.internal.core.galerkin.Response.Course;
import org.mortl.internal.core.model.Archive;
import org.mortl.internal.linalg.dense.Dense;
import org.mortl.internal.linalg.dense.Rows;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * The norm of the full equation's residual at a reduced solution, at a cost that does not grow with the mesh. The
 * residual is a combination of the loads and of each term's products with the basis. Their coordinates in an
 * orthonormal set are combined before anything is squared, so that a small residual keeps its digits (Buhr, Engwer,
 * Ohlberger and Rave, 2014).
 *
 * @param bands the coordinates, a few at a time
 * @param leftOver for each term and basis vector, the norm of what the coordinates leave out; no row if that is not
 * known
 * @param leftOfVectors the same for each vector of a load or a reader
 */
public record Residuals(List<Band> bands, double[][] leftOver, double[] leftOfVectors) {
    /** Coordinates in a band: few enough for one point's sum of the terms to stay in the nearest cache. */
    public static final int WIDTH = 32;

    /**
     * Some coordinates of everything.
     *
     * @param first the first basis vector whose products have any
     * @param products for each term, a row for each basis vector from there on
     * @param vectors a row for each load and reader; none if they have no coordinates here
     */
    public record Band(int first, List<Rows> products, Rows vectors) {}

    /** The terms that multiply the same derivative of the solution. */
    private record Group(Derivative derivative, boolean imaginary) {}

    /**
     * For each course, the norm in each equation.
     *
     * @param undoMean whether to take the equations as {@link Timing#undoMean} leaves them
     */
    public double[][] norms(Skeleton skeleton, double[] factors, List<Course> courses, boolean undoMean) {
        Timing timing = skeleton.timing();
        List<Group> ofTerm = skeleton.terms().stream()
                .map(term -> new Group(term.derivative(), term.factor().isImaginary()))
                .toList();
        List<Group> groups = ofTerm.stream().distinct().toList();
        int[] places = ofTerm.stream().mapToInt(groups::indexOf).toArray();
        double[][][][] multiplied = new double[courses.size()][groups.size()][][];
        double[][][] amplitudes = new double[courses.size()][][];
        for (int c = 0; c < courses.size(); c++) {
            Course course = courses.get(c);
            Arrays.setAll(
                    multiplied[c],
                    g -> timing.derivative(
                            groups.get(g).derivative(), groups.get(g).imaginary(), course.states()));
            amplitudes[c] = Dense.transpose(
                    course.sources().stream().map(Skeleton.Source::amplitudes).toArray(double[][]::new),
                    timing.equations());
            if (undoMean) {
                Arrays.stream(multiplied[c]).forEach(timing::undoMean);
                timing.undoMean(amplitudes[c]);
            }
        }
        double[][] norms = new double[courses.size()][timing.equations()];
        double[] residual = new double[WIDTH];
        for (Band band : bands) {
            List<Rows> sums = Stream.generate(
                            () -> new Rows(band.products().get(0).count(), WIDTH))
                    .limit(groups.size())
                    .toList();
            for (int q = 0; q < factors.length; q++) {
                sums.get(places[q]).add(factors[q], band.products().get(q));
            }
            for (int c = 0; c < norms.length; c++) {
                double[][] loads = loads(band, courses.get(c));
                for (int n = 0; n < norms[c].length; n++) {
                    Arrays.fill(residual, 0);
                    for (int s = 0; s < loads.length; s++) {
                        Vectors.addScaled(-amplitudes[c][n][s], loads[s], residual);
                    }
                    for (int g = 0; g < sums.size(); g++) {
                        sums.get(g).addCombination(multiplied[c][g][n], band.first(), residual);
                    }
                    norms[c][n] += Vectors.dot(residual, residual);
                }
            }
        }
        double[][] left = leftOver(factors, places, groups.size());
        for (int c = 0; c < norms.length; c++) {
            double[] ofLoads = courses.get(c).sources().stream()
                    .mapToDouble(this::leftOver)
                    .toArray();
            for (int n = 0; n < norms[c].length; n++) {
                norms[c][n] = Math.sqrt(norms[c][n]) + absoluteDot(ofLoads, amplitudes[c][n]);
                for (int g = 0; g < left.length; g++) {
                    norms[c][n] += absoluteDot(left[g], multiplied[c][g][n]);
                }
            }
        }
        return norms;
    }

    private static double[][] loads(Band band, Course course) {
        double[][] loads =
                new double[band.vectors().count() == 0 ? 0 : course.sources().size()][WIDTH];
        for (int s = 0; s < loads.length; s++) {
            band.vectors().addCombination(1, course.sources().get(s).weights(), loads[s]);
        }
        return loads;
    }

    private double[][] leftOver(double[] factors, int[] places, int groups) {
        double[][] left = new double[groups][leftOver.length == 0 ? 0 : leftOver[0].length];
        for (int q = 0; q < leftOver.length; q++) {
            Vectors.addScaled(Math.abs(factors[q]), leftOver[q], left[places[q]]);
        }
        return left;
    }

    private double leftOver(Skeleton.Source source) {
        double sum = 0;
        for (int k = 0; k < source.weights().indices().length && leftOfVectors.length > 0; k++) {
            sum += Math.abs(source.weights().values()[k])
                    * leftOfVectors[source.weights().indices()[k]];
        }
        return sum;
    }

    private static double absoluteDot(double[] sizes, double[] weights) {
        double sum = 0;
        for (int k = 0; k < sizes.length; k++) {
            sum += sizes[k] * Math.abs(weights[k]);
        }
        return sum;
    }

    void save(Archive archive) {
        archive.putList("bands", bands, (band, part) -> {
            part.put("first", band.first());
            part.putList("products", band.products(), (rows, own) -> SmallSystem.save(rows, "rows", own));
            SmallSystem.save(band.vectors(), "vectors", part);
        });
        archive.putMatrix("left_over", leftOver);
        archive.put("left_of_vectors", leftOfVectors);
    }

    static Residuals restore(Archive archive) {
        return new Residuals(
                archive.list(
                        "bands",
                        part -> new Band(
                                part.count("first"),
                                part.list("products", own -> SmallSystem.rows("rows", own)),
                                SmallSystem.rows("vectors", part))),
                archive.matrix("left_over"),
                archive.array("left_of_vectors"));
    }
}
