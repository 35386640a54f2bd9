/** Files: cases, grids, traces and the versioned store. Bad input is refused, and no file is left half written. */
@NullMarked
package org.mortl.internal.io;

import org.jspecify.annotations.NullMarked;
