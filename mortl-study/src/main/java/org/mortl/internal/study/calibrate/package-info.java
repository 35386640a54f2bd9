/** The job that fits named parameters to observations. */
@NullMarked
package org.mortl.internal.study.calibrate;

import org.jspecify.annotations.NullMarked;
