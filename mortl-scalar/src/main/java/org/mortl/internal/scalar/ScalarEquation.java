package org.mortl.internal.scalar;

import static org.mortl.api.Derivative.ACCELERATION;
import static org.mortl.api.Derivative.RATE;
import static org.mortl.api.Derivative.VALUE;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mortl.api.BoundaryTable;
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

/** m ü + d u̇ − ∇·(k ∇u) + b·∇u + c u = f s(t), with u = g or k ∂u/∂n + h u = g on each part of the boundary. */
@AutoService(ParametrizedProblem.class)
public final class ScalarEquation implements ParametrizedProblem {
    private static final Setting<Object> M = coefficient("m", "the inertia, on the second derivative in time");
    private static final Setting<Object> D =
            coefficient("d", "the capacity or damping, on the first derivative in time");
    private static final Setting<Object> K = coefficient("k", "the conductivity");
    private static final Setting<Object> B = Formulas.vectorKey("coefficients.b", "the velocity of advection");
    private static final Setting<Object> C = coefficient("c", "the rate of reaction, on the solution itself");
    private static final Setting<Object> F = coefficient("f", "the source per unit of volume");
    private static final Setting<Object> INITIAL_VALUE =
            Formulas.scalarKey("initial.value", "the solution at t = 0").orElse(0);
    private static final Setting<Object> INITIAL_RATE = Formulas.scalarKey(
                    "initial.rate", "its rate of change at t = 0, where m is given")
            .orElse(0);
    private static final BoundaryTable.Keys BOUNDARY =
            new BoundaryTable.Keys("value", "flux", Optional.of("transfer"), false);

    @Override
    public String name() {
        return "scalar";
    }

    @Override
    public List<Setting<?>> settings() {
        return Stream.concat(
                        Stream.of(M, D, K, B, C, F, BOUNDARY.setting(), Outputs.SETTING, INITIAL_VALUE, INITIAL_RATE),
                        InputSignal.SETTINGS.stream())
                .toList();
    }

    @Override
    public Quantity quantity() {
        return Quantity.NONE;
    }

    @Override
    public Equation equation(Space whole, Settings settings, Inputs inputs) {
        Formulas values = new Formulas(whole, settings, inputs);
        Piecewise m = nonNegative(values.scalar(M));
        Piecewise d = nonNegative(values.scalar(D));
        Piecewise k = nonNegative(values.scalar(K));
        List<Piecewise> b = values.vector(B);
        Piecewise c = values.scalar(C);
        Piecewise f = values.scalar(F);
        if (k.isZero() && c.isZero() && b.stream().allMatch(Piecewise::isZero)) {
            throw new InputException(
                    "coefficients.k, b and c are all 0, so nothing acts on the solution itself; expected at least one"
                            + " of them, such as coefficients.k = 1");
        }
        Signal signal = InputSignal.read(settings, inputs);
        BoundaryTable boundary = new BoundaryTable(
                BOUNDARY, whole, settings, values, Optional.of(signal).filter(unused -> f.isZero()));
        Space space = boundary.space();
        Equation.Builder equation = boundary.equation();
        m.addTerms(equation, ACCELERATION, space.mass());
        d.addTerms(equation, RATE, space.mass());
        k.addTerms(equation, VALUE, space.stiffness());
        for (int axis = 0; axis < b.size(); axis++) {
            if (!b.get(axis).isZero()) {
                b.get(axis)
                        .addTerms(equation, VALUE, space.form(Integrand.of(Partial.slope(0, axis), Partial.value(0))));
            }
        }
        c.addTerms(equation, VALUE, space.mass());
        f.addLoads(equation, space.integral(), signal);
        Outputs.add(equation, whole, space, settings);
        Piecewise value = values.scalar(INITIAL_VALUE);
        Piecewise rate = values.scalar(INITIAL_RATE);
        if (!(value.isZero() && rate.isZero())) {
            if (inputs.isSteady()) {
                inputs.warn("the initial table is not used, as the case is steady");
            } else {
                equation.initial(value.atNodes(), rate.atNodes());
            }
        }
        boundary.requireHeld(
                1,
                inputs.isSteady() ? List.of(c) : List.of(c, d, m),
                "a boundary of it with a value or a transfer, or coefficients.c");
        return equation.build();
    }

    private static Setting<Object> coefficient(String name, String description) {
        return Formulas.scalarKey("coefficients." + name, description).orElse(0);
    }

    private static Piecewise nonNegative(Piecewise value) {
        return value.require(number -> number >= 0, "a value of 0 or more");
    }
}
