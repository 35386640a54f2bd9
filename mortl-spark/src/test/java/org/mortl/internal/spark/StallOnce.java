package org.mortl.internal.spark;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.apache.spark.TaskContext;
import org.apache.spark.api.plugin.DriverPlugin;
import org.apache.spark.api.plugin.ExecutorPlugin;
import org.apache.spark.api.plugin.SparkPlugin;

/**
 * For {@code .ci/check-spark}: the executor that first takes one chosen task leaves the file {@code stalled} in its
 * folder, and waits to be killed. So a worker always dies with work in hand, however fast or slow the machine is.
 */
public final class StallOnce implements SparkPlugin {
    @Override
    public DriverPlugin driverPlugin() {
        return new DriverPlugin() {};
    }

    @Override
    public ExecutorPlugin executorPlugin() {
        return new ExecutorPlugin() {
            @Override
            public void onTaskStart() {
                TaskContext task = TaskContext.get();
                if (task.stageId() == 2 && task.partitionId() == 0 && task.attemptNumber() == 0) {
                    stall();
                }
            }
        };
    }

    private static void stall() {
        try {
            Files.createFile(Path.of("stalled"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Uninterruptibles.sleepUninterruptibly(Duration.ofMinutes(10));
    }
}
