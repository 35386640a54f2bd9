package org.mortl.internal.study.calibrate;

import java.util.List;
import org.mortl.api.Setting;
import org.mortl.internal.study.keys.OneOf;
import org.mortl.internal.study.keys.Table;

/** The table that says how to calibrate. */
public final class CalibrateTable implements Table {
    static final Setting<Integer> STARTS = Setting.count(
                    "calibrate.starts", "the points from which a calibration descends", 1, 10_000)
            .orElse(8);

    @Override
    public List<Setting<?>> keys() {
        return List.of(STARTS);
    }

    @Override
    public List<OneOf> choices() {
        return List.of();
    }
}
