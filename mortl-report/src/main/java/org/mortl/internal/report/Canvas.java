package org.mortl.internal.report;

import java.awt.Graphics2D;

/** Where the values of a {@link FieldImage} lie. */
interface Canvas {
    /** The values, in any order. */
    double[] values();

    /** The image's place and axes. */
    Frame frame();

    /** The colours of the frame's area, row by row. */
    int[] pixels(ColourScale colours);

    /** Draws what tells where a pixel lies. */
    default void drawAxes(Graphics2D pen) {
        frame().drawAxes(pen);
    }
}
