/** Registers the keys that belong to single jobs. */
@NullMarked
package org.mortl.internal.study;

import org.jspecify.annotations.NullMarked;
