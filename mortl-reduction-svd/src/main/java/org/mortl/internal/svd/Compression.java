package org.mortl.internal.svd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import org.mortl.api.Basis;
import org.mortl.api.BasisReducer;
import org.mortl.api.InnerProduct;
import org.mortl.api.Monitor;
import org.mortl.api.Snapshot;
import org.mortl.linalg.NullSpaceGuard;

/**
 * Decomposes each order's snapshots, unscaled, and then the orders' modes together. A mode enters that merge times its
 * singular value, relative to the first of its order. All snapshots are held until the end.
 */
final class Compression implements BasisReducer.Reduction {
    private static final String STAGE = "singular vectors";

    private final RandomizedSvd svd;
    private final Cut cut;
    private final Monitor monitor;
    private final NavigableMap<Integer, List<double[]>> orders = new TreeMap<>();

    Compression(InnerProduct product, Cut cut, Monitor monitor) {
        svd = new RandomizedSvd(product, new NullSpaceGuard(product, monitor), cut);
        this.cut = cut;
        this.monitor = monitor;
    }

    @Override
    public void add(List<Snapshot> block) {
        block.forEach(snapshot -> orders.computeIfAbsent(snapshot.order(), order -> new ArrayList<>())
                .add(snapshot.values()));
    }

    @Override
    public Basis finish() {
        List<RandomizedSvd.Modes> perOrder = new ArrayList<>();
        int parts = orders.size() == 1 ? 1 : orders.size() + 1;
        DoubleConsumer progress = share -> monitor.progress(STAGE, (perOrder.size() + share) / parts);
        progress.accept(0);
        while (!orders.isEmpty()) {
            perOrder.add(svd.of(orders.pollFirstEntry().getValue(), progress));
        }
        List<double[]> vectors =
                (perOrder.size() == 1 ? perOrder.get(0) : svd.of(weighted(perOrder), progress)).vectors();
        monitor.progress(STAGE, 1);
        cut.rank()
                .filter(rank -> rank > vectors.size())
                .ifPresent(rank -> monitor.warn("reduction.rank is " + rank + ", but the snapshots span only "
                        + vectors.size() + " dimensions, so the basis has " + vectors.size() + " vectors"));
        return Basis.formed(vectors);
    }

    private static List<double[]> weighted(List<RandomizedSvd.Modes> perOrder) {
        List<double[]> weighted = new ArrayList<>();
        for (RandomizedSvd.Modes modes : perOrder) {
            for (int j = 0; j < modes.values().length; j++) {
                double weight = modes.values()[j] / modes.values()[0];
                double[] mode = modes.vectors().get(j);
                Arrays.setAll(mode, i -> weight * mode[i]);
            }
            weighted.addAll(modes.vectors());
        }
        return weighted;
    }
}
