/** What every algorithm works on: an equation in time, its shots, a family of parameters, and the plugins. */
@NullMarked
package org.mortl.internal.core;

import org.jspecify.annotations.NullMarked;
