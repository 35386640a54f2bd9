package org.mortl.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mortl.api.Grid;
import org.mortl.internal.inversion.Minimum;
import org.mortl.internal.study.fields.Nodes;
import org.mortl.internal.study.offline.OfflineStage;
import org.mortl.internal.study.output.Exports;
import org.mortl.internal.study.output.JobOutput;
import org.mortl.internal.study.output.Reports;
import org.mortl.internal.study.search.SearchJob;
import org.mortl.internal.study.setup.JobLog;

/** The step that minimises the misfit J over the range. Each α has one number for each direction. */
public final class LineSearch extends Result {
    private final SearchJob search;
    private final Minimum minimum;

    LineSearch(SearchJob search, JobLog log) {
        super(output(search, log));
        this.search = search;
        minimum = search.found().minimum();
    }

    /** The best step, refined between the points. */
    public double[] alpha() {
        return minimum.alpha().clone();
    }

    /** The best of the points. */
    public double[] alphaGrid() {
        return minimum.alphaGrid().clone();
    }

    /** J at the best step. */
    public double misfit() {
        return minimum.misfit();
    }

    /** J at α = 0. */
    public double misfitStart() {
        return search.found().misfitStart();
    }

    /** Whether the best step lies at an end of the range, so that a better one may lie beyond. */
    public boolean atRangeEnd() {
        return minimum.atRangeEnd();
    }

    /** The α that were tried. */
    public List<double[]> points() {
        return minimum.points();
    }

    /** J at each of the points. */
    public double[] misfits() {
        return minimum.misfits();
    }

    /** The size of the largest basis of any shot and window; 0 for a method that has none. */
    public int basisSize() {
        return OfflineStage.basisSize(search.models());
    }

    /** The trace error against a full solve that the basis was not built from. */
    public double checkedError() {
        return search.found().check().error();
    }

    /** The problem's quantity, such as the velocity, at the best step. */
    public Grid model() {
        return search.model();
    }

    private static JobOutput output(SearchJob search, JobLog log) {
        Minimum minimum = search.found().minimum();
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("alpha", JobOutput.alpha(minimum.alpha()));
        figures.put("alpha_grid", JobOutput.alpha(minimum.alphaGrid()));
        figures.put("misfit", minimum.misfit());
        figures.put("misfit_start", search.found().misfitStart());
        figures.put("at_range_end", minimum.atRangeEnd());
        figures.put("basis_size", OfflineStage.basisSize(search.models()));
        figures.put("checked_error", search.found().check().error());
        Nodes nodes = search.offline().setup().resolved().problem().nodes();
        return new JobOutput(search.offline().origin(log), "line-search", figures)
                .choosing(search.models().get(0).choices())
                .writing(folder -> Exports.misfits(folder.resolve("misfit.csv"), minimum))
                .writing(folder ->
                        Exports.grid(folder.resolve("model.npy"), search.model().values(), nodes))
                .reporting(page -> Reports.search(page, search));
    }
}
