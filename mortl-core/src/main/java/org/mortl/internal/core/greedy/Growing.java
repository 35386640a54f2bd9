package org.mortl.internal.core.greedy;

import com.google.common.collect.Iterables;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mortl.api.ComputationException;
import org.mortl.api.InputException;
import org.mortl.api.Monitor;
import org.mortl.api.Numbers;
import org.mortl.api.Traces;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.Stage;
import org.mortl.internal.core.affine.AffineSystem;
import org.mortl.internal.core.affine.Sampler;
import org.mortl.internal.core.affine.Skeleton;
import org.mortl.internal.core.full.Chain;
import org.mortl.internal.core.full.FullModel;
import org.mortl.internal.core.galerkin.ErrorMeasure;
import org.mortl.internal.core.galerkin.GalerkinModel;
import org.mortl.internal.core.galerkin.Response;
import org.mortl.internal.core.galerkin.SmallSystem;
import org.mortl.internal.core.model.BoxModel;
import org.mortl.internal.linalg.threads.Workers;
import org.mortl.internal.memory.Heap;

/**
 * What both routes to a model work with.
 *
 * @param order that of the Taylor vectors
 * @param mostVectors how many the basis may have
 */
record Growing(
        AffineSystem system,
        Goal goal,
        Tally tally,
        Effort effort,
        int order,
        int mostVectors,
        Projection basis,
        Enrichment enrichment,
        Sampler sampler) {
    /** Frequencies that a check solves at, each a factorisation. */
    private static final int CHECKED_FREQUENCIES = 12;

    private static final int MOST_FIELDS = 2000;
    private static final double MOST_TRAINING_BYTES = 3e8;

    /** Starts with the middle of the box. */
    static Growing of(AffineSystem system, Norm norm, Goal goal, Tally tally) {
        Effort effort = Effort.of(system);
        int order = goal.order().orElseGet(effort::bestOrder);
        double fields = Chain.fieldCount(effort.directions(), order);
        if (fields > MOST_FIELDS) {
            throw new InputException("reduction.order is " + order + ", which gives " + Numbers.brief(fields, 7)
                    + " Taylor vectors at each point; the limit is " + MOST_FIELDS
                    + ". Expected a lower order, or none");
        }
        double vector = (double) Double.BYTES * system.size();
        Heap.require(
                vector * (4 * fields + 200)
                        + 4.0
                                * Double.BYTES
                                * Tally.MOST_VECTORS
                                * system.skeleton().timing().time().count()
                                * system.skeleton().shots().size(),
                "the model over the parameters");
        Projection basis = new Projection(system, norm, goal);
        int most = (int) Math.min(Tally.MOST_VECTORS, Runtime.getRuntime().maxMemory() / (4 * vector));
        return new Growing(
                system,
                goal,
                tally,
                effort,
                order,
                most,
                basis,
                new Enrichment(system, basis, norm, order, goal, tally),
                new Sampler(goal.parameters(), 2025));
    }

    int readers() {
        return system.vectors().size() - system.skeleton().firstReader();
    }

    /** Solves at a point, learns from it if the error there is more than {@code enough}, and returns that error. */
    double visit(Score score, double enough, boolean withDuals) {
        double error = enrichment.at(score, enough, withDuals);
        tally.record(error, basis.size(), mostVectors);
        return error;
    }

    /**
     * Gives the basis its first vectors: from the middle of the box or, if the solution is zero there, from elsewhere.
     */
    void start(boolean withDuals) {
        int middle = system.skeleton().timing().frequencies().length / 2;
        for (double[] point : Iterables.concat(List.of(sampler.centre()), sampler.draw(3))) {
            visit(new Score(point, 1, middle, 1), 0, withDuals);
            if (basis.size() > 0) {
                return;
            }
        }
        throw new ComputationException(
                "the solution is zero throughout the box, so there is nothing to model; check the loads and the fixed"
                        + " data");
    }

    /** How many points confirm a result, given what each costs and that their traces must fit the heap. */
    int confirming(double operationsEach, int courses) {
        Skeleton skeleton = system.skeleton();
        double bytes = (double) Double.BYTES
                * (skeleton.timing().time().count()
                                * skeleton.shots().stream()
                                        .mapToDouble(shot -> shot.readout().rows())
                                        .sum()
                        + (double) courses
                                * basis.size()
                                * (skeleton.timing().isHarmonic()
                                        ? skeleton.timing().equations()
                                        : Enrichment.samples(skeleton.timing(), skeleton.hasInertia()).length));
        return (int) Math.max(
                30, Math.min(Effort.confirming(operationsEach, goal.parameters().size()), MOST_TRAINING_BYTES / bytes));
    }

    /** The error against a solve of the equation itself, which owes nothing to the decomposition or to the basis. */
    double check(SmallSystem model, double[] point) {
        Dynamics dynamics = goal.dynamics();
        SmallSystem checked = model;
        int count = dynamics.frequencies().length;
        if (count > CHECKED_FREQUENCIES) {
            double[] some = IntStream.range(0, CHECKED_FREQUENCIES)
                    .mapToDouble(k -> goal.dynamics().frequencies()[(2 * k + 1) * count / (2 * CHECKED_FREQUENCIES)])
                    .toArray();
            checked = new SmallSystem(model.skeleton().at(some), model.matrices(), model.vectors(), model.initial());
            dynamics = new Dynamics(
                    dynamics.equation(),
                    dynamics.integrator(),
                    checked.skeleton().timing().time(),
                    some);
        }
        tally.addFactorizations(Math.max(1, dynamics.frequencies().length));
        List<double[][]> truth = new FullModel(
                        dynamics, goal.parameters().theta(dynamics.equation(), goal.fields(), point))
                .solve(goal.shots(), Workers.SERIAL, goal.workers(), new Stage(Monitor.SILENT, "", 0)).stream()
                        .map(Traces::values)
                        .toList();
        double miss = ErrorMeasure.between(truth, checked.at(point).traces());
        double size = count > CHECKED_FREQUENCIES
                ? enrichment.size(model.at(point).traces()) * Math.sqrt((double) CHECKED_FREQUENCIES / count)
                : enrichment.size(truth);
        return miss == 0 ? 0 : miss / size;
    }

    /** A measure's relative value at a point. */
    Score score(SmallSystem model, ErrorMeasure measure, double[] point) {
        Response response = model.roughlyAt(point, goal.tolerance() / 10);
        List<double[][]> traces = measure.traces(response);
        double distance = measure.distance(response, traces);
        return Score.of(point, distance == 0 ? 0 : distance / enrichment.size(traces));
    }

    /** The finished model, whose largest bound is {@code worst} times its own traces. */
    GalerkinModel finish(
            SmallSystem model,
            ErrorMeasure measure,
            List<double[]> vectors,
            double checked,
            double worst,
            int trainingPoints,
            Optional<String> noProofBecause) {
        Map<String, Object> choices = new LinkedHashMap<>();
        choices.put("route", "greedy");
        choices.put("order", order);
        choices.put("expansion_points", tally.points());
        choices.put("vectors_before_compression", basis.size());
        choices.put("terms", model.matrices().size());
        choices.put("training_points", trainingPoints);
        noProofBecause.ifPresent(reason -> choices.put("not_certified_because", reason));
        return new GalerkinModel(
                model,
                measure,
                vectors,
                new BoxModel.Quality(
                        goal.tolerance(),
                        model.size(),
                        tally.factorizations(),
                        checked,
                        GalerkinModel.relative(worst, 1),
                        noProofBecause.isEmpty(),
                        choices));
    }
}
