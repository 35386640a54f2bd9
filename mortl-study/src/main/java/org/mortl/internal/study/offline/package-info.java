/** Builds a reduced model of each shot over a range of α, for the jobs that need one. */
@NullMarked
package org.mortl.internal.study.offline;

import org.jspecify.annotations.NullMarked;
