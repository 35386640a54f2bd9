package org.mortl.study;

import java.util.List;
import java.util.Map;
import org.mortl.api.Grid;
import org.mortl.internal.inversion.minimum.Minimum;
import org.mortl.internal.study.offline.OfflineStage;
import org.mortl.internal.study.search.SearchJob;

/** The step that minimises the misfit J over the range. Each α has one number for each direction. */
public final class LineSearch extends Result {
    private final SearchJob search;
    private final Minimum minimum;

    LineSearch(SearchJob search) {
        super(search.output());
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
        return search.found().start().misfit();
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
        return quantities().values().iterator().next();
    }

    /** Each of the problem's quantities at the best step, by its name. {@link #model} is the first. */
    public Map<String, Grid> quantities() {
        return search.quantities();
    }
}
