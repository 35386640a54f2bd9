package org.mortl.internal.spark;

import com.google.common.collect.ImmutableMap;
import com.google.common.math.Quantiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;

/** Measures tasks, so that a small run tells what a large one would cost. Medians leave the warm-up out. */
final class TaskMeter extends SparkListener {
    private final List<Double> working = new ArrayList<>();
    private final List<Double> waiting = new ArrayList<>();
    private long resultBytes;
    private int failed;

    @Override
    public synchronized void onTaskEnd(SparkListenerTaskEnd end) {
        if (!end.taskInfo().successful()) {
            failed++;
            return;
        }
        long milliseconds = end.taskMetrics().executorRunTime();
        working.add(milliseconds / 1e3);
        waiting.add((end.taskInfo().duration() - milliseconds) / 1e3);
        resultBytes = Math.max(resultBytes, end.taskMetrics().resultSize());
    }

    synchronized Map<String, Object> figures() {
        return working.isEmpty()
                ? Map.of()
                : ImmutableMap.of(
                        "task_seconds",
                        Quantiles.median().compute(working),
                        "task_overhead_seconds",
                        Quantiles.median().compute(waiting),
                        "task_result_bytes",
                        resultBytes,
                        "failed_tasks",
                        failed);
    }
}
