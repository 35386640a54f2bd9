package org.mortl.internal.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.auto.service.AutoService;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.mortl.api.Monitor;
import org.mortl.internal.study.shots.ModelParcel;
import org.mortl.internal.study.shots.Recording;
import org.mortl.internal.study.shots.ShotContext;
import org.mortl.internal.study.shots.ShotService;

/** Shots and a sweep's points as Spark tasks. The cluster and its size come from {@code spark-submit}. */
@AutoService(ShotService.class)
public final class SparkService implements ShotService {
    private static final String EXECUTOR_OPTIONS = "spark.executor.extraJavaOptions";

    /** Of the launcher's flags, those for the heap, the collector and the log are left to Spark and its user. */
    private static final Pattern NOT_FOR_EXECUTORS = Pattern.compile("^#|^$|^-Xlog|GC$|RAM|NewSize");

    @Override
    public String name() {
        return "spark";
    }

    @Override
    public Session open(ShotContext context, List<Recording> recordings, Monitor monitor) {
        return new SparkShots(connect(monitor), context, recordings);
    }

    @Override
    public ModelSession open(ModelParcel model, Monitor monitor) {
        return new SparkChunks(connect(monitor), model);
    }

    private static Cluster connect(Monitor monitor) {
        SparkConf conf = new SparkConf().setIfMissing("spark.log.level", "WARN");
        conf.set(EXECUTOR_OPTIONS, launcherFlags() + " " + conf.get(EXECUTOR_OPTIONS, ""));
        return new Cluster(new JavaSparkContext(conf), monitor);
    }

    /** What the kernels need. The user's own options come after, and so win. */
    private static String launcherFlags() {
        try {
            return Resources.readLines(Resources.getResource(SparkService.class, "jvm.options"), UTF_8).stream()
                    .filter(line -> !NOT_FOR_EXECUTORS.matcher(line).find())
                    .collect(Collectors.joining(" "));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
