package org.mortl.api;

import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;

/**
 * A smooth function of θ, written as a formula: {@code theta -> theta.sqrt().times(2)}.
 *
 * <p>A formula runs on plain numbers and on truncated Taylor series, so its derivatives of any order are exact and
 * nobody writes them down.
 */
public final class Coefficient {
    /** θ itself. */
    public static final Coefficient THETA = new Coefficient(1, x -> x, x -> x);

    private static final int NONLINEAR = 2;

    private final int degree;
    private final DoubleUnaryOperator onNumbers;
    private final UnaryOperator<DerivativeStructure> onSeries;

    private Coefficient(int degree, DoubleUnaryOperator onNumbers, UnaryOperator<DerivativeStructure> onSeries) {
        this.degree = Math.min(degree, NONLINEAR);
        this.onNumbers = onNumbers;
        this.onSeries = onSeries;
    }

    /** A number that does not depend on θ. */
    public static Coefficient constant(double value) {
        return new Coefficient(0, x -> value, x -> x.getFactory().constant(value));
    }

    /** The sum. */
    public Coefficient plus(Coefficient other) {
        return with(other, Math.max(degree, other.degree), Double::sum, DerivativeStructure::add);
    }

    /** The sum. */
    public Coefficient plus(double number) {
        return plus(constant(number));
    }

    /** The difference. */
    public Coefficient minus(Coefficient other) {
        return plus(other.times(-1));
    }

    /** The product. */
    public Coefficient times(Coefficient other) {
        return with(other, degree + other.degree, (a, b) -> a * b, DerivativeStructure::multiply);
    }

    /** The product. */
    public Coefficient times(double number) {
        return times(constant(number));
    }

    /** The quotient. */
    public Coefficient dividedBy(Coefficient other) {
        return times(other.reciprocal());
    }

    /** One over this. */
    public Coefficient reciprocal() {
        return then(x -> 1 / x, DerivativeStructure::reciprocal);
    }

    /** The square root. */
    public Coefficient sqrt() {
        return then(Math::sqrt, DerivativeStructure::sqrt);
    }

    /** The power. */
    public Coefficient pow(double exponent) {
        boolean whole = exponent == (int) exponent;
        return then(x -> Math.pow(x, exponent), x -> whole ? x.pow((int) exponent) : x.pow(exponent));
    }

    /** The exponential. */
    public Coefficient exp() {
        return then(Math::exp, DerivativeStructure::exp);
    }

    /** The natural logarithm. */
    public Coefficient log() {
        return then(Math::log, DerivativeStructure::log);
    }

    /** The sine. */
    public Coefficient sin() {
        return then(Math::sin, DerivativeStructure::sin);
    }

    /** The cosine. */
    public Coefficient cos() {
        return then(Math::cos, DerivativeStructure::cos);
    }

    /** The hyperbolic tangent. */
    public Coefficient tanh() {
        return then(Math::tanh, DerivativeStructure::tanh);
    }

    /** Whether the formula is free of θ. */
    public boolean isConstant() {
        return degree == 0;
    }

    /** Whether the formula is of the form a + b θ. */
    public boolean isAffine() {
        return degree < NONLINEAR;
    }

    /** The value at {@code theta}. */
    public double at(double theta) {
        return onNumbers.applyAsDouble(theta);
    }

    /** The Taylor coefficients at {@code theta}: derivative / ℓ!, for ℓ from 0 to {@code order}. */
    public double[] taylor(double theta, int order) {
        double[] series =
                onSeries.apply(new DSFactory(1, order).variable(0, theta)).getAllDerivatives();
        double factorial = 1;
        for (int l = 2; l <= order; l++) {
            factorial *= l;
            series[l] /= factorial;
        }
        return series;
    }

    private Coefficient then(DoubleUnaryOperator numbers, UnaryOperator<DerivativeStructure> series) {
        return isConstant()
                ? constant(numbers.applyAsDouble(at(0)))
                : new Coefficient(NONLINEAR, onNumbers.andThen(numbers), x -> series.apply(onSeries.apply(x)));
    }

    private Coefficient with(
            Coefficient other, int combined, DoubleBinaryOperator numbers, BinaryOperator<DerivativeStructure> series) {
        return new Coefficient(
                combined,
                x -> numbers.applyAsDouble(at(x), other.at(x)),
                x -> series.apply(onSeries.apply(x), other.onSeries.apply(x)));
    }
}
