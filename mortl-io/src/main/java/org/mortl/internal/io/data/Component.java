package org.mortl.internal.io.data;

import java.util.Arrays;

/** What a trace's sensor records. */
public enum Component {
    /** Seismic data, from a sensor that the file does not name. */
    UNSTATED(1),
    PRESSURE(11),
    VERTICAL(12),
    CROSS_LINE(13),
    IN_LINE(14),
    ROTATED_VERTICAL(15),
    TRANSVERSE(16),
    RADIAL(17);

    private final int code;

    Component(int code) {
        this.code = code;
    }

    /** The component that a trace identification code of SEG-Y names. */
    public static Component of(int code) {
        return Arrays.stream(values())
                .filter(component -> component.code == code)
                .findFirst()
                .orElse(UNSTATED);
    }

    /** Its trace identification code in SEG-Y. */
    public int code() {
        return code;
    }
}
