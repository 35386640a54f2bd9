/** The job {@code bench}: the times of a case's other jobs. */
@NullMarked
package org.mortl.internal.study.bench;

import org.jspecify.annotations.NullMarked;
