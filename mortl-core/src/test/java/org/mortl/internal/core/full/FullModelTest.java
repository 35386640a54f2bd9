package org.mortl.internal.core.full;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.mortl.api.Coefficient;
import org.mortl.api.Derivative;
import org.mortl.api.Equation;
import org.mortl.api.Output;
import org.mortl.internal.core.Regime;
import org.mortl.internal.core.Rod;
import org.mortl.internal.core.Shot;
import org.mortl.internal.linalg.threads.Workers;

/** Full solves against closed forms. */
class FullModelTest {
    private static final Rod ROD = new Rod(200);

    private static double[] atEnd(Regime regime, Equation.Builder builder) {
        Equation equation = builder.output(Output.of("end", ROD.point(1))).build();
        return new FullModel(regime.of(equation), new double[0])
                .solve(Shot.of(equation.loads(), equation.outputs()), Workers.SERIAL)
                .values()[0];
    }

    private static Equation.Builder heldAtOne() {
        return Equation.on(ROD)
                .add(Derivative.VALUE, ROD.stiffness())
                .fix(Set.of("left"), List.of(Coefficient.constant(1)), time -> 1);
    }

    @Test
    void advectionCarriesAFluxUpstream() {
        // −u″ + 2 u′ = 0, with u(0) = 1 and u′(1) = 1.
        double[] end = atEnd(
                Regime.STEADY,
                heldAtOne().add(Derivative.VALUE, ROD.advection(), 2).load(ROD.point(1), time -> 1));
        assertThat(end[0]).isCloseTo(1 + (1 - Math.exp(-2)) / 2, within(1e-5));
    }

    @Test
    void aShakenRodAnswersAsTheHyperbolicSecant() {
        double[] end = atEnd(
                Regime.HARMONIC,
                heldAtOne().add(Derivative.RATE, ROD.mass()).add(Derivative.ACCELERATION, ROD.mass(), 0.25));
        double[] hertz = {0, 0.3, 2};
        for (int j = 0; j < hertz.length; j++) {
            double omega = 2 * Math.PI * hertz[j];
            Complex exact =
                    new Complex(-0.25 * omega * omega, omega).sqrt().cosh().reciprocal();
            assertThat(new Complex(end[2 * j], end[2 * j + 1]).subtract(exact).norm())
                    .isLessThan(2e-4);
        }
    }

    @Test
    void aRodHeatedAtOneEndFollowsItsSlowestMode() {
        double[] end = atEnd(Regime.EULER, heldAtOne().add(Derivative.RATE, ROD.mass()));
        assertThat(end[40]).isCloseTo(1 - 4 / Math.PI * Math.pow(1 + 0.02 * Math.PI * Math.PI / 4, -40), within(1e-5));
    }
}
