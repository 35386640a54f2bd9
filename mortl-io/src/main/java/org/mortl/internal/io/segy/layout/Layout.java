package org.mortl.internal.io.segy.layout;

import java.util.Optional;
import org.mortl.internal.io.data.Spacing;

/**
 * A SEG-Y or SU file whose headers have been checked against its size.
 *
 * @param text the textual headers, extended ones included, read both as ASCII and as EBCDIC
 * @param spacing of a grid, where the file states it
 */
public record Layout(TraceRun run, String text, Optional<Spacing> spacing) {}
