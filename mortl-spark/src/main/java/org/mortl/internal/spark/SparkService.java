package org.mortl.internal.spark;

import com.google.auto.service.AutoService;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.mortl.api.Monitor;
import org.mortl.internal.study.shots.Recording;
import org.mortl.internal.study.shots.ShotContext;
import org.mortl.internal.study.shots.ShotService;

/** Shots as Spark tasks. The cluster and its size come from {@code spark-submit}. */
@AutoService(ShotService.class)
public final class SparkService implements ShotService {
    private static final String EXECUTOR_OPTIONS = "spark.executor.extraJavaOptions";

    /** What the launcher gives the vector kernels. The user's own options come after, and so win. */
    private static final String VECTOR_OPTIONS = "--add-modules=jdk.incubator.vector -XX:ObjectAlignmentInBytes=64"
            + " -Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0 -XX:-UseFPUForSpilling -XX:PerMethodTrapLimit=1000 ";

    @Override
    public String name() {
        return "spark";
    }

    @Override
    public Session open(ShotContext shotContext, List<Recording> recordings, Monitor monitor) {
        SparkConf conf = new SparkConf().setIfMissing("spark.log.level", "WARN");
        conf.set(EXECUTOR_OPTIONS, VECTOR_OPTIONS + conf.get(EXECUTOR_OPTIONS, ""));
        return new SparkShots(new JavaSparkContext(conf), shotContext, recordings, monitor);
    }
}
