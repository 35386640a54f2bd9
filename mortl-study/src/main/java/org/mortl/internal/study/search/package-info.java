/** The job {@code line-search}: the step that minimises the misfit. */
@NullMarked
package org.mortl.internal.study.search;

import org.jspecify.annotations.NullMarked;
