package org.mortl.internal.study.setup;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mortl.api.InputException;
import org.mortl.api.Numbers;
import org.mortl.api.Setting;
import org.mortl.api.Settings;
import org.mortl.internal.core.Box;
import org.mortl.internal.inversion.LineSearch;
import org.mortl.internal.study.fields.DirectionTable;
import org.mortl.internal.study.keys.OneOf;
import org.mortl.internal.study.keys.Table;

/** The table that says over which α to search. */
public final class SearchTable implements Table {
    /** The key of the range, for messages. */
    public static final String RANGE_KEY = "search.range";

    /** The points in each direction. */
    public static final Setting<Integer> POINTS = Setting.count(
            "search.points",
            "the values of α to try in each direction; enough for 200 in all, if not given",
            2,
            LineSearch.MOST_POINTS);

    private static final int POINTS_IN_ALL = 200;
    private static final Setting<List<List<Double>>> PAIRS = Setting.number(RANGE_KEY, "")
            .list(2, 2)
            .where(pair -> pair.get(0) < pair.get(1) && Double.isFinite(pair.get(1) - pair.get(0)), "")
            .list(1, DirectionTable.MOST);
    private static final Setting<Box> RANGE = Setting.of(
            RANGE_KEY,
            "the first and the last α",
            "a pair [from, to] with from below to, or a list with one pair for each direction",
            raw -> PAIRS.parse(raw)
                    .or(() -> PAIRS.parse(List.of(raw)))
                    .map(pairs -> new Box(ends(pairs, 0), ends(pairs, 1))));

    @Override
    public List<Setting<?>> keys() {
        return List.of(RANGE, POINTS);
    }

    @Override
    public List<OneOf> choices() {
        return List.of();
    }

    /** The range that the case gives, if any. */
    public static Optional<Box> range(Settings settings, int directions) {
        Optional<Box> range = settings.find(RANGE);
        if (range.isPresent() && range.get().dimension() != directions) {
            throw new InputException(
                    RANGE_KEY + " has " + Numbers.count(range.get().dimension(), "pair") + ", " + range.get()
                            + "; expected one for each of the case's " + Numbers.count(directions, "direction"));
        }
        return range;
    }

    /** The points in each direction. */
    public static int points(Settings settings, int directions) {
        return settings.find(POINTS)
                .orElseGet(() -> IntStream.rangeClosed(2, POINTS_IN_ALL)
                        .filter(count -> Math.pow(count, directions) >= POINTS_IN_ALL)
                        .findFirst()
                        .orElse(POINTS_IN_ALL));
    }

    private static double[] ends(List<List<Double>> pairs, int end) {
        return pairs.stream().mapToDouble(pair -> pair.get(end)).toArray();
    }
}
