package org.mortl.internal.qr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.mortl.api.Basis;
import org.mortl.api.BasisReducer;
import org.mortl.api.InnerProduct;
import org.mortl.api.Monitor;
import org.mortl.api.Snapshot;
import org.mortl.linalg.GramSchmidt;
import org.mortl.linalg.NullSpaceGuard;

/**
 * The paper's recipe. Each order streams through a Gram-Schmidt process of its own; what those keep is sorted by time,
 * then by order, and streams through one more. Beside the kept vectors, only one block of each order is in memory.
 */
final class Selection implements BasisReducer.Reduction {
    private final InnerProduct product;
    private final double epsilon;
    private final NullSpaceGuard guard;
    private final Map<Integer, Sieve> orders = new TreeMap<>();

    Selection(InnerProduct product, double epsilon, Monitor monitor) {
        this.product = product;
        this.epsilon = epsilon;
        guard = new NullSpaceGuard(product, monitor);
    }

    @Override
    public void add(List<Snapshot> block) {
        block.forEach(snapshot ->
                orders.computeIfAbsent(snapshot.order(), order -> new Sieve()).offer(snapshot));
    }

    @Override
    public Basis finish() {
        List<Snapshot> kept = orders.values().stream()
                .flatMap(sieve -> sieve.drain().stream())
                .sorted(Comparator.comparingDouble(Snapshot::time))
                .toList();
        orders.clear();
        // One order's vectors are orthonormal already, and would all pass unchanged.
        if (kept.stream().mapToInt(Snapshot::order).distinct().count() > 1) {
            Sieve merge = new Sieve();
            kept.forEach(merge::offer);
            kept = merge.drain();
        }
        return new Basis(
                kept.stream().map(Snapshot::values).toList(),
                Optional.empty(),
                kept.stream().map(Snapshot::time).toList());
    }

    /** One stream. A kept snapshot's array is overwritten by its basis vector. */
    private final class Sieve {
        private final GramSchmidt process = new GramSchmidt(product, guard, epsilon, 0);
        private final List<Snapshot> waiting = new ArrayList<>();
        private final List<Snapshot> kept = new ArrayList<>();

        void offer(Snapshot snapshot) {
            waiting.add(snapshot);
            if (waiting.size() == GramSchmidt.BLOCK) {
                drain();
            }
        }

        /** Decides on those waiting, and returns all kept so far. */
        List<Snapshot> drain() {
            process.add(waiting.stream().map(Snapshot::values).toList()).forEach(place -> kept.add(waiting.get(place)));
            waiting.clear();
            return kept;
        }
    }
}
