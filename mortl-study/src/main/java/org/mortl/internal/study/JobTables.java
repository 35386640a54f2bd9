package org.mortl.internal.study;

import java.util.ArrayList;
import java.util.List;
import org.mortl.api.Medium;
import org.mortl.internal.study.calibrate.CalibrateTable;
import org.mortl.internal.study.invert.InversionTable;
import org.mortl.internal.study.keys.Table;
import org.mortl.internal.study.sweep.SweepTable;

/** The tables that belong to one job each. One case file serves all jobs, so every job must accept all of them. */
public final class JobTables {
    private JobTables() {}

    /** Their keys for a problem's medium. */
    public static List<Table> of(Medium medium) {
        List<Table> tables = new ArrayList<>(List.of(new SweepTable(), new CalibrateTable()));
        if (medium.size() > 0) {
            tables.add(0, new InversionTable(medium));
        }
        return tables;
    }
}
