/** Holds sizes against the memory at hand, for every module that reads or makes something large. */
@NullMarked
package org.mortl.internal.memory;

import org.jspecify.annotations.NullMarked;
