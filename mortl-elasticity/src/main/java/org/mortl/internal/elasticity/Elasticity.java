package org.mortl.internal.elasticity;

import static org.mortl.api.Derivative.ACCELERATION;
import static org.mortl.api.Derivative.RATE;
import static org.mortl.api.Derivative.VALUE;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.mortl.api.BoundaryTable;
import org.mortl.api.Coefficient;
import org.mortl.api.Equation;
import org.mortl.api.Formulas;
import org.mortl.api.InputException;
import org.mortl.api.InputSignal;
import org.mortl.api.Inputs;
import org.mortl.api.Integrand;
import org.mortl.api.Outputs;
import org.mortl.api.ParametrizedProblem;
import org.mortl.api.Partial;
import org.mortl.api.Piecewise;
import org.mortl.api.Quantity;
import org.mortl.api.Setting;
import org.mortl.api.Settings;
import org.mortl.api.Signal;
import org.mortl.api.Space;

/** ρ ü − ∇·σ(u) = f s(t) in 3D or in plane strain, with Rayleigh's damping D = a M + b K. */
@AutoService(ParametrizedProblem.class)
public final class Elasticity implements ParametrizedProblem {
    private static final Setting<Object> YOUNG = Formulas.scalarKey("material.young_pa", "Young's modulus");
    private static final Setting<Object> POISSON = Formulas.scalarKey("material.poisson", "Poisson's ratio");
    private static final Setting<Object> DENSITY =
            Formulas.scalarKey("material.density_kg_m3", "the density, which only a steady case can do without");
    private static final Setting<Object> FORCE =
            Formulas.vectorKey("material.force_n_m3", "the force per unit of volume");
    private static final Setting<Object> MASS_DAMPING = Formulas.scalarKey(
                    "material.damping.mass", "the damping per unit of mass, in 1/s")
            .orElse(0);
    private static final Setting<Object> STIFFNESS_DAMPING = Formulas.scalarKey(
                    "material.damping.stiffness", "the damping per unit of stiffness, in s")
            .orElse(0);
    private static final BoundaryTable.Keys BOUNDARY =
            new BoundaryTable.Keys("displacement_m", "traction_pa", Optional.empty(), true);

    @Override
    public String name() {
        return "elasticity";
    }

    @Override
    public List<Setting<?>> settings() {
        return Stream.concat(
                        Stream.of(
                                YOUNG,
                                POISSON,
                                DENSITY,
                                FORCE,
                                MASS_DAMPING,
                                STIFFNESS_DAMPING,
                                BOUNDARY.setting(),
                                Outputs.SETTING),
                        InputSignal.SETTINGS.stream())
                .toList();
    }

    @Override
    public Quantity quantity() {
        return Quantity.NONE;
    }

    @Override
    public Equation equation(Space mesh, Settings settings, Inputs inputs) {
        int dimension = mesh.dimension();
        if (dimension < 2) {
            throw new InputException("elasticity needs a mesh of 2 or 3 dimensions, and this one has " + dimension
                    + "; for a bar, use problem.kind = \"scalar\" with Young's modulus for coefficients.k");
        }
        Space whole = mesh.withComponents(dimension);
        Formulas values = new Formulas(whole, settings, inputs);
        Piecewise young = positive(values.scalar(YOUNG));
        Piecewise poisson = values.scalar(POISSON).require(nu -> nu > -1 && nu < 0.5, "a value above -1 and below 0.5");
        Piecewise mu = young.with(poisson, (e, nu) -> e.dividedBy(nu.plus(1).times(2)));
        Piecewise lambda = young.with(
                poisson,
                (e, nu) -> e.times(nu).dividedBy(nu.plus(1).times(nu.times(-2).plus(1))));
        Piecewise massDamping = nonNegative(values.scalar(MASS_DAMPING));
        Piecewise stiffnessDamping = nonNegative(values.scalar(STIFFNESS_DAMPING));
        List<Piecewise> force = values.vector(FORCE);
        Signal signal = InputSignal.read(settings, inputs);
        BoundaryTable boundary = new BoundaryTable(
                BOUNDARY,
                whole,
                settings,
                values,
                Optional.of(signal).filter(unused -> force.stream().allMatch(Piecewise::isZero)));
        Space space = boundary.space();
        Equation.Builder equation = boundary.equation();
        BiConsumer<Piecewise, Integrand> stiffness = (modulus, integrand) -> {
            modulus.addTerms(equation, VALUE, space.form(integrand));
            modulus.with(stiffnessDamping, Coefficient::times).addTerms(equation, RATE, space.form(integrand));
        };
        stiffness.accept(lambda, Hooke.dilatation(dimension));
        stiffness.accept(mu, Hooke.shear(dimension));
        if (!inputs.isSteady() || settings.has(DENSITY.name())) {
            Piecewise density = positive(values.scalar(DENSITY));
            density.addTerms(equation, ACCELERATION, space.mass());
            density.with(massDamping, Coefficient::times).addTerms(equation, RATE, space.mass());
        }
        for (int axis = 0; axis < dimension; axis++) {
            force.get(axis).addLoads(equation, space.integralOf(Partial.value(axis)), signal);
        }
        Outputs.add(equation, whole, space, settings);
        if (inputs.isSteady()) {
            boundary.requireHeld(dimension, List.of(), "a side of it with a displacement_m");
        }
        return equation.build();
    }

    private static Piecewise positive(Piecewise value) {
        return value.require(number -> number > 0, "a value above 0");
    }

    private static Piecewise nonNegative(Piecewise value) {
        return value.require(number -> number >= 0, "a value of 0 or more");
    }
}
