package $package;

import static org.mortl.api.Coefficient.parameter;
import static org.mortl.api.Derivative.*;

import java.util.Set;
import org.mortl.api.*;

/** A river carries, mixes and breaks down what enters on its left: u̇ + speed ∂ₓu − mixing Δu + decay u = 0. */
public final class River implements ParametrizedProblem {
    @Override
    public String name() {
        return "river";
    }

    @Override
    public Quantity quantity() {
        return Quantity.NONE;
    }

    @Override
    public Equation equation(Space space, Settings settings, Inputs inputs) {
        Partial value = Partial.value(0);
        return Equation.on(space)
                .add(RATE, space.mass())
                .add(VALUE, space.form(Integrand.of(Partial.slope(0, 0), value)), parameter("speed"))
                .add(VALUE, space.stiffness(), parameter("mixing"))
                .add(VALUE, space.mass(), parameter("decay"))
                .add(VALUE, space.boundaryMass(Set.of("left")), parameter("speed"))
                .load(space.boundaryIntegralOf(Set.of("left"), value), time -> 1)
                .output(Output.of("outlet", space.boundaryIntegralOf(Set.of("right"), value)))
                .output(Output.of("amount", space.integral()))
                .build();
    }
}
