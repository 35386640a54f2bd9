/** Puts a case's tables together into the values that jobs ask for. */
@NullMarked
package org.mortl.internal.study.setup;

import org.jspecify.annotations.NullMarked;
