package org.mortl.internal.spark;

import org.apache.spark.TaskContext;
import org.apache.spark.api.plugin.DriverPlugin;
import org.apache.spark.api.plugin.ExecutorPlugin;
import org.apache.spark.api.plugin.SparkPlugin;

/** For {@code .ci/check-spark}: the executor that first takes one chosen task dies on the spot. */
public final class CrashOnce implements SparkPlugin {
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
                    Runtime.getRuntime().halt(1);
                }
            }
        };
    }
}
