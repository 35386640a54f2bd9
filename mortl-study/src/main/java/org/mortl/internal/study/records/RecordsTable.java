package org.mortl.internal.study.records;

import java.util.List;
import java.util.stream.Stream;
import org.mortl.api.Setting;
import org.mortl.internal.study.keys.OneOf;
import org.mortl.internal.study.keys.Table;

/** The keys of the {@code observed} table that say how records are placed, corrected and muted. */
public final class RecordsTable implements Table {
    private static final List<Setting<?>> OF_A_FILE = List.of(MapLine.ORIGIN, MapLine.AZIMUTH, Spreading.KEY);

    /** Keys whose defaults leave the fit as it is without them. */
    public static final List<Setting<?>> NEUTRAL = List.of(WaveletTable.ESTIMATE, Spreading.KEY);

    @Override
    public List<Setting<?>> keys() {
        return Stream.concat(OF_A_FILE.stream(), Mutes.KEYS.stream()).toList();
    }

    @Override
    public List<OneOf> choices() {
        return List.of(OneOf.among(OneOf.Way.by("observed.file")
                .with(OF_A_FILE.stream().map(Setting::name).toList())));
    }
}
