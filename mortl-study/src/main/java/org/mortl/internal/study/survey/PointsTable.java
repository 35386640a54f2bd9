package org.mortl.internal.study.survey;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mortl.api.InputException;
import org.mortl.api.Setting;
import org.mortl.api.Settings;
import org.mortl.internal.study.keys.OneOf;
import org.mortl.internal.study.keys.OneOf.Way;
import org.mortl.internal.study.keys.Table;

/** A table that gives positions: one, a list, or evenly along a line. */
public final class PointsTable implements Table {
    /** Where the shots are. */
    public static final PointsTable SOURCES = new PointsTable("source", "shot", 100_000);

    /** Where the receivers are. */
    public static final PointsTable RECEIVERS = new PointsTable("receivers", "receiver", 1_000_000);

    private final Setting<List<Double>> one;
    private final Setting<List<List<Double>>> listed;
    private final Setting<List<Double>> from;
    private final Setting<List<Double>> to;
    private final Setting<Integer> count;

    private PointsTable(String table, String thing, int most) {
        one = point(table + ".position_m", "the position of a single " + thing);
        listed = point(table + ".positions_m", "the position of each " + thing)
                .list(1, most)
                .where(points -> true, "a list of 1 to " + most + " positions, such as [[10, 5], [20, 5]]");
        from = point(table + ".from_m", "the first " + thing + " of a line");
        to = point(table + ".to_m", "the last " + thing + " of a line");
        count = Setting.count(table + ".count", "the number of " + thing + "s on the line", 1, most);
    }

    @Override
    public List<Setting<?>> keys() {
        return List.of(one, listed, from, to, count);
    }

    @Override
    public List<OneOf> choices() {
        return List.of(
                OneOf.among(Way.by(one.name()), Way.by(listed.name()), Way.by(from.name(), to.name(), count.name())));
    }

    /** The keys by which the case gives its positions, for a message. */
    public String given(Settings settings) {
        return String.join(
                ", ", keys().stream().map(Setting::name).filter(settings::has).toList());
    }

    /** The positions; empty if the case gives none. */
    public Optional<List<double[]>> read(Settings settings) {
        if (given(settings).isEmpty()) {
            return Optional.empty();
        }
        return settings.find(one)
                .map(List::of)
                .or(() -> settings.find(listed))
                .map(points -> points.stream().map(Doubles::toArray).toList())
                .or(() -> Optional.of(line(settings)));
    }

    private List<double[]> line(Settings settings) {
        double[] first = Doubles.toArray(settings.get(from));
        double[] last = Doubles.toArray(settings.get(to));
        int points = settings.get(count);
        if (first.length != last.length) {
            throw new InputException(from.name() + " has " + first.length + " coordinates and " + to.name() + " has "
                    + last.length + "; expected as many in each");
        }
        return IntStream.range(0, points)
                .mapToObj(index -> {
                    double[] point = new double[first.length];
                    Arrays.setAll(point, a -> first[a] + (last[a] - first[a]) * index / Math.max(1, points - 1));
                    // Rounding must not push the last point out of the domain.
                    return index > 0 && index == points - 1 ? last : point;
                })
                .toList();
    }

    private static Setting<List<Double>> point(String name, String description) {
        return Setting.number(name, description).list(1, 3).where(point -> true, "a position in metres, [x, z]");
    }
}
