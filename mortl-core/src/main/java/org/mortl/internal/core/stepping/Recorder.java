package org.mortl.internal.core.stepping;

import java.util.Arrays;
import java.util.List;
import org.mortl.api.SparseVector;
import org.mortl.internal.core.Stage;
import org.mortl.internal.linalg.products.Mixing;
import org.mortl.internal.linalg.stencil.Layout;
import org.mortl.internal.linalg.stencil.Wavefront;

/** Writes a march's traces: notes the unknowns that receivers read as rows pass, and combines them block by block. */
final class Recorder implements March.Watcher {
    private final int[] firstInRow;
    private final int[] places;
    private final List<SparseVector> shapes;

    /** The unknowns at each step of a run, side by side so that a step touches little cache; and the transpose. */
    private final double[][] noted;

    private final double[][] block;

    private final double[][] traces;
    private final Stage stage;
    private int recorded;

    /** Records from the level after {@code firstLevel}, and that level too from {@code start} unless it is −1. */
    Recorder(Layout layout, List<SparseVector> receivers, int samples, int firstLevel, double[] start, Stage stage) {
        this.stage = stage;
        Receivers read = Receivers.of(receivers);
        int[] unknowns = read.unknowns();
        firstInRow = layout.firstInRow(unknowns);
        places = Arrays.stream(unknowns).map(layout::index).toArray();
        shapes = read.shapes();
        noted = new double[Wavefront.MOST_STEPS][unknowns.length];
        block = new double[unknowns.length][Wavefront.MOST_STEPS];
        traces = new double[receivers.size()][samples];
        recorded = -1;
        if (firstLevel == 0) {
            rows(0, 0, layout.rows(), start);
            combine(0);
        }
    }

    double[][] traces() {
        return traces;
    }

    @Override
    public void rows(int level, int from, int to, double[] field) {
        double[] values = noted[level - recorded - 1];
        for (int slot = firstInRow[from], end = firstInRow[to]; slot < end; slot++) {
            values[slot] = field[places[slot]];
        }
    }

    @Override
    public void reached(int level) {
        stage.advance(level - recorded);
        combine(level);
    }

    /** A row that was skipped has never been written, so its slots still hold zeros. */
    private void combine(int level) {
        Mixing.transpose(noted, level - recorded, places.length, block);
        for (int receiver = 0; receiver < traces.length; receiver++) {
            Mixing.mix(shapes.get(receiver), block, 0, traces[receiver], recorded + 1, level - recorded);
        }
        recorded = level;
    }
}
