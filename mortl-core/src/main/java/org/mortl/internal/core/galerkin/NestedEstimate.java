package org.mortl.internal.core.galerkin;

import java.util.List;
import org.mortl.internal.core.model.Archive;

/**
 * An estimate where there is no proof: the distance to the model on fewer of the basis vectors, whose error is the
 * larger.
 *
 * @param coarse that smaller model
 * @param floor the relative error that both share, as full solves measured it
 */
public record NestedEstimate(SmallSystem coarse, double floor) implements ErrorMeasure {
    @Override
    public double distance(Response response, List<double[][]> traces) {
        return ErrorMeasure.between(
                        traces, coarse.roughlyAt(response.point(), floor).traces())
                + floor * ErrorMeasure.norm(traces);
    }

    @Override
    public void save(Archive archive) {
        archive.put("coarse", coarse.size());
        archive.put("floor", floor);
    }
}
