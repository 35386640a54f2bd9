package org.mortl.linalg;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.mortl.api.Form;
import org.mortl.api.Operator;
import org.mortl.api.SparseVector;
import org.mortl.internal.linalg.lines.Across;
import org.mortl.internal.linalg.lines.LineQuadrature;
import org.mortl.internal.linalg.lines.LineSet;
import org.mortl.internal.linalg.sparse.Extended;
import org.mortl.internal.linalg.sparse.Matrix;

/**
 * Short lines of extra unknowns, by which a discretization continues its space beyond a side. Each line stands on its
 * foot, an unknown with a lower number, which is its place 0. The others follow those of the space, line after line.
 *
 * <p>An explicit step keeps the fused kernel that it would have without them.
 */
public final class Lines {
    private final LineSet lines;

    /**
     * The lines on some feet.
     *
     * @param inside the number of unknowns before them
     * @param length of a line with its foot: a multiple of 8 from 16 to 64
     */
    public Lines(int inside, int[] feet, int length) {
        lines = new LineSet(inside, feet.clone(), length);
    }

    /**
     * One point of a quadrature along the side.
     *
     * @param node where it reads the coefficient
     * @param trial by line, the weights that combine the lines of u
     * @param test and those of v
     */
    public record Station(int node, SparseVector trial, SparseVector test) {}

    /**
     * Σ c (test · v)ᵀ A (trial · u) over some stations.
     *
     * @param across the rows of A, which couples the places of a line
     * @param along the stations
     */
    public record Term(double[][] across, List<Station> along) {}

    /** The number of all unknowns. */
    public int size() {
        return lines.size();
    }

    /** The unknown at one place of a line. */
    public int unknown(int line, int place) {
        return lines.unknown(line, place);
    }

    /** The form on all unknowns: one on those inside, plus some terms. */
    public Form extend(Form inside, List<Term> terms, boolean symmetric) {
        List<LineQuadrature> outside = terms.stream()
                .filter(term -> !term.along().isEmpty())
                .map(this::quadrature)
                .toList();
        return new Form() {
            @Override
            public Operator assemble(IntToDoubleFunction coefficient) {
                return Extended.of(
                        Matrix.of(inside.assemble(coefficient)),
                        lines,
                        new Extended.Origin(outside, coefficient),
                        symmetric);
            }

            @Override
            public void addSensitivity(double[] u, double[] v, double[] nodal) {
                Objects.checkFromToIndex(0, size(), Math.min(u.length, v.length));
                inside.addSensitivity(Arrays.copyOf(u, lines.first()), Arrays.copyOf(v, lines.first()), nodal);
                outside.forEach(term -> term.addSensitivity(u, v, nodal));
            }
        };
    }

    private LineQuadrature quadrature(Term term) {
        int length = lines.length();
        if (term.across().length != length || !Stream.of(term.across()).allMatch(row -> row.length == length)) {
            throw new IllegalArgumentException("a term's matrix must be " + length + " by " + length);
        }
        return new LineQuadrature(
                lines,
                new Across(term.across()),
                term.along().stream().mapToInt(Station::node).toArray(),
                term.along().stream().map(Station::trial).toList(),
                term.along().stream().map(Station::test).toList());
    }
}
