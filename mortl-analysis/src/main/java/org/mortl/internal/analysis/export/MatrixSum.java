package org.mortl.internal.analysis.export;

import static org.mortl.internal.formula.Formula.Trees.tree;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mortl.api.Coefficient;
import org.mortl.api.Operator;
import org.mortl.api.SparseMatrix;
import org.mortl.internal.formula.Expression;
import org.mortl.internal.formula.Printer;
import org.mortl.internal.linalg.kernels.Vectors;

/** A matrix as a sum of terms, each a matrix of numbers times a formula in the parameters. */
public final class MatrixSum {
    /** The factor of what no parameter changes. */
    public static final String ONE = "1";

    private final int rows;
    private final int columns;

    /** By its factor, a term's real and imaginary part, column after column. */
    private final Map<String, double[][]> parts = new LinkedHashMap<>();

    MatrixSum(int rows, int columns) {
        this.rows = rows;
        this.columns = columns;
    }

    /** Adds to entries of the term that has this factor. */
    Operator.EntryConsumer times(Coefficient factor) {
        Expression formula = tree(factor);
        double scale = formula instanceof Expression.Constant constant ? constant.value() : 1;
        double[] part = parts.computeIfAbsent(
                        formula instanceof Expression.Constant ? ONE : Printer.text(formula),
                        unused -> new double[2][rows * columns])[factor.isImaginary() ? 1 : 0];
        return (row, column, value) -> part[column * rows + row] += scale * value;
    }

    boolean isEmpty() {
        return parts.isEmpty();
    }

    /** Each term's matrix, by its factor. */
    public Map<String, SparseMatrix> terms() {
        return ImmutableMap.copyOf(Maps.transformValues(parts, this::sparse));
    }

    private SparseMatrix sparse(double[][] both) {
        int[] places = IntStream.range(0, rows * columns)
                .filter(k -> both[0][k] != 0 || both[1][k] != 0)
                .toArray();
        return new SparseMatrix(
                rows,
                columns,
                Arrays.stream(places).map(k -> k % rows).toArray(),
                Arrays.stream(places).map(k -> k / rows).toArray(),
                Arrays.stream(places).mapToDouble(k -> both[0][k]).toArray(),
                Optional.of(Arrays.stream(places).mapToDouble(k -> both[1][k]).toArray())
                        .filter(values -> Vectors.largest(values) > 0));
    }
}
