package org.mortl.internal.core.full;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mortl.api.Coefficient;
import org.mortl.api.Derivative;
import org.mortl.api.Equation;
import org.mortl.api.Monitor;
import org.mortl.api.Output;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.Family;
import org.mortl.internal.core.Regime;
import org.mortl.internal.core.Rod;
import org.mortl.internal.core.Shot;
import org.mortl.internal.linalg.dense.Dense;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.threads.Workers;

/** Taylor coefficients and the adjoint, on advection with a parameter in its fixed data and an integral for output. */
class DerivedTest {
    private static final Rod ROD = new Rod(8);
    private static final int LENGTH = 2 * ROD.nodeCount() + 2;
    private static final double[] THETA =
            new SplittableRandom(1).doubles(LENGTH, 1, 2).toArray();
    private static final double[] DIRECTION =
            new SplittableRandom(2).doubles(LENGTH, -1, 1).toArray();

    private static Dynamics dynamics(Regime regime) {
        Coefficient inflow = Coefficient.parameter("inflow");
        Coefficient speed = Coefficient.parameter("speed");
        Equation.Builder builder = Equation.on(ROD)
                .add(Derivative.RATE, ROD.mass(), Coefficient.field(1).sqrt())
                .add(Derivative.VALUE, ROD.stiffness(), Coefficient.field(0).reciprocal())
                .add(Derivative.VALUE, ROD.advection(), speed.times(Coefficient.field(1)))
                .load(ROD.point(0.6), speed.sin(), time -> 1 + time)
                .fix(Set.of("left"), List.of(inflow.pow(3).dividedBy(speed)), time -> Math.cos(3 * time))
                .output(new Output("total", List.of(new Output.Part(ROD.integral(), inflow.exp())), List.of()))
                .output(Output.of("end", ROD.point(1)));
        if (regime.hasInertia()) {
            builder.add(
                    Derivative.ACCELERATION, ROD.mass(), Coefficient.field(0).times(0.1));
        }
        if (regime == Regime.HARMONIC) {
            builder.add(
                    Derivative.VALUE,
                    ROD.boundaryMass(Set.of("right")),
                    speed.pow(2).timesI());
        }
        return regime.of(builder.build());
    }

    private static Shot shot(Dynamics dynamics) {
        return Shot.of(dynamics.equation().loads(), dynamics.equation().outputs());
    }

    private static List<double[][]> series(Dynamics dynamics, int order) {
        return new Chain(new FullModel(dynamics, THETA), shot(dynamics), List.of(DIRECTION), order, Workers.SERIAL)
                .traces();
    }

    private static double remainder(Dynamics dynamics, List<double[][]> series, double alpha) {
        double[] theta = new Family(THETA, List.of(DIRECTION)).at(new double[] {alpha});
        double[][] rest = new FullModel(dynamics, theta)
                .solve(shot(dynamics), Workers.SERIAL)
                .values();
        for (int power = 0; power < series.size(); power++) {
            Dense.addScaled(-Math.pow(alpha, power), series.get(power), rest);
        }
        return Vectors.norm(Doubles.concat(rest));
    }

    @ParameterizedTest
    @EnumSource
    void remaindersFallAtOneOrderMore(Regime regime) {
        Dynamics dynamics = dynamics(regime);
        for (int order = 0; order <= 3; order++) {
            List<double[][]> series = series(dynamics, order);
            double rate = Math.log(remainder(dynamics, series, 0.02) / remainder(dynamics, series, 0.01)) / Math.log(2);
            assertThat(rate).isCloseTo(order + 1, within(0.1));
        }
    }

    @ParameterizedTest
    @EnumSource
    void theAdjointIsTheTransposeOfTheDerivative(Regime regime) {
        Dynamics dynamics = dynamics(regime);
        double[][] tangent = series(dynamics, 1).get(1);
        SplittableRandom random = new SplittableRandom(3);
        double[][] weights = Arrays.stream(tangent)
                .map(row -> random.doubles(row.length, -1, 1).toArray())
                .toArray(double[][]::new);
        double forward = Vectors.dot(Doubles.concat(weights), Doubles.concat(tangent));
        double[] gradient = Adjoint.gradient(
                new FullModel(dynamics, THETA), shot(dynamics), traces -> weights, Workers.SERIAL, Monitor.SILENT);
        assertThat(Vectors.dot(gradient, DIRECTION)).isCloseTo(forward, withinPercentage(1e-9));
    }
}
