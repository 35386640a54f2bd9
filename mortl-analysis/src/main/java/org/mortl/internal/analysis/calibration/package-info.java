/** Fits named parameters to records, and says how well the records fix each. */
@NullMarked
package org.mortl.internal.analysis.calibration;

import org.jspecify.annotations.NullMarked;
