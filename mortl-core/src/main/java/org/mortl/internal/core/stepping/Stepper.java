package org.mortl.internal.core.stepping;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mortl.api.Coefficient;
import org.mortl.api.Monitor;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.Shot;
import org.mortl.internal.core.Stage;
import org.mortl.internal.core.assembly.Assembly;
import org.mortl.internal.core.assembly.Engine;
import org.mortl.internal.core.assembly.Peek;
import org.mortl.internal.core.assembly.TaylorTerms;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.schemes.Recurrences;
import org.mortl.internal.linalg.stencil.Recurrence;
import org.mortl.internal.linalg.threads.Workers;

/**
 * The equation in time at one θ, assembled and factored once for all its shots.
 *
 * <p>Its adjoint λ obeys the same scheme with the matrices transposed, backwards in time, driven at the receivers by
 * ∂J/∂readings. Then dJ/dθ = −Σₙ λⁿ · ∂(step n)/∂θ, which needs u in reverse order: a {@link Replay} gives that.
 */
public final class Stepper implements Engine {
    private final Dynamics dynamics;
    private final double[] theta;
    private final Assembly assembly;
    private final Recurrence recurrence;
    private @Nullable Recurrence transposed;

    /** Assembles and factors. */
    public Stepper(Dynamics dynamics, double[] theta) {
        this.dynamics = dynamics;
        this.theta = theta;
        assembly = Assembly.of(dynamics.equation(), theta);
        recurrence = Recurrences.of(assembly.parts(dynamics.scheme().step()));
    }

    /** At most how many bytes one shot's gradient holds, beside its traces. */
    public static double adjointBytes(Dynamics dynamics) {
        return Recomputation.bytes(dynamics);
    }

    @Override
    public List<double[][]> readings(List<Shot> shots, Workers team, Workers workers, Stage stage, Peek peek) {
        return team.map(shots.size(), k -> {
            Layer layer = start(shots.get(k), fewestLevels());
            Recorder recorder = recorder(shots.get(k), layer, stage);
            March march = march(layer, workers.sharedBy(team.threads()));
            for (int sample : k == peek.shot() ? peek.samples() : new int[0]) {
                march.advanceTo(sample, recorder);
                peek.viewer()
                        .see(
                                sample,
                                List.of(march.read(
                                        0,
                                        new double[dynamics.equation().space().unknownCount()])));
            }
            march.advanceTo(dynamics.lastLevel(), recorder);
            return recorder.traces();
        });
    }

    @Override
    public Fields expand(Shot shot, TaylorTerms terms, Workers workers) {
        boolean alone = terms.indices().size() == 1;
        Recurrence used = alone ? recurrence : couplable();
        List<Layer> layers = new Expansion(this, shot, terms).layers(used, alone ? fewestLevels() : 3);
        March march = new March(used, layers, dynamics.firstLevel(), workers);
        return new Fields() {
            @Override
            public void advanceTo(int sample) {
                march.advanceTo(sample, March.Watcher.NONE);
            }

            @Override
            public double[] read(int field, double[] unknowns) {
                return march.read(field, unknowns);
            }
        };
    }

    @Override
    public Map<Coefficient, double[]> sensitivities(
            Shot shot, UnaryOperator<double[][]> slope, Workers workers, Monitor monitor) {
        Replay replay = Reversal.of(this, shot, workers).orElseGet(() -> new Recomputation(this, shot, workers));
        Stage stage = new Stage(monitor, "gradient", replay.work());
        double[][] drive = slope.apply(replay.forward(stage));
        Arrays.stream(drive).forEach(Vectors::reverse);
        Layer lambda = Layer.atRest(
                recurrence.layout(),
                fewestLevels(),
                Forcing.atReceivers(adjoint(), shot.receivers(), drive),
                List.of());
        Sensitivity sensitivity = new Sensitivity(this, shot);
        replay.backward(lambda, sensitivity, stage);
        dynamics.initial().ifPresent(initial -> sensitivity.addStart(initial, lambda.at(dynamics.steps())));
        return sensitivity.byCoefficient();
    }

    Dynamics dynamics() {
        return dynamics;
    }

    double[] theta() {
        return theta;
    }

    Assembly assembly() {
        return assembly;
    }

    Recurrence recurrence() {
        return recurrence;
    }

    /** The adjoint's recurrence, which lays its fields out as the solution's does. */
    synchronized Recurrence adjoint() {
        if (transposed == null) {
            transposed = assembly.isSymmetric()
                    ? recurrence
                    : Recurrences.of(
                            assembly.transposed().parts(dynamics.scheme().step()));
        }
        return transposed;
    }

    /** A recurrence through which fields can be coupled by the terms' derivatives in θ. */
    private Recurrence couplable() {
        List<Recurrence.Part> parts = assembly.parts(dynamics.scheme().step());
        IntPredicate byRows = k -> assembly.terms().get(k).coefficient().isConstant()
                || assembly.diagonal(k).isPresent()
                || recurrence.coupling(parts.get(k)).isPresent();
        return !recurrence.worksInPlace() || IntStream.range(0, parts.size()).allMatch(byRows)
                ? recurrence
                : Recurrences.general(parts);
    }

    /** How many levels a run must keep if nothing reads its oldest after a step. */
    int fewestLevels() {
        return recurrence.worksInPlace() ? 2 : 3;
    }

    March march(Layer layer, Workers workers) {
        return new March(recurrence, List.of(layer), dynamics.firstLevel(), workers);
    }

    Recorder recorder(Shot shot, Layer layer, Stage stage) {
        return new Recorder(
                recurrence.layout(),
                shot.receivers(),
                dynamics.time().count(),
                dynamics.firstLevel(),
                layer.at(0),
                stage);
    }

    /** The solution at its first level, in a ring of {@code levels}. */
    Layer start(Shot shot, int levels) {
        return Expansion.none(this, shot).layers(recurrence, levels).get(0);
    }
}
