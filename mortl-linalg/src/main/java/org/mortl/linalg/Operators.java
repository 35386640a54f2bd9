package org.mortl.linalg;

import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.mortl.api.Form;
import org.mortl.api.Integrand;
import org.mortl.api.Operator;
import org.mortl.api.SparseVector;
import org.mortl.internal.linalg.batches.Batches;
import org.mortl.internal.linalg.batches.Metrics;
import org.mortl.internal.linalg.sparse.Banded;
import org.mortl.internal.linalg.sparse.Diagonal;
import org.mortl.internal.linalg.sparse.ElementMatrix;
import org.mortl.internal.linalg.sparse.Kronecker;

/**
 * Operators whose structure mortl knows, for a discretization's forms to return. An explicit step whose terms
 * are all diagonal, but for stiffnesses that couple a grid's nodes along its lines, runs as one fused sweep.
 *
 * <p>A grid's unknowns are numbered row after row, with x fastest. No array is copied, so none may change afterwards.
 */
public final class Operators {
    private Operators() {}

    /** The operator with this diagonal, such as a lumped mass. */
    public static Operator diagonal(double[] entries) {
        return Diagonal.of(entries);
    }

    /** The diagonal operator that is zero but for a few entries in rising order, such as a term on the boundary. */
    public static Operator diagonal(int size, SparseVector entries) {
        int before = -1;
        for (int index : entries.indices()) {
            if (index <= before || index >= size) {
                throw new IllegalArgumentException(
                        "the index " + index + " is out of place; expected rising indices from 0 to " + (size - 1));
            }
            before = index;
        }
        return Diagonal.of(size, entries);
    }

    /**
     * The operator with a few nonzero diagonals, such as a grid's stiffness whose coefficient varies.
     *
     * @param bands for each offset d ≥ 0, {@code size} values of which number i is the entry (i, i + d); the last d are
     *     not used
     */
    public static Operator banded(int size, Map<Integer, double[]> bands) {
        bands.forEach((offset, band) -> {
            if (offset < 0 || offset >= size) {
                throw new IllegalArgumentException("a band has the offset " + offset + "; expected 0 to " + (size - 1));
            }
            requireLength(band, size);
        });
        return Banded.of(size, bands);
    }

    /**
     * Kx ⊗ Wz + Wx ⊗ Kz: a grid's stiffness whose coefficient is constant, which takes no room and steps fastest. Along
     * each axis, the weights are the diagonal of W, and element [d][i] of the bands is the entry (i, i + d) of K.
     */
    public static Operator kroneckerSum(double[] weightsX, double[][] bandsX, double[] weightsZ, double[][] bandsZ) {
        return new Kronecker(factor(weightsX, bandsX), factor(weightsZ, bandsZ));
    }

    /**
     * The form ∫ c (an integrand) over some quadrilaterals, for any integrand, symmetric or not. Its operators store no
     * entries, and are multiplied a batch of elements at a time. A sum of the forms that one such function makes is
     * multiplied in one pass.
     */
    public static Function<Integrand, Form> onQuadrilaterals(Quadrilaterals elements) {
        int components = elements.components();
        Metrics metrics = new Metrics(
                new Batches(elements.slopes(), components, elements.size(), elements.unknowns()),
                elements.nodes(),
                elements.weights(),
                elements.inverses());
        return integrand -> {
            integrand.products().stream()
                    .flatMap(product -> Stream.of(product.trial(), product.test()))
                    .forEach(partial -> {
                        if (partial.component() >= components || partial.axis() >= 2) {
                            throw new IllegalArgumentException(
                                    partial + " among " + components + " components and 2 axes");
                        }
                    });
            return ElementMatrix.form(metrics, integrand);
        };
    }

    private static Kronecker.Factor factor(double[] weights, double[][] bands) {
        if (bands.length == 0 || !Arrays.stream(weights).allMatch(weight -> weight > 0)) {
            throw new IllegalArgumentException("an axis needs positive weights, and a diagonal among its bands");
        }
        for (double[] band : bands) {
            requireLength(band, weights.length);
        }
        return new Kronecker.Factor(weights, bands);
    }

    /** The kernels check no bounds of their own. */
    private static void requireLength(double[] band, int size) {
        if (band.length != size) {
            throw new IllegalArgumentException("a band has " + band.length + " values; expected " + size);
        }
    }
}
