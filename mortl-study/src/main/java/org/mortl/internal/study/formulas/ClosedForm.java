package org.mortl.internal.study.formulas;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.internal.core.accuracy.Leja;
import org.mortl.internal.formula.Elementary;
import org.mortl.internal.formula.Evaluation;
import org.mortl.internal.formula.Expression;

/**
 * A formula for a function that a plugin gives only as code, such as 1/c². A logarithm or a power is recognised by its
 * values; any other smooth function becomes its interpolating polynomial, to rounding.
 */
final class ClosedForm {
    private static final double EXACT = 1e-15;
    private static final double NEAR_ENOUGH = 1e-13;
    private static final int MOST_DEGREE = 40;
    private static final int TRIALS = 200;

    /** Exponents are taken for multiples of one over this. */
    private static final double DENOMINATOR = 12;

    private static final Expression X = new Expression.Parameter("x");
    private static final double[] PLACES = Leja.extend(new double[0], MOST_DEGREE + 1);

    private final DoubleUnaryOperator function;
    private final double lower;
    private final double upper;

    private ClosedForm(DoubleUnaryOperator function, double lower, double upper) {
        this.function = function;
        this.lower = lower;
        this.upper = upper;
    }

    /** The function between two arguments; empty unless it is smooth there. */
    static Optional<UnaryOperator<Expression>> of(DoubleUnaryOperator function, double lower, double upper) {
        ClosedForm form = new ClosedForm(function, lower, upper);
        return Stream.of(X, X.apply(Elementary.LOG), form.power())
                .filter(guess -> form.fits(guess, 4 * EXACT))
                .findFirst()
                .or(form::polynomial)
                .map(found -> argument -> found.substitute(variable -> argument));
    }

    private Expression power() {
        double slope =
                Math.log(function.applyAsDouble(upper) / function.applyAsDouble(lower)) / Math.log(upper / lower);
        double exponent = lower == upper ? 0 : Math.rint(DENOMINATOR * slope) / DENOMINATOR;
        double factor = function.applyAsDouble(lower) / Math.pow(lower, exponent);
        return new Expression.Constant(Math.abs(factor - 1) < EXACT ? 1 : factor).times(X.pow(exponent));
    }

    /** That of the least degree, in the argument or in its logarithm. */
    private Optional<Expression> polynomial() {
        return IntStream.rangeClosed(1, MOST_DEGREE)
                .boxed()
                .flatMap(degree -> Stream.of(polynomial(degree, false), polynomial(degree, true)))
                .filter(guess -> fits(guess, NEAR_ENOUGH))
                .findFirst();
    }

    /** Newton's form, which is stable on Leja's points. */
    private Expression polynomial(int degree, boolean logarithmic) {
        double from = logarithmic ? Math.log(lower) : lower;
        double half = ((logarithmic ? Math.log(upper) : upper) - from) / 2;
        double[] at = Arrays.stream(PLACES, 0, degree + 1)
                .map(place -> from + half * (place + 1))
                .toArray();
        double[] differences = Arrays.stream(at)
                .map(x -> function.applyAsDouble(logarithmic ? Math.exp(x) : x))
                .toArray();
        for (int order = 1; order <= degree; order++) {
            for (int k = degree; k >= order; k--) {
                differences[k] = half * (differences[k] - differences[k - 1]) / (at[k] - at[k - order]);
            }
        }
        Expression argument = logarithmic ? X.apply(Elementary.LOG) : X;
        Expression nested = new Expression.Constant(differences[degree]);
        for (int k = degree - 1; k >= 0; k--) {
            nested = Expression.product(List.of(
                            new Expression.Constant(1 / half), argument.plus(new Expression.Constant(-at[k])), nested))
                    .plus(new Expression.Constant(differences[k]));
        }
        return nested;
    }

    private boolean fits(Expression guess, double accuracy) {
        double size = Math.max(Math.abs(function.applyAsDouble(lower)), Math.abs(function.applyAsDouble(upper)));
        return IntStream.rangeClosed(0, TRIALS)
                .mapToDouble(k -> lower > 0
                        ? lower * Math.pow(upper / lower, (double) k / TRIALS)
                        : lower + (upper - lower) * k / TRIALS)
                .allMatch(x -> Math.abs(Evaluation.value(guess, variable -> x) - function.applyAsDouble(x))
                        <= accuracy * size);
    }
}
