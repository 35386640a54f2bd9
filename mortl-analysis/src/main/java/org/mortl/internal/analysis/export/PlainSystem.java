package org.mortl.internal.analysis.export;

import com.google.common.collect.Maps;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.api.Coefficient;
import org.mortl.api.Derivative;
import org.mortl.api.Equation;
import org.mortl.api.InputException;
import org.mortl.api.Operator;
import org.mortl.internal.core.Readout;
import org.mortl.internal.core.affine.Skeleton;
import org.mortl.internal.core.affine.Timing;
import org.mortl.internal.core.galerkin.GalerkinModel;
import org.mortl.internal.core.galerkin.SmallSystem;
import org.mortl.internal.core.model.BoxModel;

/**
 * A reduced model as M ü + D u̇ + K u = B s, y = C u, from rest, with the same traces under the same scheme. Its
 * unknowns are the coordinates in the basis, then any copies of fixed data, one for each shot, and then any velocities.
 */
public final class PlainSystem {
    private static final Coefficient ONE = Coefficient.constant(1);

    private final SmallSystem small;
    private final Skeleton skeleton;
    private final Excitation excitation;
    private final double[][] vectors;

    /** The unknowns but for the velocities. */
    private final int positions;

    private final int size;
    private final Map<String, MatrixSum> matrices = new LinkedHashMap<>();

    private PlainSystem(SmallSystem small) {
        this.small = small;
        skeleton = small.skeleton();
        excitation = Excitation.of(skeleton, small.sparse().dynamics());
        vectors = small.vectors().toArrays();
        int shots = skeleton.shots().size();
        positions = small.size() + (excitation.copy().isEmpty() ? 0 : shots);
        // Programs that step by backward Euler take systems of first order, and the steps are the same in that form.
        size = skeleton.hasInertia() && timing().name().equals("backward-euler") ? 2 * positions : positions;
        matrices.put("K", new MatrixSum(size, size));
        matrices.put("B", new MatrixSum(size, shots));
        matrices.put("C", new MatrixSum(skeleton.shots().get(0).readout().rows(), size));
        addTerms();
        for (int shot = 0; shot < shots; shot++) {
            addLoads(shot);
            addOutputs(shot);
        }
        matrices.values().stream().filter(MatrixSum::isEmpty).forEach(sum -> sum.times(ONE));
    }

    /** Restates a model, or refuses it with the reason. */
    public static PlainSystem of(BoxModel model) {
        if (!(model instanceof GalerkinModel galerkin)) {
            throw refusal(
                    "it was sampled along its parameters, and is not one small system",
                    "a model that mor-t built with an implicit scheme, or with reduction.order");
        }
        Skeleton skeleton = galerkin.system().skeleton();
        if (!skeleton.fromRest()) {
            throw refusal(
                    "it has an initial state, and a matrices case starts from rest",
                    "a case for the departure from that state");
        }
        if (skeleton.shots().stream().map(PlainSystem::outputs).distinct().count() > 1) {
            throw refusal("its shots have different receivers", "the same for all, as y = C u has");
        }
        return new PlainSystem(galerkin.system());
    }

    /** The number of unknowns. */
    public int size() {
        return size;
    }

    /** The times or frequencies, and the scheme. */
    public Timing timing() {
        return skeleton.timing();
    }

    /** Those of M, D, K, B and C that it has, by name. */
    public Map<String, MatrixSum> matrices() {
        return Maps.toMap(
                Stream.of("M", "D", "K", "B", "C").filter(matrices::containsKey).toList(),
                name -> Objects.requireNonNull(matrices.get(name)));
    }

    /** The samples of s; empty if it is 1 throughout. */
    public Optional<double[]> signal() {
        return Optional.of(excitation.course().values())
                .filter(samples -> Arrays.stream(samples).anyMatch(sample -> sample != 1));
    }

    static InputException refusal(String reason, String expected) {
        return new InputException("the model cannot be exported: " + reason + "; expected " + expected);
    }

    /** What a shot reads, in a form that can be compared. */
    private static List<Object> outputs(Skeleton.Experiment shot) {
        return List.of(
                shot.readout().rows(),
                Ints.asList(shot.readers()),
                shot.readout().links().stream()
                        .filter(link -> link.source() < shot.readers().length)
                        .toList()
                        .toString());
    }

    private void addTerms() {
        for (int q = 0; q < skeleton.terms().size(); q++) {
            Skeleton.Term term = skeleton.terms().get(q);
            Operator.EntryConsumer entries = operator(term.derivative(), term.factor());
            double[][] columns = small.matrices().get(q).toArrays();
            for (int column = 0; column < columns.length; column++) {
                for (int row = 0; row < columns.length; row++) {
                    entries.accept(row, column, columns[column][row]);
                }
            }
        }
        for (int velocity = positions; velocity < size; velocity++) {
            operator(Derivative.VALUE, ONE).accept(velocity, velocity, 1);
            operator(Derivative.RATE, ONE).accept(velocity, velocity - positions, -1);
        }
    }

    private void addLoads(int shot) {
        int copy = small.size() + shot;
        boolean copied = !excitation.copy().isEmpty();
        if (copied) {
            excitation
                    .copy()
                    .forEach((derivative, weight) -> operator(derivative, ONE).accept(copy, copy, weight));
            matrix("B", ONE).accept(copy, shot, 1);
        }
        for (Skeleton.Input input : skeleton.shots().get(shot).inputs()) {
            double multiple = excitation.multiple(input.signal());
            double[] vector = vectors[input.vector()];
            if (copied && input.signal() instanceof Equation.LiftSignal lift) {
                Operator.EntryConsumer entries = operator(lift.derivative(), input.factor());
                IntStream.range(0, vector.length).forEach(row -> entries.accept(row, copy, -multiple * vector[row]));
            } else {
                Operator.EntryConsumer entries = matrix("B", input.factor());
                IntStream.range(0, vector.length).forEach(row -> entries.accept(row, shot, multiple * vector[row]));
            }
        }
    }

    private void addOutputs(int shot) {
        int[] readers = skeleton.shots().get(shot).readers();
        Readout readout = skeleton.shots().get(shot).readout();
        for (Readout.Link link : readout.links()) {
            Operator.EntryConsumer entries = matrix("C", link.factor());
            if (link.source() >= readers.length) {
                entries.accept(
                        link.row(),
                        small.size() + shot,
                        excitation.multiple(readout.signals().get(link.source() - readers.length)));
            } else if (shot == 0) {
                double[] vector = vectors[readers[link.source()]];
                IntStream.range(0, vector.length).forEach(column -> entries.accept(link.row(), column, vector[column]));
            }
        }
    }

    private Operator.EntryConsumer operator(Derivative derivative, Coefficient factor) {
        if (derivative == Derivative.ACCELERATION && size > positions) {
            Operator.EntryConsumer rates = matrix("D", factor);
            return (row, column, value) -> rates.accept(row, positions + column, value);
        }
        return matrix(derivative == Derivative.VALUE ? "K" : derivative == Derivative.RATE ? "D" : "M", factor);
    }

    private Operator.EntryConsumer matrix(String name, Coefficient factor) {
        return matrices.computeIfAbsent(name, unused -> new MatrixSum(size, size))
                .times(factor);
    }
}
