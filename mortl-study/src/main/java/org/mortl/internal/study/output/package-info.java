/** From a job's numbers to its files: the summary, arrays and the report. */
@NullMarked
package org.mortl.internal.study.output;

import org.jspecify.annotations.NullMarked;
