package org.mortl.internal.heat2d;

import static org.mortl.api.Derivative.RATE;
import static org.mortl.api.Derivative.VALUE;

import com.google.auto.service.AutoService;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.mortl.api.Coefficient;
import org.mortl.api.Equation;
import org.mortl.api.Formulas;
import org.mortl.api.InputException;
import org.mortl.api.Inputs;
import org.mortl.api.ParametrizedProblem;
import org.mortl.api.Quantity;
import org.mortl.api.Setting;
import org.mortl.api.Settings;
import org.mortl.api.Sides;
import org.mortl.api.Space;

/**
 * u̇ − ∇·(e^θ ∇u) = f, where u is the temperature above the surroundings' and k = e^θ is the conductivity per unit of
 * heat capacity. A side is held at u = 0, insulated, or cooled by k ∂u/∂n + h u = 0.
 */
@AutoService(ParametrizedProblem.class)
public final class HeatConduction implements ParametrizedProblem {
    private static final Quantity CONDUCTIVITY =
            Quantity.positive("conductivity", "m²/s").mapped("ln(m²/s)", Math::log, Math::exp);

    private static final Setting<Sides> BOUNDARY = Sides.setting("convective", "dirichlet", "neumann");
    private static final Setting<Object> TRANSFER = Formulas.orFormula(
            Setting.positive("domain.transfer_m_s", "the heat transfer coefficient h of the convective sides"));
    private static final Setting<Path> INITIAL_VALUE =
            Setting.file("initial.value_file", "a grid of the temperature at t = 0; zero if not given");

    @Override
    public String name() {
        return "heat2d";
    }

    @Override
    public List<Setting<?>> settings() {
        return Stream.concat(Stream.of(BOUNDARY, TRANSFER, INITIAL_VALUE), Heating.SETTINGS.stream())
                .toList();
    }

    @Override
    public Quantity quantity() {
        return CONDUCTIVITY;
    }

    @Override
    public Equation equation(Space whole, Settings settings, Inputs inputs) {
        Sides sides = settings.get(BOUNDARY);
        Space space = whole.fixing(sides.with("dirichlet", whole));
        Equation.Builder equation =
                Equation.on(space).add(RATE, space.mass()).add(VALUE, space.stiffness(), Coefficient::exp);
        Set<String> convective = sides.with("convective", whole);
        if (!convective.isEmpty()) {
            new Formulas(space, settings, inputs)
                    .scalar(TRANSFER)
                    .require(h -> h >= 0, "0 or more")
                    .addTerms(equation, VALUE, space.boundaryMass(convective));
        }

        Optional<double[]> initial = inputs.field(INITIAL_VALUE);
        initial.ifPresent(value -> equation.initial(value, new double[value.length]));
        boolean heated = Heating.add(equation, space, settings, inputs);
        if (!heated && initial.isEmpty()) {
            throw new InputException("nothing heats this case, so its temperature would stay zero; expected"
                    + " heating.rate_k_s, heating.file, source.position_m or initial.value_file");
        }
        return equation.build();
    }
}
