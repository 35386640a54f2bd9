/** A few modes that stand for the endless mesh beyond an open side. */
@NullMarked
package org.mortl.internal.sem.exterior;

import org.jspecify.annotations.NullMarked;
