package org.mortl.internal.sem;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** A side of the rectangle. */
enum Side {
    LEFT(0, false),
    RIGHT(0, true),
    TOP(1, false),
    BOTTOM(1, true);

    /** The axis that ends on it. */
    final int axis;

    /** Whether that is its far end. */
    final boolean far;

    Side(int axis, boolean far) {
        this.axis = axis;
        this.far = far;
    }

    /** The sides with these names, in the order above. */
    static List<Side> named(Set<String> names) {
        return Stream.of(values())
                .filter(side -> names.contains(side.toString()))
                .toList();
    }

    /** The axis that ends on it. */
    Axis across(Rectangle space) {
        return axis == 0 ? space.x() : space.z();
    }

    /** Its node on that axis. */
    int node(Rectangle space) {
        return far ? across(space).count() - 1 : 0;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
