package org.mortl.internal.core.greedy;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.mortl.internal.core.affine.Sampler;
import org.mortl.internal.linalg.threads.Workers;

/** Looks for the point where a model is worst: among fresh points, and those that were bad the last time. */
final class Candidates {
    /** How many fresh points are tried for each one kept. */
    private static final int FRESH_PER_KEPT = 2;

    private final Sampler sampler;
    private final Workers workers;
    private List<double[]> kept = List.of();

    Candidates(Sampler sampler, Workers workers) {
        this.sampler = sampler;
        this.workers = workers;
    }

    /** So many fresh points, after the ones kept. */
    List<double[]> draw(int fresh) {
        return Stream.concat(kept.stream(), sampler.draw(fresh).stream())
                .map(Doubles::asList)
                .distinct()
                .map(Doubles::toArray)
                .toList();
    }

    /**
     * The worst of them.
     *
     * @param keep how many fresh points an ordinary search tries, which sets how many are kept
     */
    Score worst(Function<double[], Score> indicator, int fresh, int keep) {
        List<double[]> points = draw(fresh);
        List<Score> scores = new ArrayList<>(workers.map(points.size(), k -> indicator.apply(points.get(k))));
        scores.sort(Comparator.comparingDouble(Score::value).reversed());
        kept = scores.stream().limit(keep / FRESH_PER_KEPT).map(Score::point).toList();
        return scores.get(0);
    }
}
