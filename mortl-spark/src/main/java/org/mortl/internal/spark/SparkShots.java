package org.mortl.internal.spark;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.apache.spark.broadcast.Broadcast;
import org.mortl.internal.study.shots.Recording;
import org.mortl.internal.study.shots.ShotContext;
import org.mortl.internal.study.shots.ShotJob;
import org.mortl.internal.study.shots.ShotService;

/**
 * One case on a cluster, with a task for each shot. The case is broadcast once and the model for each job. Each shot's
 * traces are a broadcast of their own, so an executor fetches only those that it works on, and then keeps them.
 */
final class SparkShots implements ShotService.Session {
    private final Cluster cluster;
    private final Broadcast<ShotContext.Parcel> parcel;
    private final List<Broadcast<Recording>> recordings;

    SparkShots(Cluster cluster, ShotContext context, List<Recording> recordings) {
        this.cluster = cluster;
        parcel = cluster.share(context.pack());
        this.recordings = recordings.stream().map(cluster::share).toList();
    }

    @Override
    public int slots() {
        return cluster.slots();
    }

    @Override
    public <T extends Serializable> List<T> run(ShotJob<T> job, int from, int to, Runnable afterEach) {
        Broadcast<ShotContext.Parcel> context = parcel;
        List<T> results = cluster.map(
                recordings.subList(from, to),
                to - from,
                (shot, threads) ->
                        job.prepare(context.value().unpack(), threads).apply(shot.value()));
        results.forEach(result -> afterEach.run());
        return results;
    }

    @Override
    public Map<String, Object> figures() {
        return cluster.figures();
    }

    @Override
    public void close() {
        cluster.close();
    }
}
