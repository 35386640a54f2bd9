/** A case, resolved into an equation, its θ, its shots and its observations, and the jobs that run on it. */
@NullMarked
package org.mortl.internal.study;

import org.jspecify.annotations.NullMarked;
