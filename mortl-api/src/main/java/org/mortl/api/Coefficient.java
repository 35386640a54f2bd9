package org.mortl.api;

import static org.mortl.internal.formula.Formula.Trees.tree;

import java.text.ParseException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.mortl.internal.formula.Elementary;
import org.mortl.internal.formula.Evaluation;
import org.mortl.internal.formula.Expression;
import org.mortl.internal.formula.Formula;
import org.mortl.internal.formula.Parser;
import org.mortl.internal.formula.Printer;

/**
 * A smooth function of the parameter fields, the named parameters and known fields, written as a formula: {@code theta
 * -> theta.sqrt().times(2)}. It has a value at each node.
 *
 * <p>A formula runs on plain numbers and on truncated Taylor series, so its derivatives of any order are exact and
 * nobody writes them down.
 */
public final class Coefficient extends Formula {
    /** θ itself: the first parameter field. */
    public static final Coefficient THETA = field(0);

    private static final int SHOWN_AROUND_FAULT = 40;

    private final boolean imaginary;

    Coefficient(Expression tree, boolean imaginary) {
        super(tree);
        this.imaginary = imaginary;
    }

    /** A number that does not depend on θ. */
    public static Coefficient constant(double value) {
        return new Coefficient(new Expression.Constant(value), false);
    }

    /** One of several parameter fields, counted from 0. */
    public static Coefficient field(int index) {
        return new Coefficient(new Expression.Field(Objects.checkIndex(index, Integer.MAX_VALUE)), false);
    }

    /** A named parameter. Those that a case declares are in {@link Inputs#parameters()}. */
    public static Coefficient parameter(String name) {
        return new Coefficient(new Expression.Parameter(name), false);
    }

    /** A field on the nodes that no parameter changes, such as a coordinate or a {@link Space#region}. */
    public static Coefficient known(double[] nodal) {
        return new Coefficient(new Expression.Known(nodal), false);
    }

    /**
     * Reads a formula of numbers, {@code names}, {@code + - * / ^}, brackets, {@code pi} and {@code sqrt exp log sin
     * cos tanh}.
     *
     * @param key where the text comes from, for the message
     * @throws InputException that points at the character at fault
     */
    public static Coefficient parse(String key, String text, Map<String, Coefficient> names) {
        Map<String, Expression> trees = new HashMap<>();
        names.forEach((name, value) -> trees.put(name, value.real()));
        try {
            return new Coefficient(Parser.parse(text, trees), false);
        } catch (ParseException e) {
            int at = e.getErrorOffset();
            int from = Math.max(0, at - SHOWN_AROUND_FAULT);
            String shown = text.substring(from, Math.min(text.length(), at + SHOWN_AROUND_FAULT));
            throw new InputException(
                    key + ", at character " + (at + 1) + ": " + e.getMessage() + "\n  "
                            + shown.replaceAll("\\p{Cntrl}", " ") + "\n  " + " ".repeat(at - from) + "^",
                    e);
        }
    }

    /** The sum. */
    public Coefficient plus(Coefficient other) {
        return new Coefficient(real().plus(other.real()), false);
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
        Expression product = tree(this).times(tree(other));
        return new Coefficient(
                imaginary && other.imaginary ? product.times(new Expression.Constant(-1)) : product,
                imaginary != other.imaginary);
    }

    /** The product. */
    public Coefficient times(double number) {
        return times(constant(number));
    }

    /** This times the imaginary unit, which only a harmonic problem can take. It can be multiplied, and no more. */
    public Coefficient timesI() {
        return times(new Coefficient(Expression.one(), true));
    }

    /** The quotient. */
    public Coefficient dividedBy(Coefficient other) {
        return times(other.reciprocal());
    }

    /** One over this. */
    public Coefficient reciprocal() {
        return pow(-1);
    }

    /** The square root. */
    public Coefficient sqrt() {
        return then(Elementary.SQRT);
    }

    /** The power. */
    public Coefficient pow(double exponent) {
        return new Coefficient(real().pow(exponent), false);
    }

    /** The exponential. */
    public Coefficient exp() {
        return then(Elementary.EXP);
    }

    /** The natural logarithm. */
    public Coefficient log() {
        return then(Elementary.LOG);
    }

    /** The sine. */
    public Coefficient sin() {
        return then(Elementary.SIN);
    }

    /** The cosine. */
    public Coefficient cos() {
        return then(Elementary.COS);
    }

    /** The hyperbolic tangent. */
    public Coefficient tanh() {
        return then(Elementary.TANH);
    }

    /** Whether the formula is free of θ and of named parameters. */
    public boolean isConstant() {
        return tree(this).degree() == 0;
    }

    /** Whether the formula has one value at all nodes. */
    public boolean isUniform() {
        return tree(this).isUniform();
    }

    /** Whether the formula is of the form a + b θ, and likewise in the named parameters. */
    public boolean isAffine() {
        return tree(this).degree() < Expression.NONLINEAR;
    }

    /** Whether it is the number 0, so that its term can be left out. */
    public boolean isZero() {
        return tree(this).is(0);
    }

    /** Whether the formula's value is to be multiplied by the imaginary unit. */
    public boolean isImaginary() {
        return imaginary;
    }

    /** The value at {@code theta}, of a formula in θ alone. */
    public double at(double theta) {
        return Evaluation.value(tree(this), variable -> ofTheta(variable, theta));
    }

    /** The Taylor coefficients of a formula in θ alone: derivative / ℓ!, for ℓ from 0 to {@code order}. */
    public double[] taylor(double theta, int order) {
        DSFactory factory = new DSFactory(1, order);
        double[] series = Evaluation.series(
                        tree(this), factory, variable -> factory.variable(0, ofTheta(variable, theta)))
                .getAllDerivatives();
        double factorial = 1;
        for (int l = 2; l <= order; l++) {
            factorial *= l;
            series[l] /= factorial;
        }
        return series;
    }

    @Override
    protected Formula on(Expression other) {
        return new Coefficient(other, imaginary);
    }

    @Override
    public String toString() {
        return imaginary ? "i (" + Printer.text(tree(this)) + ")" : Printer.text(tree(this));
    }

    private double ofTheta(Expression.Variable variable, double theta) {
        if (!(variable instanceof Expression.Field field && field.index() == 0)) {
            throw new IllegalStateException(this + " is no formula in θ alone");
        }
        return theta;
    }

    private Coefficient then(Elementary function) {
        return new Coefficient(real().apply(function), false);
    }

    private Expression real() {
        if (imaginary) {
            throw new IllegalStateException(this + " is imaginary, and can only be multiplied");
        }
        return tree(this);
    }
}
