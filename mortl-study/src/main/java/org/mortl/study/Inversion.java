package org.mortl.study;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.mortl.api.Grid;
import org.mortl.internal.study.invert.HistoryRow;
import org.mortl.internal.study.invert.InvertJob;

/** The model that an inversion ended with, and how its misfit fell. */
public final class Inversion extends Result {
    private final InvertJob run;

    Inversion(InvertJob run) {
        super(run.output());
        this.run = run;
    }

    /** The problem's quantity, such as the velocity, in the best model. */
    public Grid model() {
        return quantities().values().iterator().next();
    }

    /** Each of the problem's quantities in the best model, by its name. {@link #model} is the first. */
    public Map<String, Grid> quantities() {
        return run.quantities();
    }

    /** The iterations done, in all stages. */
    public int iterations() {
        return HistoryRow.last(run.history()).iteration();
    }

    /** J of the starting model, unfiltered. */
    public double misfitStart() {
        return run.history().get(0).unfiltered();
    }

    /** J of the best model, unfiltered. */
    public double misfit() {
        return HistoryRow.last(run.history()).unfiltered();
    }

    /** For each stage that was begun, J in its band: at its start, and after each of its iterations. */
    public List<double[]> stageMisfits() {
        return IntStream.rangeClosed(1, HistoryRow.last(run.history()).stage())
                .mapToObj(stage -> run.history().stream()
                        .filter(entry -> entry.stage() == stage)
                        .mapToDouble(HistoryRow::misfit)
                        .toArray())
                .toList();
    }

    /**
     * One of {@code iterations done}, {@code converged}, {@code no progress}, {@code zero gradient} and {@code line
     * search failed}.
     */
    public String stoppedBecause() {
        return run.reason();
    }
}
