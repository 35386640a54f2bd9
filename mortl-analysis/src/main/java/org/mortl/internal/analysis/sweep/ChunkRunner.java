package org.mortl.internal.analysis.sweep;

import java.io.Serializable;
import java.util.List;
import java.util.function.Consumer;
import org.mortl.internal.core.model.BoxModel;
import org.mortl.internal.linalg.threads.Workers;

/** A place where chunks run on one model. */
public interface ChunkRunner {
    /** The results of so many chunks for each slot are held at once. */
    int HELD = 4;

    /** This machine's threads. */
    static ChunkRunner on(BoxModel model, Workers workers) {
        return new ChunkRunner() {
            @Override
            public int slots() {
                return workers.threads();
            }

            @Override
            public <T extends Serializable> List<T> run(Chunks<T> work, int from, int to) {
                return workers.map(to - from, k -> work.run(model, from + k));
            }
        };
    }

    /** How many chunks can run at once. */
    int slots();

    /** The results of the chunks {@code from} to {@code to} − 1, in their order. */
    <T extends Serializable> List<T> run(Chunks<T> work, int from, int to);

    /** Hands over the same results, holding few at a time. Their order is fixed, so sums do not depend on the slots. */
    default <T extends Serializable> void forEach(Chunks<T> work, int from, int to, Consumer<T> consumer) {
        for (int first = from; first < to; first += HELD * slots()) {
            run(work, first, Math.min(to, first + HELD * slots())).forEach(consumer);
        }
    }
}
