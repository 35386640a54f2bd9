package org.mortl.internal.analysis.calibration;

import java.util.Arrays;
import java.util.List;
import org.mortl.api.ComputationException;
import org.mortl.api.Traces;
import org.mortl.internal.analysis.Shots;
import org.mortl.internal.core.ParameterBox.Parameter;
import org.mortl.internal.core.model.BoxModel;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * The residual over the unit box, in which each parameter is a share of its range, on its own scale.
 *
 * @param defect what is added to the model's traces; none, or a full solve less the model at some point
 */
record Landscape(BoxModel model, Records records, List<Traces> defect) {
    /** A point, and the squared norm of its residual. */
    record Place(double[] shares, double cost) {}

    /** The cost is infinite where the model is singular. */
    Place at(double[] shares) {
        try {
            double[] residual = residual(shares);
            return new Place(shares, Vectors.dot(residual, residual));
        } catch (ComputationException singular) {
            return new Place(shares, Double.POSITIVE_INFINITY);
        }
    }

    double[] residual(double[] shares) {
        return records.residual(traces(shares));
    }

    Linearisation linearised(double[] shares) {
        double[] point = model.parameters().at(shares);
        List<Traces> traces = traces(shares);
        List<List<Traces>> slopes = model.slopes(point);
        double[][] columns = new double[shares.length][];
        for (int k = 0; k < columns.length; k++) {
            Parameter one = model.parameters().parameters().get(k);
            columns[k] = records.slope(traces, slopes.get(k));
            // A formula such as sqrt(k) has no slope at the end of its range; the damped steps go on without it.
            if (!Double.isFinite(Vectors.largest(columns[k]))) {
                Arrays.fill(columns[k], 0);
            }
            Vectors.scale(
                    one.logarithmic() ? point[k] * Math.log(one.upper() / one.lower()) : one.upper() - one.lower(),
                    columns[k]);
        }
        return Linearisation.of(columns, records.residual(traces));
    }

    /** The landscape of a model that gives exactly these traces at this point. */
    Landscape through(double[] shares, List<Traces> exact) {
        return new Landscape(
                model,
                records,
                Shots.sum(exact, -1, model.traces(model.parameters().at(shares))));
    }

    private List<Traces> traces(double[] shares) {
        List<Traces> traces = model.traces(model.parameters().at(shares));
        return defect.isEmpty() ? traces : Shots.sum(traces, 1, defect);
    }
}
