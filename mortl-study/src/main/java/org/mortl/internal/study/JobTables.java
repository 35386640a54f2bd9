package org.mortl.internal.study;

import java.util.List;
import org.mortl.api.Quantity;
import org.mortl.internal.study.invert.InversionTable;
import org.mortl.internal.study.keys.Table;

/** The tables that belong to one job each. One case file serves all jobs, so every job must accept all of them. */
public final class JobTables {
    private JobTables() {}

    /** Their keys for a problem's quantity. */
    public static List<Table> of(Quantity quantity) {
        return quantity.equals(Quantity.NONE) ? List.of() : List.of(new InversionTable(quantity));
    }
}
