package org.mortl.internal.core.affine;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.mortl.api.Coefficient;
import org.mortl.api.Derivative;
import org.mortl.api.Equation;
import org.mortl.api.Form;
import org.mortl.api.LinearForm;
import org.mortl.api.Operator;
import org.mortl.api.Output;
import org.mortl.api.Sampling;
import org.mortl.api.Space;
import org.mortl.api.SparseVector;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.Shot;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.sparse.Diagonal;
import org.mortl.internal.linalg.sparse.Matrix;

/**
 * A {@link Skeleton} with its matrices and vectors. It is an equation like any other, so its solves and its Taylor
 * coefficients come from the general engines.
 *
 * @param matrices one for each term
 * @param vectors those of loads, and then those that read outputs
 * @param initial the state at t = 0, unless it starts from rest
 */
public record AffineSystem(
        Skeleton skeleton, List<Matrix> matrices, List<SparseVector> vectors, Optional<Equation.Initial> initial) {
    /** The number of unknowns. */
    public int size() {
        return matrices.get(0).size();
    }

    /** The equation. Its θ is the values of all parameters, in the order that {@link ParameterBox#theta} gives. */
    public Dynamics dynamics() {
        Equation.Builder builder = Equation.on(Space.ofSize(size()));
        for (int q = 0; q < matrices.size(); q++) {
            Skeleton.Term term = skeleton.terms().get(q);
            builder.add(term.derivative(), form(matrices.get(q)), term.factor());
        }
        // Shots bring their own loads and outputs, which may be in any of the parameters.
        skeleton.parameters()
                .names()
                .forEach(name -> builder.output(new Output(
                        name, List.of(), List.of(new Output.Direct(Coefficient.parameter(name), time -> 0)))));
        initial.ifPresent(state -> builder.initial(state.value(), state.rate()));
        Timing timing = skeleton.timing();
        return new Dynamics(builder.build(), timing, timing.time(), timing.frequencies());
    }

    /** One shot. */
    public Shot shot(int index) {
        Skeleton.Experiment shot = skeleton.shots().get(index);
        return new Shot(
                shot.inputs().stream()
                        .map(input ->
                                new Equation.Load(form(vectors.get(input.vector())), input.factor(), input.signal()))
                        .toList(),
                Arrays.stream(shot.readers()).mapToObj(vectors::get).toList(),
                Optional.of(shot.readout()));
    }

    /** The shot whose load is a reader, as an impulse. On the transposed system it is that reader's dual problem. */
    public Shot impulse(int reader) {
        Sampling time = skeleton.timing().time();
        double at = skeleton.timing().isTransient() ? time.step() : 0;
        return new Shot(
                List.of(new Equation.Load(
                        form(vectors.get(reader)), Coefficient.constant(1), seconds -> seconds == at ? 1 : 0)),
                List.of());
    }

    /** The same matrices and vectors in another skeleton. */
    public AffineSystem in(Skeleton other) {
        return new AffineSystem(other, matrices, vectors, initial);
    }

    /** The system with its matrices transposed, from rest. */
    public AffineSystem transposed() {
        return new AffineSystem(
                skeleton, matrices.stream().map(Matrix::transposed).toList(), vectors, Optional.empty());
    }

    /** An equation of one unknown, from which to learn how the scheme takes a signal. */
    static Dynamics clock(Timing timing, boolean fromRest) {
        Equation.Builder builder =
                Equation.on(Space.ofSize(1)).add(Derivative.VALUE, form(Diagonal.of(new double[] {1})));
        if (!fromRest) {
            builder.initial(new double[1], new double[1]);
        }
        return new Dynamics(builder.build(), timing, timing.time(), timing.frequencies());
    }

    private static Form form(Matrix matrix) {
        return new Form() {
            @Override
            public Operator assemble(IntToDoubleFunction coefficient) {
                return Matrix.sum(List.of(matrix), new double[] {coefficient.applyAsDouble(0)});
            }

            @Override
            public void addSensitivity(double[] u, double[] v, double[] nodal) {
                nodal[0] += Vectors.dot(v, matrix.apply(u));
            }
        };
    }

    private static LinearForm form(SparseVector vector) {
        return new LinearForm() {
            @Override
            public SparseVector assemble(IntToDoubleFunction coefficient) {
                double[] values = vector.values().clone();
                Vectors.scale(coefficient.applyAsDouble(0), values);
                return new SparseVector(vector.indices(), values);
            }

            @Override
            public void addSensitivity(double[] v, double[] nodal) {
                nodal[0] += vector.dot(v);
            }
        };
    }
}
