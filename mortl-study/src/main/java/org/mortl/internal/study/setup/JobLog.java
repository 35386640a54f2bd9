package org.mortl.internal.study.setup;

import com.google.common.collect.ImmutableMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.mortl.api.Monitor;

/** Passes on what a job says, each warning once, and remembers it with the time that each stage took. */
public final class JobLog implements Monitor {
    private final Monitor listener;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Map<String, Double> stages = new LinkedHashMap<>();

    /** An empty log. */
    public JobLog(Monitor listener) {
        this.listener = listener;
    }

    /** A log that goes on from this one's present state, and leaves this one as it is. */
    public synchronized JobLog fork() {
        JobLog fork = new JobLog(listener);
        fork.warnings.addAll(warnings);
        fork.notes.addAll(notes);
        fork.stages.putAll(stages);
        return fork;
    }

    /** A fork whose clock starts again. */
    public JobLog withoutTimes() {
        JobLog fork = fork();
        fork.stages.clear();
        return fork;
    }

    /** Takes over the warnings that another log has given since this one was forked from it. */
    public synchronized void adopt(JobLog other) {
        warnings.addAll(other.warnings());
    }

    @Override
    public synchronized void warn(String message) {
        if (warnings.add(message)) {
            listener.warn(message);
        }
    }

    @Override
    public synchronized void note(String message) {
        if (notes.add(message)) {
            listener.note(message);
        }
    }

    @Override
    public void progress(String stage, double fraction) {
        listener.progress(stage, fraction);
    }

    /** Runs a stage and adds up its time, less that of the stages inside it. */
    public <T> T time(String stage, Supplier<T> work) {
        double before = seconds();
        long start = System.nanoTime();
        T result = work.get();
        spent(stage, (System.nanoTime() - start) / 1e9 - (seconds() - before));
        return result;
    }

    /** Adds time that was measured elsewhere. */
    public synchronized void spent(String stage, double seconds) {
        stages.merge(stage, seconds, Double::sum);
    }

    /** The time of all stages. */
    public synchronized double seconds() {
        return stages.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    /** The time of each stage, in order. */
    public synchronized Map<String, Double> stages() {
        return ImmutableMap.copyOf(stages);
    }

    /** The warnings so far. */
    public synchronized List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** What the job has decided so far. */
    public synchronized List<String> notes() {
        return List.copyOf(notes);
    }
}
