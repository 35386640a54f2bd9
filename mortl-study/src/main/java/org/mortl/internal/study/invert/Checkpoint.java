package org.mortl.internal.study.invert;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mortl.internal.core.model.Archive;
import org.mortl.internal.inversion.Fit;
import org.mortl.internal.inversion.descent.Iterate;
import org.mortl.internal.inversion.descent.Point;
import org.mortl.internal.io.store.Store;

/**
 * An inversion between two iterations: all that it needs to go on exactly as it would have.
 *
 * @param fingerprint what the case was; see {@link Fingerprint}
 * @param iterate the model, its gradient and the optimizer's memory
 * @param history the lines so far, of which there is at least one
 * @param delivered whether the run has ended and its results were written
 */
record Checkpoint(Map<String, String> fingerprint, Iterate iterate, List<HistoryRow> history, boolean delivered) {
    static final String FILE = "inversion.checkpoint";

    private static final String KIND = "checkpoint";
    private static final int VERSION = 1;
    private static final double LEAST_GAIN = 1e-8;

    /** A run that lowers the misfit by less than this share has gained nothing. */
    private static final double LEAST_PROGRESS = 1e-3;

    static Checkpoint read(Path file) {
        Store store = Store.read(file, KIND, VERSION);
        Archive archive = new Archive(store.arrays(), "");
        List<HistoryRow> history =
                Arrays.stream(archive.matrix("history")).map(HistoryRow::of).toList();
        HistoryRow last = HistoryRow.last(history);
        Point point = new Point(store.array("theta"), new Fit(last.misfit(), last.unfiltered(), store.array("slope")));
        return new Checkpoint(
                store.texts(),
                new Iterate(point, archive.vectors("memory"), store.array("gain")[0]),
                history,
                archive.count("delivered") == 1);
    }

    void write(Path file) {
        Map<String, double[]> arrays = new LinkedHashMap<>();
        Archive archive = new Archive(arrays, "");
        archive.put("theta", variables());
        archive.put("slope", iterate.point().fit().slope());
        archive.putVectors("memory", iterate.memory());
        archive.put("gain", iterate.gain());
        archive.putMatrix("history", history.stream().map(HistoryRow::row).toArray(double[][]::new));
        archive.put("delivered", delivered ? 1 : 0);
        new Store(KIND, VERSION, arrays, fingerprint).write(file);
    }

    /** The model, in the quantities' variables. With one quantity that is θ. */
    double[] variables() {
        return iterate.point().theta();
    }

    HistoryRow last() {
        return HistoryRow.last(history);
    }

    /** Whether the last iteration gained so little that the stage has reached its minimum. */
    boolean hasConverged() {
        return doneInStage() > 0
                && last().misfit()
                        > (1 - LEAST_GAIN) * history.get(history.size() - 2).misfit();
    }

    /** Whether the unfiltered misfit has fallen or, in a run that never works on that one, the misfit of any stage. */
    boolean hasGained(boolean endsUnfiltered) {
        return last().unfiltered() <= (1 - LEAST_PROGRESS) * history.get(0).unfiltered()
                || (!endsUnfiltered
                        && history.stream()
                                .anyMatch(row -> row.misfit() <= (1 - LEAST_PROGRESS) * startOf(row.stage())));
    }

    private double startOf(int stage) {
        return history.stream()
                .filter(row -> row.stage() == stage)
                .findFirst()
                .orElseThrow()
                .misfit();
    }

    /** The iterations done in the present stage. */
    long doneInStage() {
        return history.stream().filter(entry -> entry.stage() == last().stage()).count() - 1;
    }
}
