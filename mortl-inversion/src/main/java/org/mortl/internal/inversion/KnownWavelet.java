package org.mortl.internal.inversion;

import java.util.Collections;
import java.util.List;
import org.mortl.api.Monitor;
import org.mortl.api.Traces;
import org.mortl.internal.core.model.Surrogate;
import org.mortl.internal.linalg.threads.Workers;

/** The misfit of the traces as they are computed. A shot's one sum is its J. */
record KnownWavelet() implements Misfit {
    @Override
    public double[] sums(Traces computed, Observation observed, LowPass band) {
        return new double[] {observed.misfit(computed, band)};
    }

    @Override
    public Curve curve(Surrogate model, Observation observed, LowPass band, Workers workers, Monitor monitor) {
        return PiecewiseCurve.of(model, workers, section -> MisfitForm.of(section, observed, band, workers, monitor));
    }

    @Override
    public Agreement agreement(List<double[]> sums) {
        return new Agreement(
                Collections.nCopies(sums.size(), Match.IDENTITY),
                sums.stream().mapToDouble(shot -> shot[0]).toArray());
    }

    @Override
    public boolean couplesShots() {
        return false;
    }
}
