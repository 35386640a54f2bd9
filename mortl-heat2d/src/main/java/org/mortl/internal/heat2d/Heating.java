package org.mortl.internal.heat2d;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.mortl.api.Coefficient;
import org.mortl.api.Equation;
import org.mortl.api.Formulas;
import org.mortl.api.InputException;
import org.mortl.api.Inputs;
import org.mortl.api.Setting;
import org.mortl.api.Settings;
import org.mortl.api.Signal;
import org.mortl.api.Space;
import org.mortl.api.TimeSeries;

/** The right-hand side f = kᵖ s(t) (a rate at each point + a point source at each shot's position). */
final class Heating {
    private static final Setting<Object> RATE =
            Formulas.orFormula(Setting.number("heating.rate_k_s", "the rate of heating"));
    private static final Setting<Path> MAP =
            Setting.file("heating.file", "a grid of the rate of heating in K/s, added to rate_k_s");
    private static final Setting<Object> STRENGTH = Formulas.orFormula(Setting.number(
                    "source.strength_k_m2_s", "the point source's rate of heating, integrated over the area"))
            .orElse(1);
    private static final Setting<Object> EXPONENT = Formulas.orFormula(
                    Setting.number("heating.exponent", "all heating is multiplied by the conductivity to this power"))
            .orElse(0);
    private static final Setting<Double> PERIOD =
            Setting.positive("heating.period_s", "the heating swings from full to none and back in this time");
    private static final Setting<Path> SIGNAL =
            Setting.file("heating.signal_file", "a time series that multiplies the heating, in place of period_s");

    static final List<Setting<?>> SETTINGS = List.of(RATE, MAP, STRENGTH, EXPONENT, PERIOD, SIGNAL);

    private Heating() {}

    /** Adds the case's heating to the equation, and says whether there is any. */
    static boolean add(Equation.Builder equation, Space space, Settings settings, Inputs inputs) {
        Signal signal = signal(settings, inputs);
        Coefficient exponent = Formulas.uniform(EXPONENT.name(), settings.get(EXPONENT), inputs);
        UnaryOperator<Coefficient> power = theta -> theta.times(exponent).exp();
        Optional<Coefficient> stated = settings.find(RATE)
                .map(unused ->
                        new Formulas(space, settings, inputs).scalar(RATE).coefficient());
        stated.ifPresent(rate ->
                equation.load(space.integral(), theta -> power.apply(theta).times(rate), signal));
        Optional<double[]> map = inputs.field(MAP);
        map.ifPresent(rates -> equation.load(space.integral().weighted(rates), power, signal));
        if (settings.has("source")) {
            Coefficient strength = Formulas.uniform(STRENGTH.name(), settings.get(STRENGTH), inputs);
            equation.source(space::point, theta -> power.apply(theta).times(strength), signal);
        }
        return stated.isPresent() || map.isPresent() || settings.has("source");
    }

    /** The built-in signals are 1 at t = 0, which is where a steady scheme takes them. */
    private static Signal signal(Settings settings, Inputs inputs) {
        Optional<Double> period = settings.find(PERIOD);
        Optional<TimeSeries> sampled = inputs.series(SIGNAL);
        if (period.isPresent() && sampled.isPresent()) {
            throw new InputException("heating gives both a period_s and a signal_file; expected one or the other");
        }
        if (sampled.isPresent()) {
            return sampled.get();
        }
        double angularFrequency = period.map(seconds -> 2 * Math.PI / seconds).orElse(0.0);
        return time -> (1 + Math.cos(angularFrequency * time)) / 2;
    }
}
