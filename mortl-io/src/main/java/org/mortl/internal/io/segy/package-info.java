/** Seismic traces and sections in SEG-Y and SU. */
@NullMarked
package org.mortl.internal.io.segy;

import org.jspecify.annotations.NullMarked;
