package org.mortl.internal.wave2d;

import static org.mortl.api.Derivative.ACCELERATION;
import static org.mortl.api.Derivative.VALUE;

import com.google.auto.service.AutoService;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mortl.api.Coefficient;
import org.mortl.api.Equation;
import org.mortl.api.Inputs;
import org.mortl.api.MaterialProperty;
import org.mortl.api.ParametrizedProblem;
import org.mortl.api.Quantity;
import org.mortl.api.Sampling;
import org.mortl.api.Setting;
import org.mortl.api.Settings;
import org.mortl.api.Space;
import org.mortl.api.WaveSides;
import org.mortl.api.Wavelet;

/**
 * (θ/ρ) ü − ∇·(∇u/ρ) = f/ρ with θ = 1/c², and √θ u̇ + ∂u/∂n = 0 on absorbing sides. A uniform density ρ cancels.
 */
@AutoService(ParametrizedProblem.class)
public final class AcousticWave implements ParametrizedProblem {

    private static final Quantity VELOCITY = Quantity.positive("velocity", "m/s")
            .alsoIn("km/s", 1000)
            .usuallyBetween(10, 20_000)
            .mapped("s²/m²", c -> 1 / (c * c), theta -> 1 / Math.sqrt(theta));
    private static final MaterialProperty DENSITY = MaterialProperty.of(Quantity.positive("density", "kg/m³")
                    .alsoIn("g/cm³", 1000)
                    .usuallyBetween(25, 25_000)
                    .mapped("m³/kg", rho -> 1 / rho, buoyancy -> 1 / buoyancy))
            .withRule("gardner", AcousticWave::gardner);

    /** Anything slower, in m/s, is taken for water. */
    private static final double SLOWEST_ROCK = 1510;

    private static final Setting<Path> INITIAL_VALUE =
            Setting.file("initial.value_file", "a grid of u at t = 0; zero if not given");
    private static final Setting<Path> INITIAL_RATE =
            Setting.file("initial.rate_file", "a grid of du/dt at t = 0; zero if not given");

    @Override
    public String name() {
        return "acoustic2d";
    }

    @Override
    public List<Setting<?>> settings() {
        return Stream.of(
                        List.<Setting<?>>of(WaveSides.setting()),
                        Wavelet.settings(),
                        List.<Setting<?>>of(INITIAL_VALUE, INITIAL_RATE))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Quantity quantity() {
        return VELOCITY;
    }

    @Override
    public List<MaterialProperty> properties() {
        return List.of(DENSITY);
    }

    @Override
    public Equation equation(Space whole, Settings settings, Inputs inputs) {
        WaveSides sides = WaveSides.on(whole, Coefficient.THETA.pow(-0.5), settings, inputs);
        Space space = sides.space();
        Coefficient buoyancy =
                inputs.property(DENSITY).filter(given -> !given.isUniform()).orElse(Coefficient.constant(1));
        Equation.Builder equation = Equation.on(space).add(ACCELERATION, space.mass(), theta -> theta.times(buoyancy));
        sides.addDashpot(equation, space::boundaryMass, Coefficient.THETA.sqrt().times(buoyancy));
        equation.add(VALUE, space.stiffness(), buoyancy);

        Optional<double[]> value = inputs.field(INITIAL_VALUE);
        Optional<double[]> rate = inputs.field(INITIAL_RATE);
        boolean moving = value.isPresent() || rate.isPresent();
        if (moving) {
            double[] zero = new double[space.nodeCount()];
            equation.initial(value.orElse(zero), rate.orElse(zero));
        }
        if (settings.has("source") || !moving) {
            equation.source(space::point, theta -> buoyancy, Wavelet.read(equation, settings, inputs));
        }
        return equation.build();
    }

    @Override
    public List<String> review(Equation equation, double[] theta, Sampling time) {
        return Wavelet.review(
                equation,
                Arrays.stream(theta, 0, equation.space().nodeCount())
                        .map(Math::sqrt)
                        .toArray(),
                time);
    }

    /** The density of sedimentary rock by Gardner, Gardner and Gregory (1974), and that of water. */
    private static double gardner(double velocity) {
        return velocity < SLOWEST_ROCK ? 1000 : 310 * Math.pow(velocity, 0.25);
    }
}
