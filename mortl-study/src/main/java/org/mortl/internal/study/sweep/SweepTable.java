package org.mortl.internal.study.sweep;

import java.util.List;
import org.mortl.api.Setting;
import org.mortl.internal.study.keys.OneOf;
import org.mortl.internal.study.keys.Table;

/** The table that says which points a sweep takes. */
public final class SweepTable implements Table {
    /** How many points. */
    public static final Setting<Integer> SAMPLES = Setting.count(
                    "sweep.samples", "the points of a sweep", 1, 100_000_000)
            .orElse(10_000);

    /** Which. */
    public static final Setting<Integer> SEED = Setting.count(
                    "sweep.seed", "the seed of those points", 0, Integer.MAX_VALUE)
            .orElse(0);

    @Override
    public List<Setting<?>> keys() {
        return List.of(SAMPLES, SEED);
    }

    @Override
    public List<OneOf> choices() {
        return List.of();
    }
}
