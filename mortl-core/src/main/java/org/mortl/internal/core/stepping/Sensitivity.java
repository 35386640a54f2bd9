package org.mortl.internal.core.stepping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.mortl.api.Coefficient;
import org.mortl.api.Equation;
import org.mortl.api.Scheme;
import org.mortl.api.SparseVector;
import org.mortl.internal.core.Shot;
import org.mortl.internal.core.assembly.Assembly;
import org.mortl.internal.linalg.factor.Solver;
import org.mortl.internal.linalg.kernels.Levels;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.sparse.Diagonal;
import org.mortl.internal.linalg.sparse.Matrix;
import org.mortl.internal.linalg.stencil.FormSums;
import org.mortl.internal.linalg.stencil.Layout;
import org.mortl.internal.linalg.stencil.Recurrence;

/**
 * Sums −λ · ∂(step)/∂θ over the steps of an adjoint run. For a diagonal term this is a pointwise product, summed row by
 * row as the run passes, and the form is asked once at the end; any other term's form is asked at every step.
 */
final class Sensitivity {
    private final Stepper model;
    private final Shot shot;
    private final Layout layout;
    private final List<DiagonalSum> diagonals = new ArrayList<>();
    private final List<LoadSum> loads = new ArrayList<>();
    private final List<Equation.Term> wholeTerms = new ArrayList<>();
    private final Optional<FormSums> formSums;
    private boolean sumsForms;
    private final List<Runnable> finishers = new ArrayList<>();
    private final Map<Coefficient, double[]> byCoefficient = new LinkedHashMap<>();

    Sensitivity(Stepper model, Shot shot) {
        this.model = model;
        this.shot = shot;
        layout = model.recurrence().layout();
        formSums = model.recurrence().formSums();
        formSums.ifPresent(sums -> finishers.add(sums::finish));
        Assembly assembly = model.assembly();
        for (int k = 0; k < assembly.terms().size(); k++) {
            Equation.Term term = assembly.terms().get(k);
            if (term.coefficient().isConstant()) {
                continue;
            }
            assembly.diagonal(k).ifPresentOrElse(diagonal -> addDiagonal(term, diagonal), () -> addForm(term));
        }
        shot.loads().stream().filter(load -> !load.coefficient().isConstant()).forEach(this::addLoad);
    }

    boolean needsWholeFields() {
        return sumsForms || !wholeTerms.isEmpty();
    }

    /** Takes rows [from, to) of λ at one level, with the solution up to that level. */
    void addRows(int level, int from, int to, double[] lambda, Levels solution) {
        for (int k = 0; k < diagonals.size(); k++) {
            diagonals.get(k).rows().add(from, to, lambda, solution);
        }
        addLoads(level, from, to, lambda);
    }

    /** Takes rows [from, to) of λ at one level, for the loads alone. */
    void addLoads(int level, int from, int to, double[] lambda) {
        for (int k = 0; k < loads.size(); k++) {
            loads.get(k).add(level, from, to, lambda);
        }
    }

    /** Each diagonal term's weights on the solution's levels. */
    List<Scheme.Weights> diagonalWeights() {
        return diagonals.stream().map(DiagonalSum::weights).toList();
    }

    /** Takes the diagonal terms' sums over many levels, by their weights, from one who made them without addRows. */
    void addDiagonals(Function<Scheme.Weights, double[]> sums) {
        diagonals.forEach(diagonal -> Vectors.addScaled(1, sums.apply(diagonal.weights()), diagonal.sum()));
    }

    /** Takes the whole of λ at one level, for the terms that are not diagonal. */
    void addWhole(double[] lambda, Levels solution) {
        formSums.ifPresent(sums -> sums.add(solution.current(), lambda));
        for (Equation.Term term : wholeTerms) {
            term.form()
                    .addSensitivity(
                            layout.read(solution.sum(weights(term))), layout.read(lambda), slope(term.coefficient()));
        }
    }

    /** Adds what θ does through u⁻¹, which enters the first step alone, given λ of that step. */
    void addStart(Equation.Initial initial, double[] firstLambda) {
        Scheme scheme = model.dynamics().scheme();
        Assembly assembly = model.assembly().transposed();
        scheme.start().ifPresent(start -> {
            double[] multiplier = Recurrence.Part.sum(assembly.parts(scheme.step()), weights -> -weights.previous())
                    .apply(layout.read(firstLambda));
            Solver.of(Recurrence.Part.sum(assembly.parts(start), Scheme.Weights::next))
                    .solve(multiplier);
            Levels state = new Levels(
                    Expansion.none(model, shot).levelBeforeStart(initial).get(0), initial.value(), initial.rate());
            assembly.terms().stream()
                    .filter(term -> !term.coefficient().isConstant())
                    .forEach(term -> term.form()
                            .addSensitivity(
                                    state.sum(start.of(term.derivative()).times(-1)),
                                    multiplier,
                                    slope(term.coefficient())));
        });
    }

    /** ∂J/∂(each coefficient's value at each node), once the run is over. */
    Map<Coefficient, double[]> byCoefficient() {
        finishers.forEach(Runnable::run);
        return byCoefficient;
    }

    /** The recurrence may sum a term that acts on the current level alone, without the form. */
    private void addForm(Equation.Term term) {
        Scheme.Weights weights = weights(term);
        boolean taken = weights.next() == 0
                && weights.previous() == 0
                && formSums.filter(sums -> sums.take(
                                Matrix.of(term.form().assemble(node -> 1)),
                                weights.current(),
                                slope(term.coefficient())))
                        .isPresent();
        sumsForms |= taken;
        if (!taken) {
            wholeTerms.add(term);
        }
    }

    private void addDiagonal(Equation.Term term, Diagonal diagonal) {
        Scheme.Weights weights = weights(term);
        double[] sum = layout.allocate();
        Optional<SparseVector> sparse = diagonal.sparse();
        RowSum rows;
        if (sparse.isPresent()) {
            int[] first = layout.firstInRow(sparse.get().indices());
            int[] places = Arrays.stream(layout.byRow(sparse.get().indices()))
                    .map(layout::index)
                    .toArray();
            rows = (from, to, lambda, solution) -> {
                for (int k = first[from]; k < first[to]; k++) {
                    sum[places[k]] += lambda[places[k]] * solution.sum(weights, places[k]);
                }
            };
        } else {
            rows = (from, to, lambda, solution) -> layout.forEachStretch(
                    from, to, (start, end) -> Vectors.addLevels(lambda, solution, weights, sum, start, end));
        }
        diagonals.add(new DiagonalSum(weights, sum, rows));
        finishers.add(() -> term.form()
                .addSensitivity(layout.read(sum), Vectors.filled(diagonal.size(), 1), slope(term.coefficient())));
    }

    private void addLoad(Equation.Load load) {
        double[] amplitudes = model.dynamics().amplitudes(load.signal());
        int firstStep = model.dynamics().firstLevel() + 1;
        double[] sum = layout.allocate();
        loads.add((level, from, to, lambda) -> layout.forEachStretch(
                from,
                to,
                (start, end) ->
                        Vectors.addScaled(amplitudes[level - firstStep], lambda, start, sum, start, end - start)));
        finishers.add(() -> load.form().addSensitivity(layout.read(sum), slope(load.coefficient())));
    }

    private Scheme.Weights weights(Equation.Term term) {
        return model.dynamics().scheme().step().of(term.derivative()).times(-1);
    }

    /** ∂J/∂(the coefficient's value at each node). */
    private double[] slope(Coefficient coefficient) {
        return byCoefficient.computeIfAbsent(
                coefficient,
                unused -> new double[model.dynamics().equation().space().nodeCount()]);
    }

    private record DiagonalSum(Scheme.Weights weights, double[] sum, RowSum rows) {}

    private interface RowSum {
        void add(int from, int to, double[] lambda, Levels solution);
    }

    private interface LoadSum {
        void add(int level, int from, int to, double[] lambda);
    }
}
