package org.mortl.internal.spark;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.broadcast.Broadcast;
import org.mortl.internal.analysis.sweep.Chunks;
import org.mortl.internal.study.shots.ModelParcel;
import org.mortl.internal.study.shots.ShotService;

/** One model on a cluster. It is broadcast once, and a task takes several chunks, since one can be over in no time. */
final class SparkChunks implements ShotService.ModelSession {
    private final Cluster cluster;
    private final Broadcast<ModelParcel> parcel;

    SparkChunks(Cluster cluster, ModelParcel model) {
        this.cluster = cluster;
        parcel = cluster.share(model);
    }

    @Override
    public int slots() {
        return cluster.slots();
    }

    @Override
    public <T extends Serializable> List<T> run(Chunks<T> work, int from, int to) {
        Broadcast<ModelParcel> model = parcel;
        return cluster.map(
                IntStream.range(from, to).boxed().toList(),
                Math.min(to - from, slots()),
                (chunk, threads) -> work.run(model.value().unpack(), chunk));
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
