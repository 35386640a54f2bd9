package org.mortl.internal.core.harmonic;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.mortl.api.Coefficient;
import org.mortl.api.Equation;
import org.mortl.api.InputException;
import org.mortl.api.Monitor;
import org.mortl.api.Numbers;
import org.mortl.api.SparseVector;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.Shot;
import org.mortl.internal.core.Stage;
import org.mortl.internal.core.assembly.Assembly;
import org.mortl.internal.core.assembly.Engine;
import org.mortl.internal.core.assembly.Peek;
import org.mortl.internal.core.assembly.TaylorTerms;
import org.mortl.internal.linalg.factor.Analysis;
import org.mortl.internal.linalg.factor.ComplexSolver;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.threads.Workers;

/**
 * Z(ω) u = f with Z = K + iωD − ω²M, at one θ. The pattern is ordered once, and each frequency's factors serve all
 * shots and all Taylor coefficients. Samples 2j and 2j + 1 are the real and the imaginary part at frequency j.
 *
 * <p>With g = ∂J/∂(real part) − i ∂J/∂(imaginary part) at the receivers, the adjoint solves Zᵀ λ = g, and dJ is the
 * real part of λᵀ (df − dZ u).
 */
public final class FrequencySweep implements Engine {
    /** Shots that are solved for together. */
    private static final int BLOCK = 16;

    private final Dynamics dynamics;
    private final Assembly assembly;
    private final Analysis analysis;
    private final TaylorTerms plain;
    private final int size;
    /** Of a sweep of one frequency, the factors are kept for every further shot. */
    private @Nullable ComplexSolver only;

    /** Assembles and orders. */
    public FrequencySweep(Dynamics dynamics, double[] theta) {
        this.dynamics = dynamics;
        assembly = Assembly.of(dynamics.equation(), theta);
        analysis = Analysis.of(assembly.matrices());
        plain = new TaylorTerms(dynamics.equation(), theta, List.of(), 0);
        size = dynamics.equation().space().unknownCount();
    }

    @Override
    public List<double[][]> readings(List<Shot> shots, Workers team, Workers workers, Stage stage, Peek peek) {
        List<double[][]> readings = shots.stream()
                .map(shot -> new double[shot.receivers().size()][dynamics.time().count()])
                .toList();
        List<List<SparseVector>> loads =
                shots.stream().map(shot -> plain.loads(shot.loads(), List.of())).toList();
        int count = dynamics.frequencies().length;
        // Frequencies share the threads better than one factorisation does, where the heap holds several.
        boolean together = count >= workers.threads()
                && workers.threads() * analysis.bytes(true)
                        < Runtime.getRuntime().maxMemory() / 2.0;
        Workers each = together ? Workers.SERIAL : workers;
        (together ? workers : Workers.SERIAL).forRanges(count, (first, end) -> {
            for (int j = first; j < end; j++) {
                ComplexSolver solver = factor(j, each);
                for (int from = 0; from < shots.size(); from += BLOCK) {
                    List<Phasor> block = new ArrayList<>();
                    for (int k = from; k < Math.min(shots.size(), from + BLOCK); k++) {
                        block.add(load(shots.get(k), loads.get(k), j));
                    }
                    solver.solve(
                            block.stream().map(Phasor::real).toList(),
                            block.stream().map(Phasor::imaginary).toList(),
                            each);
                    for (int k = 0; k < block.size(); k++) {
                        record(shots.get(from + k), block.get(k), j, readings.get(from + k));
                        if (peek.wants(from + k, 2 * j)) {
                            peek.viewer()
                                    .see(
                                            2 * j,
                                            List.of(
                                                    block.get(k).real(),
                                                    block.get(k).imaginary()));
                        }
                    }
                }
                stage.advance(2L * shots.size());
            }
        });
        return readings;
    }

    @Override
    public Fields expand(Shot shot, TaylorTerms terms, Workers workers) {
        return new Fields() {
            private final List<Phasor> orders = new ArrayList<>();
            private int sample = -2;

            @Override
            public void advanceTo(int target) {
                int j = target / 2;
                if (j != sample / 2) {
                    ComplexSolver solver = factor(j, workers);
                    orders.clear();
                    for (List<Integer> index : terms.indices()) {
                        Phasor next = load(shot, terms.loads(shot.loads(), index), j);
                        for (TaylorTerms.Link link : terms.links(index)) {
                            link.parts()
                                    .forEach(part -> next.add(
                                            Phasor.factor(part.term(), hertz(j)).negate(),
                                            orders.get(link.source()).under(part.matrix())));
                        }
                        solver.solve(next.real(), next.imaginary());
                        orders.add(next);
                    }
                }
                sample = target;
            }

            @Override
            public double[] read(int field, double[] unknowns) {
                advanceTo(Math.max(0, sample));
                Phasor order = orders.get(field);
                System.arraycopy(sample % 2 == 0 ? order.real() : order.imaginary(), 0, unknowns, 0, size);
                return unknowns;
            }
        };
    }

    @Override
    public Map<Coefficient, double[]> sensitivities(
            Shot shot, UnaryOperator<double[][]> slope, Workers workers, Monitor monitor) {
        Stage stage = new Stage(monitor, "gradient", 2L * dynamics.time().count());
        double[][] drive = slope.apply(readings(List.of(shot), Workers.SERIAL, workers, stage, Peek.NONE)
                .get(0));
        List<SparseVector> loads = plain.loads(shot.loads(), List.of());
        Map<Coefficient, double[]> found = new LinkedHashMap<>();
        Function<Coefficient, double[]> byNode = coefficient -> found.computeIfAbsent(
                coefficient, unused -> new double[dynamics.equation().space().nodeCount()]);
        for (int j = 0; j < dynamics.frequencies().length; j++) {
            ComplexSolver solver = factor(j, workers);
            Phasor solution = load(shot, loads, j);
            solver.solve(solution.real(), solution.imaginary());
            Phasor lambda = Phasor.zero(size);
            for (int k = 0; k < shot.receivers().size(); k++) {
                lambda.add(
                        new Complex(drive[k][2 * j], -drive[k][2 * j + 1]),
                        shot.receivers().get(k));
            }
            solver.transposed().solve(lambda.real(), lambda.imaginary());
            for (Equation.Term term : assembly.terms()) {
                if (!term.coefficient().isConstant()) {
                    Phasor weighted = lambda.times(Phasor.factor(term, hertz(j)).negate());
                    Vectors.scale(-1, weighted.imaginary());
                    term.form().addSensitivity(solution.real(), weighted.real(), byNode.apply(term.coefficient()));
                    term.form()
                            .addSensitivity(
                                    solution.imaginary(), weighted.imaginary(), byNode.apply(term.coefficient()));
                }
            }
            for (Equation.Load load : shot.loads()) {
                if (!load.coefficient().isConstant()) {
                    load.form()
                            .addSensitivity(
                                    lambda.times(Phasor.factor(load, hertz(j))).real(),
                                    byNode.apply(load.coefficient()));
                }
            }
            stage.advance(2);
        }
        return found;
    }

    private double hertz(int frequency) {
        return dynamics.frequencies()[frequency];
    }

    private ComplexSolver factor(int frequency, Workers workers) {
        if (dynamics.frequencies().length > 1) {
            return factorAnew(frequency, workers);
        }
        synchronized (this) {
            if (only == null) {
                only = factorAnew(frequency, workers);
            }
            return only;
        }
    }

    private ComplexSolver factorAnew(int frequency, Workers workers) {
        List<Complex> factors = assembly.terms().stream()
                .map(term -> Phasor.factor(term, hertz(frequency)))
                .toList();
        try {
            return analysis.factor(
                    factors.stream().mapToDouble(Complex::getReal).toArray(),
                    factors.stream().mapToDouble(Complex::getImaginary).toArray(),
                    workers);
        } catch (InputException e) {
            throw new InputException("at " + Numbers.brief(hertz(frequency)) + " Hz, " + e.getMessage(), e);
        }
    }

    private Phasor load(Shot shot, List<SparseVector> vectors, int frequency) {
        Phasor sum = Phasor.zero(size);
        for (int k = 0; k < vectors.size(); k++) {
            sum.add(Phasor.factor(shot.loads().get(k), hertz(frequency)), vectors.get(k));
        }
        return sum;
    }

    private static void record(Shot shot, Phasor solution, int frequency, double[][] readings) {
        for (int k = 0; k < readings.length; k++) {
            readings[k][2 * frequency] = shot.receivers().get(k).dot(solution.real());
            readings[k][2 * frequency + 1] = shot.receivers().get(k).dot(solution.imaginary());
        }
    }
}
