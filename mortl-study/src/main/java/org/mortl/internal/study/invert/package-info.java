/** Inversion of a case: its limits, its stages, its checkpoints and its report. */
@NullMarked
package org.mortl.internal.study.invert;

import org.jspecify.annotations.NullMarked;
