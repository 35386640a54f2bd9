package org.mortl.internal.io.table;

import com.google.common.base.Strings;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mortl.internal.io.data.Spacing;
import org.mortl.internal.io.file.Failures;
import org.mortl.internal.io.format.BareTimes;
import org.mortl.internal.io.format.Source;

/**
 * What the lines above a table say of its axes, as in "dt = 4 ms". That sets no axis, but is not contradicted in
 * silence.
 */
final class Remarks {
    private static final String VALUE =
            "(?:[ _(\\[]{1,2}([muk]?(?:s|m|hz))[)\\]]?)?[ =:]++(-?\\d++(?:\\.\\d*+)?(?:e[-+]?\\d++)?)"
                    + " ?([muk]?(?:s|m|hz))?(?![\\w.])";
    private static final Pattern STEP = remark("dt|time[ _]step|sampl(?:e|ing)[ _](?:interval|rate|step)");
    private static final Pattern RATE = remark("fs|sampl(?:e|ing)[ _]frequency");
    private static final Pattern START = remark("t0|start[ _]time");
    private static final Pattern ACROSS = remark("dx|cellsize|spacing");
    private static final Pattern DOWN = remark("d[yz]|cellsize|spacing");
    private static final Map<String, Double> WORTH = Map.of("ms", 1e-3, "us", 1e-6, "khz", 1e3, "km", 1e3, "mm", 1e-3);
    private static final double ROUNDING = 1e-6;

    private Remarks() {}

    /** A number in SI units, with the words that give it. */
    private record Remark(String text, double value, String unit) {}

    /** Warns of a step or a start that is not the run's, in a table that has no times. */
    static void reviewTimes(Source source, TextTable table) {
        source.run()
                .flatMap(run -> Stream.of(
                                find(table, STEP)
                                        .filter(said -> differ(
                                                said.unit().endsWith("hz") ? 1 / said.value() : said.value(),
                                                run.step())),
                                find(table, RATE).filter(said -> differ(1 / said.value(), run.step())),
                                find(table, START).filter(said -> said.value() != 0))
                        .flatMap(Optional::stream)
                        .findFirst())
                .ifPresent(said -> source.warn("it says " + Failures.quote(said.text())
                        + ", but only a column of times sets the step and the start; " + BareTimes.REMEDY));
    }

    /** The spacing of a grid, if both its steps are stated. */
    static Optional<Spacing> spacing(TextTable table) {
        return find(table, ACROSS)
                .flatMap(x -> find(table, DOWN).map(z -> new Spacing(x.value(), z.value())))
                .filter(said -> said.x() > 0 && said.z() > 0 && Double.isFinite(said.x() + said.z()));
    }

    private static Optional<Remark> find(TextTable table, Pattern pattern) {
        return table.titles().stream()
                .flatMap(title -> pattern.matcher(String.join(" ", title)).results())
                .findFirst()
                .map(said -> {
                    String unit = Strings.nullToEmpty(said.group(said.group(3) == null ? 1 : 3))
                            .toLowerCase(Locale.ROOT);
                    return new Remark(
                            said.group(), Double.parseDouble(said.group(2)) * WORTH.getOrDefault(unit, 1.0), unit);
                });
    }

    private static boolean differ(double said, double step) {
        return Math.abs(said / step - 1) > ROUNDING;
    }

    private static Pattern remark(String names) {
        return Pattern.compile("(?i)\\b(?:" + names + ")" + VALUE);
    }
}
