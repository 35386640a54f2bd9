package org.mortl.internal.core.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mortl.api.Sampling;
import org.mortl.api.Traces;
import org.mortl.internal.core.Box;
import org.mortl.internal.core.Lattice;
import org.mortl.internal.core.PointSet;
import org.mortl.internal.core.TraceError;

/** A model that is far cheaper than the full equation, yields its traces a stretch at a time, and can be saved. */
public interface Surrogate extends Model {
    /** Its times, its range and its checked error. */
    Provenance provenance();

    /** The times of the traces. */
    default Sampling time() {
        return provenance().time();
    }

    @Override
    default Box box() {
        return provenance().box();
    }

    @Override
    default Optional<Check> check() {
        return provenance().check();
    }

    @Override
    default List<double[]> seen() {
        return provenance().seen();
    }

    @Override
    default Map<String, Object> choices() {
        return provenance().choices();
    }

    /** The number of traces. */
    int receiverCount();

    /** Begins the traces at α. */
    Cursor open(double[] alpha);

    /** How the traces can be interpolated in α. */
    Smoothness smoothness();

    /** Writes all that evaluating it needs, and the bases if they were kept. */
    void save(Archive archive);

    @Override
    default Traces traces(double[] alpha) {
        double[][] traces = new double[receiverCount()][time().count()];
        open(alpha).addNext(time().count(), traces);
        TraceError.requireFinite(traces);
        return new Traces(time(), traces);
    }

    /** Traces in the making. */
    interface Cursor {
        /** Adds each trace's next {@code count} samples to the start of its array. */
        void addNext(int count, double[][] traces);
    }

    /**
     * Where to sample the traces so as to interpolate them.
     *
     * @param points those that should do
     * @param accuracy the relative error that interpolation may add; 0 if it is exact on these points, and otherwise
     *     they are Chebyshev points and only a first guess
     */
    record Smoothness(PointSet points, double accuracy) {
        /** The points of a first guess. */
        public Lattice lattice() {
            return (Lattice) points;
        }
    }
}
