package org.mortl.internal.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import org.mortl.api.ComputationException;
import org.mortl.api.InputException;
import org.mortl.api.Monitor;
import org.mortl.internal.study.shots.ShotContext;

/** One Spark application, which maps work over pieces and measures it. Several threads may use it at once. */
final class Cluster implements AutoCloseable {
    private final JavaSparkContext context;
    private final Monitor monitor;
    private final double coresOfTask;
    private final TaskMeter meter = new TaskMeter();
    private final Set<String> kernels = new ConcurrentSkipListSet<>();

    /** What an executor does with one piece, on so many threads. */
    interface Work<P, T> extends Serializable {
        T on(P piece, int threads);
    }

    /** A refusal comes back as a value. Thrown, it would be tried again, and reach the driver as a stack trace. */
    private record Reply<T>(@Nullable T result, @Nullable RuntimeException refusal, String kernels)
            implements Serializable {
        static <P, T> Reply<T> of(Work<P, T> work, P piece, int threads) {
            try {
                return new Reply<>(work.on(piece, threads), null, ShotContext.kernels());
            } catch (InputException e) {
                return new Reply<>(null, new InputException(reworded(e)), ShotContext.kernels());
            } catch (ComputationException e) {
                return new Reply<>(null, new ComputationException(reworded(e)), ShotContext.kernels());
            }
        }

        private static String reworded(RuntimeException refusal) {
            return String.valueOf(refusal.getMessage()).replace("JAVA_OPTS=-Xmx", "--executor-memory ");
        }
    }

    Cluster(JavaSparkContext context, Monitor monitor) {
        this.context = context;
        this.monitor = monitor;
        // A task may be given a fraction of a core.
        coresOfTask = context.getConf().getDouble("spark.task.cpus", 1);
        context.sc().addSparkListener(meter);
    }

    /** How many tasks can run at once. */
    int slots() {
        return (int) Math.max(1, context.defaultParallelism() / coresOfTask);
    }

    /** A value that each executor fetches when it first needs it, and then keeps. */
    <T> Broadcast<T> share(T value) {
        return context.broadcast(value);
    }

    /** The pieces' results in their order, whichever of so many tasks ends first or is run again. */
    <P, T> List<T> map(List<P> pieces, int tasks, Work<P, T> work) {
        List<T> results = new ArrayList<>();
        for (Reply<T> reply : collect(pieces, tasks, work)) {
            if (reply.refusal() != null) {
                throw reply.refusal();
            }
            results.add(Objects.requireNonNull(reply.result()));
            kernels.add(reply.kernels());
        }
        if (kernels.contains("scalar")) {
            monitor.warn("an executor runs the slower scalar kernels; check spark.executor.extraJavaOptions");
        }
        return results;
    }

    /** What its tasks have taken, for the summary. */
    Map<String, Object> figures() {
        Map<String, Object> figures = new LinkedHashMap<>(meter.figures());
        figures.put("executor_kernels", String.join(", ", kernels));
        return figures;
    }

    @Override
    public void close() {
        context.close();
    }

    private <P, T> List<Reply<T>> collect(List<P> pieces, int tasks, Work<P, T> work) {
        Broadcast<Work<P, T>> shared = share(work);
        int threads = (int) Math.ceil(coresOfTask);
        try {
            List<Reply<T>> replies = context.parallelize(new ArrayList<>(pieces), tasks)
                    .map(piece -> Reply.of(shared.value(), piece, threads))
                    .collect();
            shared.destroy();
            return replies;
        } catch (Exception e) {
            // Scala throws its checked SparkException without declaring it. Its message goes on with a stack trace.
            throw new ComputationException(
                    "Spark gave up (an inversion goes on from its last iteration with --resume): "
                            + String.valueOf(e.getMessage()).lines().findFirst().orElse(""),
                    e);
        }
    }
}
