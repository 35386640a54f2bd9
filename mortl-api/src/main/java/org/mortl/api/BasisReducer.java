package org.mortl.api;

import java.util.List;

/** Compresses snapshots into an orthonormal basis. Chosen by {@code reduction.reducer}. */
public interface BasisReducer extends Plugin {
    /**
     * Begins one basis by the user's recipe: each order is reduced alone and the results are merged, both cut as the
     * reducer's own settings say. The basis is orthonormal to 1e-10.
     */
    Reduction begin(InnerProduct product, Settings settings, Monitor monitor);

    /**
     * A basis from which no snapshot lies further than {@code accuracy} times the norm of the largest one. This serves
     * a requested tolerance, where speed counts: the basis may stay unformed, and need only be orthonormal to 1e-2.
     */
    Basis span(List<double[]> snapshots, InnerProduct product, double accuracy);

    /** One basis in the making. */
    interface Reduction {
        /** Takes the next snapshots, in order of time. Their arrays now belong to the reducer. */
        void add(List<Snapshot> block);

        /** The basis of all that was added; empty if every snapshot had norm zero. */
        Basis finish();
    }
}
