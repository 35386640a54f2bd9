package org.mortl.internal.core.affine;

import static org.mortl.internal.formula.Formula.Trees.tree;
import static org.mortl.internal.formula.Formula.Trees.withTree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.api.Coefficient;
import org.mortl.api.Derivative;
import org.mortl.api.Equation;
import org.mortl.api.Signal;
import org.mortl.api.SparseVector;
import org.mortl.api.TimeSeries;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.ParameterBox;
import org.mortl.internal.core.Readout;
import org.mortl.internal.core.Shot;
import org.mortl.internal.core.affine.EmpiricalInterpolation.Part;
import org.mortl.internal.formula.Evaluation;
import org.mortl.internal.formula.Expression;
import org.mortl.internal.formula.Separation;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.sparse.Matrix;
import org.mortl.internal.memory.Heap;

/**
 * Makes an {@link AffineSystem} of any equation. A form is linear in its coefficient, so it is enough to write each
 * coefficient as Σ factor(μ) shape(x): by multiplying out where that serves, and by interpolation where it does not.
 */
public final class Decomposition {
    private final Dynamics dynamics;
    private final Timing timing;
    private final ParameterBox parameters;
    private final double accuracy;
    private final Map<Expression.Variable, Expression> known = new HashMap<>();
    private final Map<Signal, Signal> sampled = new HashMap<>();
    private final Map<Equation.Load, List<Skeleton.Input>> inputs = new HashMap<>();
    private final List<SparseVector> vectors = new ArrayList<>();
    private final AffineSystem system;
    private double error;

    /** The terms that can be summed into one matrix. */
    private record Key(Derivative derivative, Expression factor, boolean imaginary) {}

    /**
     * Assembles every part.
     *
     * @param fields the values of the parameter fields, which stay as they are
     * @param accuracy how far an interpolated coefficient may be from the true one, relative to its size
     */
    public Decomposition(
            Dynamics dynamics, List<Shot> shots, ParameterBox parameters, double[] fields, double accuracy) {
        this.dynamics = dynamics;
        this.parameters = parameters;
        this.accuracy = accuracy;
        timing = Timing.of(dynamics);
        int nodes = dynamics.equation().space().nodeCount();
        for (int field = 0; (field + 1L) * nodes <= fields.length; field++) {
            known.put(
                    new Expression.Field(field),
                    new Expression.Known(Arrays.copyOfRange(fields, field * nodes, (field + 1) * nodes)));
        }
        Map<Key, Matrix> matrices = matrices();
        List<Skeleton.Term> terms = matrices.entrySet().stream()
                .map(entry -> {
                    Coefficient factor =
                            withTree(Coefficient.THETA, entry.getKey().factor());
                    return new Skeleton.Term(
                            entry.getKey().derivative(),
                            entry.getKey().imaginary() ? factor.timesI() : factor,
                            entry.getValue().isSymmetric());
                })
                .toList();
        List<List<Skeleton.Input>> loads = shots.stream()
                .map(shot -> shot.loads().stream()
                        .flatMap(load -> inputs.computeIfAbsent(load, this::inputs).stream())
                        .sorted(Comparator.comparingInt(Skeleton.Input::vector))
                        .toList())
                .toList();
        int firstReader = vectors.size();
        // Shots that share their receivers share the vectors.
        Map<SparseVector, Integer> readers = new HashMap<>();
        List<Skeleton.Experiment> experiments = new ArrayList<>();
        for (Shot shot : shots) {
            int[] places = shot.receivers().stream()
                    .mapToInt(vector -> readers.computeIfAbsent(vector, this::place))
                    .toArray();
            experiments.add(new Skeleton.Experiment(loads.get(experiments.size()), places, readout(shot)));
        }
        system = new AffineSystem(
                new Skeleton(
                        parameters,
                        timing,
                        terms,
                        experiments,
                        firstReader,
                        dynamics.initial().isEmpty()),
                List.copyOf(matrices.values()),
                List.copyOf(vectors),
                dynamics.initial());
    }

    /** The system. */
    public AffineSystem system() {
        return system;
    }

    /** The largest relative error of an interpolated coefficient; 0 if the system is the equation itself. */
    public double error() {
        return error;
    }

    private Map<Key, Matrix> matrices() {
        Map<Key, Matrix> matrices = new LinkedHashMap<>();
        for (Equation.Term term : dynamics.equation().terms()) {
            if (timing.uses(term.derivative())) {
                for (Part part :
                        parts(term.coefficient(), field -> Matrix.of(term.form().assemble(field)), true)) {
                    Matrix matrix = Support.withoutZeros(term.form().assemble(part.shape()));
                    Heap.require(0, "the matrices of the equation's terms");
                    matrices.merge(
                            new Key(
                                    term.derivative(),
                                    part.factor(),
                                    term.coefficient().isImaginary()),
                            matrix,
                            (a, b) -> Matrix.sum(List.of(a, b), new double[] {1, 1}));
                }
            }
        }
        return matrices;
    }

    private List<Skeleton.Input> inputs(Equation.Load load) {
        if (load.signal() instanceof Equation.LiftSignal lift && !timing.uses(lift.derivative())) {
            return List.of();
        }
        List<Skeleton.Input> found = new ArrayList<>();
        for (Part part : parts(load.coefficient(), load.form()::assemble, false)) {
            SparseVector vector = load.form().assemble(part.shape());
            if (Vectors.largest(vector.values()) != 0) {
                found.add(new Skeleton.Input(
                        withTree(load.coefficient(), part.factor()), place(vector), sample(load.signal())));
            }
        }
        return found;
    }

    private int place(SparseVector vector) {
        vectors.add(vector);
        return vectors.size() - 1;
    }

    private Signal sample(Signal signal) {
        if (signal instanceof Equation.LiftSignal lift) {
            return new Equation.LiftSignal(sample(lift.data()), lift.derivative());
        }
        return sampled.computeIfAbsent(
                signal, given -> TimeSeries.of(timing.isHarmonic() ? time -> 1 : given, timing.time()));
    }

    private Readout readout(Shot shot) {
        Coefficient one = Coefficient.constant(1);
        return shot.readout()
                .map(given -> new Readout(
                        given.rows(),
                        given.links(),
                        given.signals().stream().map(this::sample).toList()))
                .orElseGet(() -> new Readout(
                        shot.traceCount(),
                        IntStream.range(0, shot.traceCount())
                                .mapToObj(row -> new Readout.Link(row, row, one))
                                .toList(),
                        List.of()));
    }

    private List<Part> parts(Coefficient coefficient, Consumer<IntToDoubleFunction> assembly, boolean ofOperator) {
        Expression formula = tree(coefficient).substitute(variable -> known.getOrDefault(variable, variable));
        Optional<Map<Expression, Expression>> separated = Separation.of(formula);
        if (formula.isUniform() || formula.degree() == 0) {
            return parts(separated.orElseThrow()).toList();
        }
        BitSet asked = new BitSet();
        assembly.accept(node -> {
            asked.set(node);
            return 1;
        });
        if (asked.isEmpty()) {
            return List.of();
        }
        Optional<Map<Expression, Expression>> exact =
                separated.or(() -> Grouping.of(formula, asked.stream().toArray()));
        if (exact.isPresent()) {
            // A side meets few of the layers, and two layers seldom meet each other.
            return parts(exact.get())
                    .filter(part -> asked.stream().anyMatch(node -> part.shape().applyAsDouble(node) != 0))
                    .toList();
        }
        EmpiricalInterpolation.Result found =
                new EmpiricalInterpolation(formula, asked.stream().toArray(), parameters, ofOperator).within(accuracy);
        error = Math.max(error, Math.max(found.error(), Math.ulp(1.0)));
        return found.parts();
    }

    private static Stream<Part> parts(Map<Expression, Expression> shapes) {
        return shapes.entrySet().stream().map(entry -> new Part(entry.getKey(), Evaluation.known(entry.getValue())));
    }
}
