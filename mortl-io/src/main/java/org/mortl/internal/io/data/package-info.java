/** What a data file holds, whatever its format: arrays, grids and sampled traces. */
@NullMarked
package org.mortl.internal.io.data;

import org.jspecify.annotations.NullMarked;
