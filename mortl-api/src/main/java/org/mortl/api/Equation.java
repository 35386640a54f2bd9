package org.mortl.api;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * M(θ) ü + D(θ) u̇ + K(θ) u = f(θ, t), as a sum of terms. M and D may be absent. The acoustic wave is
 *
 * <pre>{@code
 * Equation.on(space)
 *         .add(ACCELERATION, space.mass(), theta -> theta)
 *         .add(RATE, space.boundaryMass(absorbing), theta -> theta.sqrt())
 *         .add(VALUE, space.stiffness())
 *         .source(space::point, wavelet)
 *         .build();
 * }</pre>
 *
 * <p>All shots share the operators. Each shot places the sources at its own position, taken from the case.
 */
public final class Equation {
    private final Space space;
    private final List<Term> terms;
    private final List<Function<double[], Load>> sources;
    private final List<Load> loads;
    private final Optional<Initial> initial;
    private final OptionalDouble timeScale;

    private Equation(Builder builder) {
        space = builder.space;
        terms = List.copyOf(builder.terms);
        sources = List.copyOf(builder.sources);
        loads = List.copyOf(builder.loads);
        initial = builder.initial;
        timeScale = builder.timeScale;
    }

    /** Begins an equation whose forms all come from {@code space}. */
    public static Builder on(Space space) {
        return new Builder(space);
    }

    /** The space of the solution. */
    public Space space() {
        return space;
    }

    /** The terms of the left-hand side. */
    public List<Term> terms() {
        return terms;
    }

    /** The highest time derivative among the terms. */
    public Derivative highestDerivative() {
        return terms.stream()
                .map(Term::derivative)
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    /** Whether the equation has sources, so that a case must say where its shots are. */
    public boolean hasSources() {
        return !sources.isEmpty();
    }

    /** The loads that do not move with the shot. */
    public List<Load> loads() {
        return loads;
    }

    /** The whole right-hand side of a shot at {@code position}: its sources, then {@link #loads()}. */
    public List<Load> loadsAt(double... position) {
        return Stream.concat(sources.stream().map(source -> source.apply(position)), loads.stream())
                .toList();
    }

    /** The state at t = 0; empty for a start from rest. */
    public Optional<Initial> initial() {
        return initial;
    }

    /** The time over which the solution changes, in seconds, if the problem states it. */
    public OptionalDouble timeScale() {
        return timeScale;
    }

    /**
     * One term of the left-hand side.
     *
     * @param derivative what the term acts on
     * @param form its shape in space
     * @param coefficient the form's coefficient, as a function of θ at each node
     */
    public record Term(Derivative derivative, Form form, Coefficient coefficient) {}

    /**
     * One term of the right-hand side.
     *
     * @param form its shape in space
     * @param coefficient the form's coefficient, as a function of θ at each node
     * @param signal its strength in time
     */
    public record Load(LinearForm form, Coefficient coefficient, Signal signal) {}

    /**
     * The state at t = 0, on the unknowns.
     *
     * @param value u
     * @param rate u̇, which an equation without M ignores
     */
    public record Initial(double[] value, double[] rate) {}

    /** Collects the terms of an equation. */
    public static final class Builder {
        private final Space space;
        private final List<Term> terms = new ArrayList<>();
        private final List<Function<double[], Load>> sources = new ArrayList<>();
        private final List<Load> loads = new ArrayList<>();
        private Optional<Initial> initial = Optional.empty();
        private OptionalDouble timeScale = OptionalDouble.empty();

        private Builder(Space space) {
            this.space = space;
        }

        /** Adds a term whose coefficient is a formula in θ. */
        public Builder add(Derivative derivative, Form form, UnaryOperator<Coefficient> coefficient) {
            terms.add(new Term(derivative, form, coefficient.apply(Coefficient.THETA)));
            return this;
        }

        /** Adds a term with a constant coefficient. */
        public Builder add(Derivative derivative, Form form, double coefficient) {
            return add(derivative, form, theta -> Coefficient.constant(coefficient));
        }

        /** Adds a term with coefficient 1. */
        public Builder add(Derivative derivative, Form form) {
            return add(derivative, form, 1);
        }

        /** Adds a source that each shot places at its position, with a coefficient that is a formula in θ. */
        public Builder source(
                Function<double[], LinearForm> shape, UnaryOperator<Coefficient> coefficient, Signal signal) {
            Coefficient formula = coefficient.apply(Coefficient.THETA);
            sources.add(position -> new Load(shape.apply(position), formula, signal));
            return this;
        }

        /** Adds a source that each shot places at its position. */
        public Builder source(Function<double[], LinearForm> shape, Signal signal) {
            return source(shape, theta -> Coefficient.constant(1), signal);
        }

        /** Adds a load that is the same in every shot, with a coefficient that is a formula in θ. */
        public Builder load(LinearForm shape, UnaryOperator<Coefficient> coefficient, Signal signal) {
            loads.add(new Load(shape, coefficient.apply(Coefficient.THETA), signal));
            return this;
        }

        /** Adds a load that is the same in every shot. */
        public Builder load(LinearForm shape, Signal signal) {
            return load(shape, theta -> Coefficient.constant(1), signal);
        }

        /** Starts from u and u̇ as given at the nodes, and not from rest. */
        public Builder initial(double[] value, double[] rate) {
            initial = Optional.of(new Initial(space.toUnknowns(value), space.toUnknowns(rate)));
            return this;
        }

        /**
         * States the time over which the solution changes, such as a wavelet's period. Snapshots are spaced by it.
         * Without it, one is estimated from the signals and the initial state.
         */
        public Builder timeScale(double seconds) {
            if (!(seconds > 0 && Double.isFinite(seconds))) {
                throw new IllegalArgumentException("a time scale must be positive and finite, not " + seconds);
            }
            timeScale = OptionalDouble.of(seconds);
            return this;
        }

        /** The finished equation. */
        public Equation build() {
            if (terms.stream().noneMatch(term -> term.derivative() == Derivative.VALUE)) {
                throw new IllegalStateException("an equation needs a term on the VALUE of the solution");
            }
            return new Equation(this);
        }
    }
}
