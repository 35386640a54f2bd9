package org.mortl.internal.study.keys;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.mortl.api.InputException;
import org.mortl.api.Setting;
import org.mortl.api.Settings;
import org.mortl.internal.core.ParameterBox;
import org.mortl.internal.core.ParameterBox.Parameter;
import org.mortl.internal.formula.Parser;

/** The list of named parameters. */
public final class ParametersTable implements Table {
    /** The key of the list. */
    public static final String KEY = "parameters";

    private static final int MOST = 30;
    private static final Setting<List<Map<?, ?>>> LIST = Setting.<Map<?, ?>>of(
                    KEY,
                    "the named parameters",
                    "a table such as {name = \"k\", range = [0.1, 10], scale = \"log\"}",
                    raw -> raw instanceof Map<?, ?> table ? Optional.of(table) : Optional.empty())
            .list(0, MOST);
    private static final List<String> KEYS = List.of("name", "range", "scale", "value");

    @Override
    public List<Setting<?>> keys() {
        return List.of(LIST);
    }

    @Override
    public List<OneOf> choices() {
        return List.of();
    }

    /** The case's parameters. */
    public static ParameterBox read(Settings settings) {
        List<Parameter> parameters = new ArrayList<>();
        for (Map<?, ?> table : settings.find(LIST).orElse(List.of())) {
            Parameter parameter = parameter(table, parameters.size() + 1);
            if (parameters.stream().anyMatch(other -> other.name().equalsIgnoreCase(parameter.name()))) {
                throw new InputException(
                        KEY + " names " + parameter.name() + " twice; letter case does not tell names apart");
            }
            parameters.add(parameter);
        }
        return new ParameterBox(List.copyOf(parameters));
    }

    private static Parameter parameter(Map<?, ?> table, int number) {
        String name = table.get("name") instanceof String text ? text.strip() : "";
        if (!Parser.NAME.matcher(name).matches() || Parser.reserved().contains(name)) {
            throw new InputException("entry " + number + " of " + KEY + " is " + Notation.of(table)
                    + "; expected a name of letters, digits and _ that begins with no digit, and is none of "
                    + String.join(", ", Parser.reserved()));
        }
        String prefix = KEY + "." + name + ".";
        Settings own = Settings.of(Map.of(KEY + "." + name, table));
        KeyCheck.given(
                own,
                KEYS.stream()
                        .map(key -> (prefix + key).toLowerCase(Locale.ROOT))
                        .toList());
        List<Double> range = own.get(Setting.number(prefix + "range", "its least and greatest value")
                .list(2, 2)
                .where(
                        pair -> pair.get(0) < pair.get(1) && Double.isFinite(pair.get(1) - pair.get(0)),
                        "a pair [from, to] with from below to"));
        boolean logarithmic = own.get(Setting.choice(prefix + "scale", "its scale", "linear", "log")
                        .orElse("linear"))
                .equals("log");
        if (logarithmic && !(range.get(0) > 0 && Double.isFinite(range.get(1) / range.get(0)))) {
            throw new InputException(prefix + "range is " + Notation.of(range)
                    + ", but a log scale cannot reach or pass through 0; expected a range above 0, or"
                    + " scale = \"linear\"");
        }
        double value = own.find(Setting.number(prefix + "value", "its value")
                        .where(
                                given -> given >= range.get(0) && given <= range.get(1),
                                "a number in its range, " + Notation.of(range)))
                .orElse(
                        logarithmic
                                ? Math.sqrt(range.get(0)) * Math.sqrt(range.get(1))
                                : range.get(0) / 2 + range.get(1) / 2);
        return new Parameter(name, range.get(0), range.get(1), logarithmic, value);
    }
}
