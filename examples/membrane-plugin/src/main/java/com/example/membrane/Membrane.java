package com.example.membrane;

import static org.mortl.api.Derivative.ACCELERATION;
import static org.mortl.api.Derivative.RATE;
import static org.mortl.api.Derivative.VALUE;

import java.util.List;
import java.util.Set;
import org.mortl.api.Equation;
import org.mortl.api.Inputs;
import org.mortl.api.ParametrizedProblem;
import org.mortl.api.Quantity;
import org.mortl.api.Setting;
import org.mortl.api.Settings;
import org.mortl.api.Signal;
import org.mortl.api.Space;

/** A damped membrane in a shaken frame: θ ü + γ θ u̇ − T Δu = −θ a(t), where θ is its mass per area. */
public final class Membrane implements ParametrizedProblem {
    private static final Setting<Double> TENSION = Setting.positive("membrane.tension_n_m", "the tension T");
    private static final Setting<Double> DAMPING =
            Setting.nonNegative("membrane.damping_1_s", "the damping rate γ").orElse(0);
    private static final Setting<Double> FREQUENCY =
            Setting.positive("membrane.shaking_hz", "the frequency at which the frame is shaken");

    @Override
    public String name() {
        return "membrane";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(TENSION, DAMPING, FREQUENCY);
    }

    @Override
    public Quantity quantity() {
        return Quantity.positive("density", "kg/m²");
    }

    @Override
    public Equation equation(Space whole, Settings settings, Inputs inputs) {
        Space space = whole.fixing(Set.copyOf(whole.boundaries()));
        double damping = settings.get(DAMPING);
        double frequency = settings.get(FREQUENCY);
        Signal shaking = time -> Math.sin(2 * Math.PI * frequency * time);
        return Equation.on(space)
                .add(ACCELERATION, space.mass(), theta -> theta)
                .add(RATE, space.mass(), theta -> theta.times(damping))
                .add(VALUE, space.stiffness(), settings.get(TENSION))
                .load(space.integral(), theta -> theta.times(-1), shaking)
                .build();
    }
}
