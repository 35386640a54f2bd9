package org.mortl.internal.core.assembly;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mortl.api.Derivative;
import org.mortl.api.Equation;
import org.mortl.api.Scheme;
import org.mortl.internal.core.Coefficients;
import org.mortl.internal.linalg.sparse.Diagonal;
import org.mortl.internal.linalg.sparse.Matrix;
import org.mortl.internal.linalg.stencil.Recurrence;

/**
 * The matrices of an equation's terms at one θ.
 *
 * @param terms the equation's
 * @param matrices one for each term
 */
public record Assembly(List<Equation.Term> terms, List<Matrix> matrices) {
    /** Assembles every term. */
    public static Assembly of(Equation equation, double[] theta) {
        Coefficients coefficients = Coefficients.at(equation, theta);
        return new Assembly(
                equation.terms(),
                equation.terms().stream()
                        .map(term -> Matrix.of(term.form().assemble(coefficients.field(term.coefficient()))))
                        .toList());
    }

    /** The sum of the terms on one derivative: M, D or K. */
    public Matrix sum(Derivative derivative) {
        return Matrix.sum(
                matrices,
                terms.stream()
                        .mapToDouble(term -> term.derivative() == derivative ? 1 : 0)
                        .toArray());
    }

    /** The symmetric part of {@link #sum}. Its numerical range holds the real parts of that matrix's eigenvalues. */
    public Matrix symmetricSum(Derivative derivative) {
        return sum(derivative).symmetricPart();
    }

    /** The terms with their weights in a scheme's relation. */
    public List<Recurrence.Part> parts(Scheme.Relation relation) {
        return IntStream.range(0, terms.size())
                .mapToObj(k -> new Recurrence.Part(
                        matrices.get(k), relation.of(terms.get(k).derivative())))
                .toList();
    }

    /** Whether every matrix equals its transpose. */
    public boolean isSymmetric() {
        return matrices.stream().allMatch(Matrix::isSymmetric);
    }

    /** The adjoint's matrices. */
    public Assembly transposed() {
        return new Assembly(terms, matrices.stream().map(Matrix::transposed).toList());
    }

    /** A term's matrix if its form is diagonal for any coefficient. One that is zero here may leave entries out. */
    public Optional<Diagonal> diagonal(int term) {
        return matrices.get(term) instanceof Diagonal
                        && Matrix.of(terms.get(term).form().assemble(node -> 1)) instanceof Diagonal pattern
                ? Optional.of(pattern)
                : Optional.empty();
    }

    /** Whether θ enters through diagonal matrices alone, so that its derivatives couple fields row by row. */
    public boolean dependsOnThetaPointwise() {
        return IntStream.range(0, terms.size())
                .allMatch(k ->
                        terms.get(k).coefficient().isConstant() || diagonal(k).isPresent());
    }
}
