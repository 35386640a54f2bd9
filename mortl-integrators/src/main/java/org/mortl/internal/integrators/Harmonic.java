package org.mortl.internal.integrators;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.api.Derivative;
import org.mortl.api.InputException;
import org.mortl.api.Sampling;
import org.mortl.api.Scheme;
import org.mortl.api.Setting;
import org.mortl.api.Settings;
import org.mortl.api.TimeIntegrator;

/** (K + iωD − ω²M) u = f at each of some frequencies: the lasting response to loads that go as exp(iωt). */
@AutoService(TimeIntegrator.class)
public final class Harmonic implements TimeIntegrator {
    private static final int MOST = 1_000_000;
    private static final Setting<Double> ONE =
            Setting.nonNegative("frequency.values_hz", "the frequencies, one by one");
    private static final Setting<List<Double>> VALUES = Setting.of(
            ONE.name(),
            ONE.description(),
            "a list of 1 to " + MOST + " frequencies, each 0 or more",
            raw -> ONE.list(1, MOST).parse(raw instanceof Number ? List.of(raw) : raw));
    private static final Setting<Double> FROM =
            Setting.nonNegative("frequency.from_hz", "the first of a range of frequencies");
    private static final Setting<Double> TO = Setting.nonNegative("frequency.to_hz", "the last of that range");
    private static final Setting<Integer> COUNT =
            Setting.count("frequency.count", "the number of frequencies in that range", 1, MOST);
    private static final Setting<String> SCALE =
            Setting.choice("frequency.scale", "on which they are evenly spaced; linear if not given", "linear", "log");

    @Override
    public String name() {
        return "harmonic";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(VALUES, FROM, TO, COUNT, SCALE);
    }

    @Override
    public double[] frequencies(Settings settings) {
        boolean ranged = Stream.of(FROM, TO, COUNT).anyMatch(key -> settings.has(key.name()));
        if (ranged == settings.has(VALUES.name())) {
            throw new InputException("the case gives "
                    + (ranged ? "both " + VALUES.name() + " and a range of frequencies" : "no frequencies")
                    + "; expected either " + VALUES.name() + ", or frequency.from_hz, to_hz and count");
        }
        if (!ranged) {
            return settings.get(VALUES).stream()
                    .mapToDouble(Double::doubleValue)
                    .toArray();
        }
        double from = settings.get(FROM);
        double to = settings.get(TO);
        int count = settings.get(COUNT);
        boolean log = settings.find(SCALE).equals(Optional.of("log"));
        if (log && Math.min(from, to) == 0) {
            throw new InputException(
                    SCALE.name() + " is \"log\", which cannot reach 0; expected frequency.from_hz and to_hz above 0");
        }
        return IntStream.range(0, count)
                .mapToDouble(k -> k / Math.max(1.0, count - 1))
                .map(share -> share == 1 ? to : log ? from * Math.pow(to / from, share) : from + share * (to - from))
                .toArray();
    }

    @Override
    public Sampling time(Settings settings) {
        return new Sampling(2 * frequencies(settings).length, 1, 0);
    }

    /** No frequency depends on another. */
    @Override
    public Scheme scheme(double step) {
        return new Steady().scheme(step);
    }

    @Override
    public boolean suits(Derivative highest) {
        return true;
    }
}
