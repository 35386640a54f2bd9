package org.mortl.internal.analysis.sweep;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.mortl.internal.core.model.BoxModel;

/**
 * The model's error bound at a sweep's first points. A bound costs several times what the traces do.
 *
 * @param points how many were looked at
 * @param beyond how many of those exceed the tolerance
 * @param worst the largest bound
 * @param where its point
 * @param certified whether every bound is a proof
 */
public record BoundCheck(int points, long beyond, double worst, double[] where, boolean certified) {
    private static final int CHUNK = 16;
    private static final int CHUNKS = 16;

    private record Found(double[] point, double bound, boolean certified) implements Serializable {}

    private record Bounds(Samples samples) implements Chunks<Found[]> {
        @Override
        public Found[] run(BoxModel model, int chunk) {
            return samples.points(model.parameters(), chunk * CHUNK, (chunk + 1) * CHUNK).stream()
                    .map(point -> {
                        BoxModel.Bounded bounded = model.evaluate(point);
                        return new Found(point, bounded.bound(), bounded.certified());
                    })
                    .toArray(Found[]::new);
        }
    }

    /** Looks at them. */
    public static BoundCheck of(Samples samples, double tolerance, ChunkRunner runner) {
        List<Found> all = new ArrayList<>();
        runner.forEach(new Bounds(samples), 0, CHUNKS, chunk -> all.addAll(List.of(chunk)));
        Found worst = Collections.max(all, Comparator.comparingDouble(Found::bound));
        return new BoundCheck(
                all.size(),
                all.stream().filter(found -> !(found.bound() <= tolerance)).count(),
                worst.bound(),
                worst.point(),
                all.stream().allMatch(Found::certified));
    }
}
