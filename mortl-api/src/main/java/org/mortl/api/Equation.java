package org.mortl.api;

import static org.mortl.internal.formula.Formula.Trees.replacing;
import static org.mortl.internal.formula.Formula.Trees.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.mortl.internal.formula.Expression;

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
 * <p>All shots share the operators. Each shot places the sources at its own position, taken from the case, or
 * has loads of its own. A coefficient may also be a formula in several fields and in named parameters, and a form need
 * not be symmetric.
 */
public final class Equation {
    private final Space space;
    private final List<Term> terms;
    private final List<Function<double[], Load>> sources;
    private final List<Load> loads;
    private final List<List<Load>> shots;
    private final List<Output> outputs;
    private final List<Function<double[], Output>> receivers;
    private final List<String> channels;
    private final List<Lift> lifts;
    private final List<String> parameters;
    private final Optional<Initial> initial;
    private final OptionalDouble timeScale;

    private Equation(Builder builder) {
        Optional<Lifting> lifting =
                builder.data.isEmpty() ? Optional.empty() : Optional.of(new Lifting(builder.space, builder.data));
        UnaryOperator<Load> freeLoad =
                load -> lifting.map(fixed -> fixed.restrict(load)).orElse(load);
        UnaryOperator<Output> freeOutput =
                output -> lifting.map(fixed -> fixed.restrict(output)).orElse(output);
        Space free = lifting.map(Lifting::space).orElse(builder.space);
        space = free;
        terms = builder.terms.stream()
                .map(term -> lifting.map(fixed -> fixed.restrict(term)).orElse(term))
                .toList();
        sources =
                builder.sources.stream().map(source -> source.andThen(freeLoad)).toList();
        loads = Stream.concat(
                        builder.loads.stream().map(freeLoad),
                        lifting.stream()
                                .flatMap(fixed -> builder.terms.stream().flatMap(term -> fixed.loads(term).stream())))
                .toList();
        shots = builder.shots.stream()
                .map(own -> Stream.concat(own.stream().map(freeLoad), loads.stream())
                        .toList())
                .toList();
        outputs = builder.outputs.stream().map(freeOutput).toList();
        Space whole = builder.space;
        List<Function<double[], Output>> given = builder.receivers.isEmpty()
                ? List.of(position -> Output.of("", whole.point(position)))
                : builder.receivers;
        receivers = given.stream().map(receiver -> receiver.andThen(freeOutput)).toList();
        channels = builder.channels.isEmpty() ? List.of("") : List.copyOf(builder.channels);
        lifts = lifting.map(Lifting::lifts).orElse(List.of());
        parameters = List.copyOf(builder.parameters);
        initial = builder.initial.map(
                nodal -> new Initial(free.toUnknowns(nodal.value()), free.toUnknowns(nodal.rate())));
        timeScale = builder.timeScale;
    }

    private Equation(Equation stated, Map<Expression, Expression> trees) {
        UnaryOperator<Load> load = own -> new Load(own.form(), replacing(own.coefficient(), trees), own.signal());
        space = stated.space;
        terms = stated.terms.stream()
                .map(own -> new Term(own.derivative(), own.form(), replacing(own.coefficient(), trees)))
                .toList();
        sources = stated.sources.stream().map(source -> source.andThen(load)).toList();
        loads = stated.loads.stream().map(load).toList();
        shots = stated.shots.stream()
                .map(own -> own.stream().map(load).toList())
                .toList();
        outputs = stated.outputs;
        receivers = stated.receivers;
        channels = stated.channels;
        lifts = stated.lifts;
        Set<String> names = new TreeSet<>(stated.parameters);
        trees.values().forEach(tree -> names.addAll(tree.parameters()));
        parameters = List.copyOf(names);
        initial = stated.initial;
        timeScale = stated.timeScale;
    }

    /** This equation with formulas in place of some fields or parameters, in its terms and loads. */
    public Equation substituting(Map<Coefficient, Coefficient> formulas) {
        Map<Expression, Expression> trees = new HashMap<>();
        formulas.forEach((variable, formula) -> trees.put(tree(variable), tree(formula)));
        return new Equation(this, trees);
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

    /** The whole right-hand side of each shot that the equation states itself; empty if it states none. */
    public List<List<Load>> shots() {
        return shots;
    }

    /** The rows of the traces that the equation states itself. Those of the case's receivers follow them. */
    public List<Output> outputs() {
        return outputs;
    }

    /** The rows of the traces that a receiver at {@code position} gives. */
    public List<Output> receiverAt(double... position) {
        return receivers.stream().map(receiver -> receiver.apply(position)).toList();
    }

    /** The names of those rows. */
    public List<String> channels() {
        return channels;
    }

    /** The data on fixed sides. The whole solution is their sum, plus the function on {@link #space()}. */
    public List<Lift> lifts() {
        return lifts;
    }

    /** The named parameters that its formulas use, in alphabetical order. */
    public List<String> parameters() {
        return parameters;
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

    /**
     * One term of the data on fixed sides.
     *
     * @param profile its values at the nodes, zero where they are free
     * @param factor a formula in the named parameters; and in the position, if the data do not separate
     *
     * @param signal its strength in time
     */
    public record Lift(double[] profile, Coefficient factor, Signal signal) {}

    /**
     * The signal of a load that comes from a {@link Lift}. The time scheme differentiates it as it does the solution.
     *
     * @param data the lift's own signal
     * @param derivative which of its time derivatives drives the load
     */
    public record LiftSignal(Signal data, Derivative derivative) implements Signal {
        @Override
        public double at(double time) {
            return data.at(time);
        }
    }

    /** Collects the terms of an equation. */
    public static final class Builder {
        private final Space space;
        private final List<Term> terms = new ArrayList<>();
        private final List<Function<double[], Load>> sources = new ArrayList<>();
        private final List<Load> loads = new ArrayList<>();
        private final List<List<Load>> shots = new ArrayList<>();
        private final List<Output> outputs = new ArrayList<>();
        private final List<Function<double[], Output>> receivers = new ArrayList<>();
        private final List<String> channels = new ArrayList<>();
        private final List<Lifting.Datum> data = new ArrayList<>();
        private final Set<String> parameters = new TreeSet<>();
        private Optional<Initial> initial = Optional.empty();
        private OptionalDouble timeScale = OptionalDouble.empty();

        private Builder(Space space) {
            this.space = space;
        }

        /** Adds a term whose coefficient is a formula in θ. */
        public Builder add(Derivative derivative, Form form, UnaryOperator<Coefficient> coefficient) {
            return add(derivative, form, coefficient.apply(Coefficient.THETA));
        }

        /** Adds a term with any coefficient. */
        public Builder add(Derivative derivative, Form form, Coefficient coefficient) {
            terms.add(new Term(derivative, form, noted(coefficient)));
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
            Coefficient formula = noted(coefficient.apply(Coefficient.THETA));
            sources.add(position -> new Load(shape.apply(position), formula, signal));
            return this;
        }

        /** Adds a source that each shot places at its position. */
        public Builder source(Function<double[], LinearForm> shape, Signal signal) {
            return source(shape, theta -> Coefficient.constant(1), signal);
        }

        /** Adds a load that is the same in every shot, with a coefficient that is a formula in θ. */
        public Builder load(LinearForm shape, UnaryOperator<Coefficient> coefficient, Signal signal) {
            return load(shape, coefficient.apply(Coefficient.THETA), signal);
        }

        /** Adds a load that is the same in every shot, with any coefficient. */
        public Builder load(LinearForm shape, Coefficient coefficient, Signal signal) {
            loads.add(new Load(shape, noted(coefficient), signal));
            return this;
        }

        /** Adds a load that is the same in every shot. */
        public Builder load(LinearForm shape, Signal signal) {
            return load(shape, theta -> Coefficient.constant(1), signal);
        }

        /** Adds a shot that has loads of its own and no position, such as one input of a system. */
        public Builder shot(List<Load> own) {
            own.forEach(load -> noted(load.coefficient()));
            shots.add(List.copyOf(own));
            return this;
        }

        /**
         * Holds the solution at {@code values}, one for each component, times the signal on some boundaries. The forms
         * then come from the space in which those are still free. Where two calls share a node, the later one wins.
         */
        public Builder fix(Set<String> boundaries, List<Coefficient> values, Signal signal) {
            if (values.size() != space.components()) {
                throw new IllegalArgumentException(values.size() + " values for " + space.components() + " components");
            }
            values.forEach(this::noted);
            data.add(new Lifting.Datum(Set.copyOf(boundaries), List.copyOf(values), signal));
            return this;
        }

        /** Adds a row to the traces. */
        public Builder output(Output output) {
            Stream.concat(
                            output.parts().stream().map(Output.Part::factor),
                            output.direct().stream().map(Output.Direct::factor))
                    .forEach(factor -> {
                        if (!tree(noted(factor)).isUniform()) {
                            throw new IllegalArgumentException(
                                    "an output's factor must be a formula in the named parameters alone, and is "
                                            + factor);
                        }
                    });
            outputs.add(output);
            return this;
        }

        /** Adds a row that each of the case's receivers records. Without any, each records the value at its point. */
        public Builder receiver(String name, Function<double[], LinearForm> shape) {
            channels.add(name);
            receivers.add(position -> Output.of(name, shape.apply(position)));
            return this;
        }

        /** Starts from u and u̇ as given at the nodes, and not from rest. */
        public Builder initial(double[] value, double[] rate) {
            initial = Optional.of(new Initial(value.clone(), rate.clone()));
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
            if (!sources.isEmpty() && !shots.isEmpty()) {
                throw new IllegalStateException("an equation has sources to place or shots of its own, not both");
            }
            return new Equation(this);
        }

        private Coefficient noted(Coefficient coefficient) {
            parameters.addAll(tree(coefficient).parameters());
            return coefficient;
        }
    }
}
