/** The job {@code solve}: the full equation at one α. */
@NullMarked
package org.mortl.internal.study.solve;

import org.jspecify.annotations.NullMarked;
