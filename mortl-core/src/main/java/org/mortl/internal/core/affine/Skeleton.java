package org.mortl.internal.core.affine;

import static org.mortl.internal.formula.Formula.Trees.tree;

import com.google.common.collect.Iterables;
import com.google.common.collect.ObjectArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.mortl.api.Coefficient;
import org.mortl.api.Derivative;
import org.mortl.api.Equation;
import org.mortl.api.InputException;
import org.mortl.api.Signal;
import org.mortl.api.SparseVector;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.ParameterBox;
import org.mortl.internal.core.Readout;
import org.mortl.internal.core.harmonic.Phasor;
import org.mortl.internal.core.model.Archive;
import org.mortl.internal.formula.Evaluation;
import org.mortl.internal.formula.Expression;

/**
 * All of Σ cᵩ(μ) Aᵩ ∂ₜᵏ u = Σ gᵩ(μ) fᵩ sᵩ(t), y = C u but the matrices and vectors themselves. A full system and its
 * projections share one. Vectors go by their place in one list, which holds those of loads and then those that read
 * outputs.
 */
public final class Skeleton {
    private final ParameterBox parameters;
    private final Timing timing;
    private final List<Term> terms;
    private final List<Experiment> shots;
    private final int firstReader;
    private final boolean fromRest;
    private final boolean symmetric;
    private final boolean inertia;
    private final Map<String, Integer> places = new HashMap<>();
    private final List<List<Drive>> drives;
    private final List<double[][]> direct;

    /** One matrix's place in the equation. */
    public record Term(Derivative derivative, Coefficient factor, boolean symmetric) {}

    /** A load, whose signal is a {@link TimeSeries} or the {@link Equation.LiftSignal} of one. */
    public record Input(Coefficient factor, int vector, Signal signal) {}

    /** One shot: its loads, the vectors that read its solution, and how those readings become its traces. */
    public record Experiment(List<Input> inputs, int[] readers, Readout readout) {}

    /** A combination of the vectors, with its strength in each of the record's equations. */
    public record Source(SparseVector weights, double[] amplitudes) {}

    /** The inputs of a shot that share a course in time. */
    private record Drive(List<Input> inputs, double[] amplitudes) {}

    /** Works out the loads' strength in each equation. Within a shot, the inputs' vectors must rise. */
    public Skeleton(
            ParameterBox parameters,
            Timing timing,
            List<Term> terms,
            List<Experiment> shots,
            int firstReader,
            boolean fromRest) {
        this.parameters = parameters;
        this.timing = timing;
        this.terms = terms;
        this.shots = shots;
        this.firstReader = firstReader;
        this.fromRest = fromRest;
        symmetric = terms.stream().allMatch(Term::symmetric);
        inertia = terms.stream().anyMatch(term -> term.derivative() == Derivative.ACCELERATION);
        parameters.names().forEach(name -> places.put(name, places.size()));
        Dynamics clock = AffineSystem.clock(timing, fromRest);
        drives = shots.stream().map(shot -> drives(shot, clock)).toList();
        direct = shots.stream()
                .map(shot -> shot.readout().sources(new double[0][], clock))
                .toList();
    }

    /** The named parameters. */
    public ParameterBox parameters() {
        return parameters;
    }

    /** The record. */
    public Timing timing() {
        return timing;
    }

    /** One for each matrix. */
    public List<Term> terms() {
        return terms;
    }

    /** The shots. */
    public List<Experiment> shots() {
        return shots;
    }

    /** The place of the first vector that reads outputs. */
    public int firstReader() {
        return firstReader;
    }

    /** Whether there is no initial state. */
    public boolean fromRest() {
        return fromRest;
    }

    /** Whether every matrix equals its transpose. */
    public boolean isSymmetric() {
        return symmetric;
    }

    /** Whether there is a term in ü. */
    public boolean hasInertia() {
        return inertia;
    }

    /** A factor's value at a point. One that is not finite is refused. */
    public double value(Coefficient factor, double[] point) {
        double value = Evaluation.value(
                tree(factor),
                variable -> point[Objects.requireNonNull(places.get(((Expression.Parameter) variable).name()))]);
        if (!Double.isFinite(value)) {
            throw new InputException("the factor " + factor + " is " + value + " at " + parameters.describe(point)
                    + "; expected ranges of the parameters on which every formula is finite");
        }
        return value;
    }

    /** Each term's factor at a point. */
    public double[] factors(double[] point) {
        return terms.stream().mapToDouble(term -> value(term.factor(), point)).toArray();
    }

    /** One shot's right-hand side at a point. */
    public List<Source> sources(int shot, double[] point) {
        return drives.get(shot).stream()
                .map(drive -> new Source(
                        new SparseVector(
                                drive.inputs().stream().mapToInt(Input::vector).toArray(),
                                drive.inputs().stream()
                                        .mapToDouble(input -> value(input.factor(), point))
                                        .toArray()),
                        drive.amplitudes()))
                .toList();
    }

    /** The right-hand side of a reader's dual problem, whose solution says what any load does to that reading. */
    public List<Source> impulse(int reader) {
        return List.of(new Source(new SparseVector(new int[] {reader}, new double[] {1}), timing.impulse()));
    }

    /** One shot's traces, given what each of its readers reads. */
    public double[][] traces(int shot, double[][] readings, double[] point) {
        double[][] sources = ObjectArrays.concat(readings, direct.get(shot), double[].class);
        return shots.get(shot).readout().apply(sources, factor -> value(factor, point));
    }

    /** Writes what the scheme makes of each shot's signals, for a reader that does not know the scheme's rules. */
    public void saveDrives(Archive archive) {
        archive.putList("shots", IntStream.range(0, shots.size()).boxed().toList(), (shot, part) -> {
            List<Drive> own = drives.get(shot);
            part.putMatrix("amplitudes", own.stream().map(Drive::amplitudes).toArray(double[][]::new));
            part.put(
                    "courses",
                    shots.get(shot).inputs().stream()
                            .mapToDouble(input -> Iterables.indexOf(
                                    own, drive -> drive.inputs().contains(input)))
                            .toArray());
            part.putMatrix("direct", direct.get(shot));
        });
    }

    /** The same system at other frequencies. */
    public Skeleton at(double... frequencies) {
        return new Skeleton(parameters, timing.at(frequencies), terms, shots, firstReader, fromRest);
    }

    /** A harmonic system as a steady, complex one whose last parameter is ω. */
    public Skeleton withFrequencyAsParameter() {
        Coefficient turn = Coefficient.parameter("ω").timesI();
        BiFunction<Coefficient, Derivative, Coefficient> phased = (factor, derivative) -> switch (derivative) {
            case VALUE -> factor;
            case RATE -> factor.times(turn);
            case ACCELERATION -> factor.times(turn).times(turn);
        };
        return new Skeleton(
                new ParameterBox(Stream.concat(
                                parameters.parameters().stream(),
                                Stream.of(new ParameterBox.Parameter("ω", 0, 1, false, 0)))
                        .toList()),
                timing.at(0),
                terms.stream()
                        .map(term -> new Term(
                                Derivative.VALUE, phased.apply(term.factor(), term.derivative()), term.symmetric()))
                        .toList(),
                shots.stream()
                        .map(shot -> new Experiment(
                                shot.inputs().stream()
                                        .map(input -> input.signal() instanceof Equation.LiftSignal lift
                                                ? new Input(
                                                        phased.apply(input.factor(), lift.derivative()),
                                                        input.vector(),
                                                        lift.data())
                                                : input)
                                        .toList(),
                                shot.readers(),
                                shot.readout()))
                        .toList(),
                firstReader,
                fromRest);
    }

    private List<Drive> drives(Experiment shot, Dynamics clock) {
        Map<List<Object>, Drive> found = new LinkedHashMap<>();
        for (Input input : shot.inputs()) {
            found.computeIfAbsent(
                            List.of(input.signal(), input.factor().isImaginary()),
                            unused -> new Drive(new ArrayList<>(), amplitudes(input, clock)))
                    .inputs()
                    .add(input);
        }
        return List.copyOf(found.values());
    }

    private double[] amplitudes(Input input, Dynamics clock) {
        if (!timing.isHarmonic()) {
            return clock.amplitudes(input.signal());
        }
        return Arrays.stream(timing.frequencies())
                .flatMap(hertz -> {
                    Complex amplitude = Phasor.factor(input.factor(), input.signal(), hertz);
                    return DoubleStream.of(amplitude.getReal(), amplitude.getImaginary());
                })
                .toArray();
    }
}
