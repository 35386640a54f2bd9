package org.mortl.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.mortl.api.Derivative.ACCELERATION;
import static org.mortl.api.Derivative.RATE;
import static org.mortl.api.Derivative.VALUE;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.mortl.api.Derivative;
import org.mortl.api.Equation;
import org.mortl.api.Sampling;
import org.mortl.api.Settings;
import org.mortl.api.TimeIntegrator;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.Shot;
import org.mortl.internal.core.full.FullModel;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.threads.Workers;

/**
 * What every {@link TimeIntegrator} must do: converge at its order, and stay stable up to its bound. It is tried on m ü
 * + d u̇ + k u = f, with each highest derivative that it says it suits.
 */
public abstract class TimeIntegratorContract extends PluginContract<TimeIntegrator> {
    private static final Line LINE = new Line(1);
    private static final double STIFFNESS = 9;
    private static final double DAMPING = 1.4;

    /** For a plugin's test to extend. */
    protected TimeIntegratorContract() {
        super(TimeIntegrator.class);
    }

    /** The order of accuracy in the time step. It does not matter for a steady scheme, which must be exact. */
    protected int order() {
        return 2;
    }

    /** For an integrator that solves in frequency, the keys that give it some frequencies near 1 Hz. */
    protected Settings frequencyKeys() {
        return Settings.of(Map.of());
    }

    @Test
    void respondsAtEachOfItsFrequencies() {
        double[] hertz = plugin().frequencies(frequencyKeys());
        assumeTrue(hertz.length > 0, "it solves in time");
        Equation equation = equation(1, DAMPING).load(LINE.integral(), t -> 1).build();
        double[] found = solve(Dynamics.of(equation, plugin(), frequencyKeys()));
        double[] exact = new double[2 * hertz.length];
        for (int k = 0; k < hertz.length; k++) {
            double omega = 2 * Math.PI * hertz[k];
            double real = STIFFNESS - omega * omega;
            double imaginary = DAMPING * omega;
            exact[2 * k] = real / (real * real + imaginary * imaginary);
            exact[2 * k + 1] = -imaginary / (real * real + imaginary * imaginary);
        }
        assertThat(found).as("the parts of 1 / (k + iωd − ω²m)").containsExactly(exact, within(1e-12));
    }

    @Test
    void suitsSomeEquation() {
        assertThat(suited()).as("the highest derivatives that it suits").isNotEmpty();
    }

    @Test
    void followsALoadFromRest() {
        for (Derivative highest : suited()) {
            double m = highest == ACCELERATION ? 1 : 0;
            double d = highest == VALUE ? 0 : DAMPING;
            Equation.Builder equation = equation(m, d);
            if (isSteady()) {
                equation.load(LINE.integral(), t -> 5 + t);
                assertThat(solve(equation.build(), 1, 0))
                        .as("the steady state")
                        .containsExactly(new double[] {5 / STIFFNESS}, within(1e-13));
            } else {
                equation.load(LINE.integral(), t -> Math.pow(t, 4) * (30 * m + 6 * d * t + STIFFNESS * t * t));
                assertOrder("from rest", equation.build(), t -> Math.pow(t, 6));
            }
        }
    }

    @Test
    void followsInitialValues() {
        for (Derivative highest : stepped()) {
            if (highest == ACCELERATION) {
                double decay = DAMPING / 2;
                double frequency = Math.sqrt(STIFFNESS - decay * decay);
                assertOrder(
                        "from a value and a rate",
                        released(equation(1, DAMPING), frequency - decay),
                        t -> Math.exp(-decay * t) * (Math.cos(frequency * t) + Math.sin(frequency * t)));
            } else {
                assertOrder("from a value", released(equation(0, DAMPING), 0), t -> Math.exp(-STIFFNESS / DAMPING * t));
            }
        }
    }

    /** Only a scheme that states an opening share promises this. */
    @Test
    void keepsItsOrderUnderALoadThatIsOnFromTheStart() {
        if (plugin().openingShare() != 0 && stepped().contains(Derivative.RATE)) {
            assertOrder(
                    "under a sudden load",
                    equation(0, DAMPING).load(LINE.integral(), t -> STIFFNESS).build(),
                    t -> 1 - Math.exp(-STIFFNESS / DAMPING * t));
        }
    }

    @Test
    void staysBoundedUpToItsStableStep() {
        for (Derivative highest : stepped()) {
            Equation undamped = released(highest == ACCELERATION ? equation(1, 0) : equation(0, 1), 0);
            double limit = Math.min(plugin().stableStep(STIFFNESS), 100);
            for (double step : new double[] {0.01 * limit, 0.99 * limit}) {
                // The first step may overshoot, by as much as a Taylor step does.
                double[] u = solve(undamped, step, 400);
                double overshoot = 1 + step * step * STIFFNESS;
                assertThat(Vectors.largest(u)).as("growth at step %s", step).isLessThan(10 * overshoot * overshoot);
            }
        }
    }

    private void assertOrder(String start, Equation equation, DoubleUnaryOperator exact) {
        double coarse = 0;
        double fine = 0;
        double rate = 0;
        // A scheme of two steps comes near its order only on the finer pair.
        for (int steps = 100; steps <= 400 && !(rate > order() - 0.15); steps *= 4) {
            coarse = error(equation, exact, steps);
            fine = error(equation, exact, 2 * steps);
            rate = fine < 1e-11 ? order() : Math.log(coarse / fine) / Math.log(2);
        }
        assertThat(rate)
                .as("the order in time %s, with errors %s and then %s", start, coarse, fine)
                .isGreaterThan(order() - 0.15);
    }

    private double error(Equation equation, DoubleUnaryOperator exact, int steps) {
        double[] u = solve(equation, 1.0 / steps, steps);
        Arrays.setAll(u, n -> u[n] - exact.applyAsDouble((double) n / steps));
        return Vectors.largest(u);
    }

    private double[] solve(Equation equation, double step, int steps) {
        return solve(new Dynamics(equation, plugin(), new Sampling(steps + 1, step, 0)));
    }

    private static double[] solve(Dynamics dynamics) {
        Shot shot = Shot.of(LINE, dynamics.equation().loads(), List.of(new double[] {0}));
        return new FullModel(dynamics, new double[LINE.nodeCount()])
                .solve(shot, Workers.SERIAL)
                .values()[0];
    }

    private static Equation.Builder equation(double m, double d) {
        Equation.Builder equation = Equation.on(LINE).add(VALUE, LINE.mass(), STIFFNESS);
        if (d > 0) {
            equation.add(RATE, LINE.mass(), d);
        }
        return m > 0 ? equation.add(ACCELERATION, LINE.mass(), m) : equation;
    }

    private static Equation released(Equation.Builder equation, double rate) {
        return equation.initial(LINE.sample(x -> 1), LINE.sample(x -> rate)).build();
    }

    private boolean isSteady() {
        return plugin().scheme(1).isSteady();
    }

    private List<Derivative> suited() {
        return Arrays.stream(Derivative.values()).filter(plugin()::suits).toList();
    }

    /** The equations in which the scheme carries a state from step to step. */
    private List<Derivative> stepped() {
        return suited().stream()
                .filter(highest -> highest != VALUE && !isSteady())
                .toList();
    }
}
