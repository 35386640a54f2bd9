package org.mortl.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The keys {@code input.signal} and {@code input.signal_file}, for any problem whose loads share one course in time.
 */
public final class InputSignal {
    private static final Setting<String> FORMULA = Setting.of(
            "input.signal",
            "the loads' strength, as a formula in t; 1 if not given",
            "a number, or a formula in quotes",
            raw -> raw instanceof String || raw instanceof Number ? Optional.of(raw.toString()) : Optional.empty());
    private static final Setting<Path> FILE =
            Setting.file("input.signal_file", "a time series in place of that formula");

    /** The keys to declare. */
    public static final List<Setting<?>> SETTINGS = List.of(FORMULA, FILE);

    private InputSignal() {}

    /** The signal that the case gives. */
    public static Signal read(Settings settings, Inputs inputs) {
        if (settings.has(FORMULA.name()) && settings.has(FILE.name())) {
            throw new InputException(
                    "the case gives " + FORMULA.name() + " and " + FILE.name() + "; expected only one of them");
        }
        Signal formula = parse(FORMULA.name(), settings.find(FORMULA).orElse("1"));
        return inputs.series(FILE).<Signal>map(series -> series).orElse(formula);
    }

    static Signal parse(String key, String text) {
        return Coefficient.parse(key, text, Map.of("t", Coefficient.THETA))::at;
    }
}
