/** The job {@code gradient}: the misfit's derivative at every node. */
@NullMarked
package org.mortl.internal.study.gradient;

import org.jspecify.annotations.NullMarked;
