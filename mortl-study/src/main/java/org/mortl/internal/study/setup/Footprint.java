package org.mortl.internal.study.setup;

import org.mortl.api.Numbers;
import org.mortl.api.Sampling;
import org.mortl.internal.core.full.Adjoint;
import org.mortl.internal.linalg.threads.Workers;
import org.mortl.internal.memory.Heap;
import org.mortl.internal.study.survey.Survey;

/** Roughly how many bytes a case's jobs take, so that one that cannot fit is refused before it starts. */
public record Footprint(ResolvedCase resolved) {
    /** The share of the heap that shots running at once may take. */
    private static final double PARALLEL_SHARE = 0.4;

    /** A signal's samples and their weights are arrays as long as a trace. */
    private static final int SIGNAL_ARRAYS = 4;

    /** What one receiver costs beside its samples. */
    private static final int RECEIVER_BYTES = 200;

    /** Refuses a survey whose traces cannot be held even once. */
    static void requireTraces(Survey survey, Sampling time) {
        Heap.require(traces(survey, time), "holding " + size(survey, time));
    }

    /** All shots' traces. */
    public double traces() {
        return traces(resolved.survey(), resolved.problem().time());
    }

    /** One shot's solve, its traces aside. */
    double solve() {
        return (DiscreteProblem.FIELDS_IN_SOLVE - 1) * field();
    }

    /** One shot's gradient. */
    public double gradient() {
        return Adjoint.bytes(resolved.dynamics())
                + solve()
                + traces() / resolved.shots().size();
    }

    /** One field. */
    public double field() {
        return (double) Double.BYTES
                * Math.max(
                        resolved.theta().length,
                        resolved.dynamics().equation().space().unknownCount());
    }

    /** Refuses a job of this many bytes unless it fits, naming the keys that set its size. */
    public void require(double bytes, String job) {
        DiscreteProblem problem = resolved.problem();
        Heap.require(
                bytes,
                job + " on "
                        + (problem.nodes().space().dimension() == 0
                                ? problem.nodes().space().unknownCount()
                                : problem.nodes().space().nodeCount())
                        + " nodes (" + problem.mesh().keys() + ") with " + size(resolved.survey(), problem.time()));
    }

    /** As many shots at once as the threads and the heap allow. */
    public Workers team(Workers workers, double bytesEach) {
        double fitting = PARALLEL_SHARE * Runtime.getRuntime().maxMemory() / bytesEach;
        return new Workers((int) Math.max(
                1,
                Math.min(fitting, Math.min(workers.threads(), resolved.shots().size()))));
    }

    private static double traces(Survey survey, Sampling time) {
        return (survey.traceCount() + SIGNAL_ARRAYS) * ((double) Double.BYTES * time.count() + RECEIVER_BYTES);
    }

    private static String size(Survey survey, Sampling time) {
        return Numbers.count(survey.traceCount(), "trace") + " (" + survey.receiverKeys() + ") of "
                + Numbers.count(time.count(), "sample") + " (time.steps)";
    }
}
