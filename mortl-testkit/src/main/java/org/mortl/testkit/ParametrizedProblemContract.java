package org.mortl.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.mortl.api.Equation;
import org.mortl.api.Inputs;
import org.mortl.api.Medium;
import org.mortl.api.Monitor;
import org.mortl.api.ParametrizedProblem;
import org.mortl.api.Settings;
import org.mortl.internal.core.full.Adjoint;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.threads.Workers;

/**
 * What every {@link ParametrizedProblem} must do: state an equation from which true derivatives and a true adjoint
 * follow.
 *
 * <p>The kit brings a space and a scheme, so a test needs no other plugin: linear elements on the line from 0 to 1 m,
 * with the boundaries {@code left} and {@code right}, and backward differences. Settings with a {@code mesh} table or a
 * {@code time.integrator} choose plugins from the class path instead. That is also how to test a problem at rest
 * ({@code steady}) or in frequency ({@code harmonic}). The kit places the source and the receivers, unless the equation
 * has shots and outputs of its own.
 */
public abstract class ParametrizedProblemContract extends PluginContract<ParametrizedProblem> {
    private static final int HIGHEST_ORDER = 3;
    /** A remainder below this share of the traces is not told from their rounding. */
    private static final double ROUNDING = 1e-10;

    /** For a plugin's test to extend. */
    protected ParametrizedProblemContract() {
        super(ParametrizedProblem.class);
    }

    /** The problem's own keys, with {@code time.step_s} and {@code time.steps} for a run of some hundred steps. */
    protected abstract Settings settings();

    /** A usual value of the problem's quantity, other than 0. The kit varies the model around it. */
    protected double typicalValue() {
        throw new AssertionError("the test of a problem with a model must override typicalValue() or typicalValues()");
    }

    /** The same for each of several quantities. */
    protected double[] typicalValues() {
        return plugin().medium().size() == 0 ? new double[0] : new double[] {typicalValue()};
    }

    /** The named parameters that the case is to have, each with a usual value. The kit varies them around it. */
    protected Map<String, Double> typicalParameters() {
        return Map.of();
    }

    /** What stands in for the files that the settings name. */
    protected Inputs inputs() {
        return Inputs.none();
    }

    @Test
    void quantityMapsToThetaAndBack() {
        Medium medium = plugin().medium();
        for (double share : new double[] {0.8, 1, 1.25}) {
            double[] values =
                    Arrays.stream(typicalValues()).map(value -> share * value).toArray();
            double[] theta = Trial.theta(medium, values);
            for (int k = 0; k < values.length; k++) {
                assertThat(medium.values(theta).get(k)[0])
                        .as("%s, by way of θ", medium.quantities().get(k).name())
                        .isCloseTo(values[k], withinPercentage(1e-9));
            }
            assertThat(medium.faults(medium.variables(theta)))
                    .as("the faults of %s", Arrays.toString(values))
                    .isEmpty();
        }
    }

    @Test
    void formsAreSymmetricAndMatchTheirSensitivities() {
        Trial trial = trial();
        Equation equation = trial.dynamics().equation();
        FormChecks checks = new FormChecks(equation.space());
        equation.terms().forEach(term -> checks.check("a term on the " + term.derivative(), term.form()));
        trial.shot().loads().forEach(load -> checks.check("a load", load.form()));
        equation.outputs()
                .forEach(output ->
                        output.parts().forEach(part -> checks.check("the output " + output.name(), part.form())));
    }

    @Test
    void tracesDependOnTheta() {
        Trial trial = trial();
        assumeTrue(trial.family().theta().length > 0, "the problem has neither a model nor named parameters");
        double[] traces = trial.traces(0, 0);
        assertThat(Math.sqrt(Vectors.squaredDistance(trial.traces(1, 1), traces)))
                .as("the change of the traces with θ")
                .isGreaterThan(1e-6 * Vectors.norm(traces));
    }

    /** With two directions, along their diagonal, so that every cross derivative counts. */
    @Test
    void taylorRemaindersFallAtTheirOrder() {
        Trial trial = trial();
        double[][] series = trial.diagonalSeries(HIGHEST_ORDER);
        double floor = ROUNDING * Vectors.norm(series[0]);
        double[][] remainders = new double[HIGHEST_ORDER + 1][12];
        for (int halvings = 0; halvings < remainders[0].length; halvings++) {
            double h = Math.scalb(1.0, -halvings);
            double[] rest = trial.traces(h, h);
            for (int order = 0; order <= HIGHEST_ORDER; order++) {
                Vectors.addScaled(-Math.pow(h, order), series[order], rest);
                remainders[order][halvings] = Vectors.norm(rest);
            }
        }
        for (int order = 0; order <= HIGHEST_ORDER; order++) {
            // A wrong coefficient shows at the smallest steps, where it outlasts the true remainder.
            double[] seen =
                    Arrays.stream(remainders[order]).takeWhile(r -> r > floor).toArray();
            double rate =
                    seen.length < 2 ? order + 1 : Math.log(seen[seen.length - 2] / seen[seen.length - 1]) / Math.log(2);
            assertThat(rate)
                    .as("the rate of the Taylor remainders of order %d, %s", order, Arrays.toString(seen))
                    .isGreaterThan(order + 0.8);
        }
    }

    /** The dot-product test: for any weights w on the traces, w · (∂traces/∂θ δθ) = (the adjoint's gradient) · δθ. */
    @Test
    void adjointIsTheTransposeOfTheDerivative() {
        Trial trial = trial();
        double[] derivative = trial.diagonalSeries(1)[1];
        double[] weights = new Random(4).doubles(derivative.length, -1, 1).toArray();
        int samples = trial.dynamics().time().count();
        double[][] byReceiver = new double[weights.length / samples][];
        Arrays.setAll(byReceiver, r -> Arrays.copyOfRange(weights, r * samples, (r + 1) * samples));

        double[] gradient =
                Adjoint.gradient(trial.model(0, 0), trial.shot(), traces -> byReceiver, Workers.SERIAL, Monitor.SILENT);

        List<double[]> directions = trial.family().directions();
        assertThat(Vectors.dot(gradient, directions.get(0)) + Vectors.dot(gradient, directions.get(1)))
                .as("the adjoint gradient along a direction")
                .isCloseTo(Vectors.dot(weights, derivative), within(1e-8 * Vectors.norm(derivative)));
    }

    private Trial trial() {
        return Trial.of(plugin(), settings(), inputs(), typicalValues(), typicalParameters());
    }
}
