package org.mortl.internal.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.mortl.api.ComputationException;
import org.mortl.api.Monitor;
import org.mortl.internal.study.shots.Recording;
import org.mortl.internal.study.shots.ShotContext;
import org.mortl.internal.study.shots.ShotJob;
import org.mortl.internal.study.shots.ShotService;

/**
 * One case on a cluster, with a task for each shot. The case is broadcast once and the model for each job. Each shot's
 * traces are a broadcast of their own, so an executor fetches only those that it works on, and then keeps them.
 */
final class SparkShots implements ShotService.Session {
    private final JavaSparkContext context;
    private final Broadcast<ShotContext.Parcel> parcel;
    private final List<Broadcast<Recording>> recordings;
    private final Monitor monitor;
    private final TaskMeter meter = new TaskMeter();
    private final Set<String> kernels = new TreeSet<>();

    private record Reply<T extends Serializable>(T result, String kernels) implements Serializable {}

    SparkShots(JavaSparkContext context, ShotContext shotContext, List<Recording> recordings, Monitor monitor) {
        this.context = context;
        this.monitor = monitor;
        parcel = context.broadcast(shotContext.pack());
        this.recordings = recordings.stream().map(context::broadcast).toList();
        context.sc().addSparkListener(meter);
    }

    @Override
    public int slots() {
        return context.defaultParallelism();
    }

    @Override
    public <T extends Serializable> List<T> run(ShotJob<T> job, int from, int to, Runnable afterEach) {
        List<T> results = new ArrayList<>();
        for (Reply<T> reply : collect(job, recordings.subList(from, to))) {
            results.add(reply.result());
            kernels.add(reply.kernels());
            afterEach.run();
        }
        if (kernels.contains("scalar")) {
            monitor.warn("an executor runs the slower scalar kernels; check spark.executor.extraJavaOptions");
        }
        return results;
    }

    @Override
    public Map<String, Object> figures() {
        Map<String, Object> figures = new LinkedHashMap<>(meter.figures());
        figures.put("executor_kernels", String.join(", ", kernels));
        return figures;
    }

    @Override
    public void close() {
        context.close();
    }

    /** Spark returns results in the order of the partitions, whichever task ends first or is run again. */
    private <T extends Serializable> List<Reply<T>> collect(ShotJob<T> job, List<Broadcast<Recording>> shots) {
        Broadcast<ShotContext.Parcel> shotContext = parcel;
        Broadcast<ShotJob<T>> work = context.broadcast(job);
        // A task may be given a fraction of a core.
        int threads = (int) Math.max(1, Math.ceil(context.getConf().getDouble("spark.task.cpus", 1)));
        try {
            List<Reply<T>> replies = context.parallelize(new ArrayList<>(shots), shots.size())
                    .map(shot -> new Reply<>(
                            work.value()
                                    .prepare(shotContext.value().unpack(), threads)
                                    .apply(shot.value()),
                            ShotContext.kernels()))
                    .collect();
            work.destroy();
            return replies;
        } catch (Exception e) {
            // Scala throws its checked SparkException without declaring it. Its message goes on with a stack trace.
            throw new ComputationException(
                    "Spark gave up on a shot, and --resume goes on from the last iteration: "
                            + String.valueOf(e.getMessage()).lines().findFirst().orElse(""),
                    e);
        }
    }
}
