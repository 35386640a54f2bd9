/** Writes what all jobs have in common: the summary, arrays, and the frame and pictures of a report. */
@NullMarked
package org.mortl.internal.study.output;

import org.jspecify.annotations.NullMarked;
