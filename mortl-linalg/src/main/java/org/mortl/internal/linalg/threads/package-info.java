/** Threads that share work out so that no result depends on their number. */
@NullMarked
package org.mortl.internal.linalg.threads;

import org.jspecify.annotations.NullMarked;
