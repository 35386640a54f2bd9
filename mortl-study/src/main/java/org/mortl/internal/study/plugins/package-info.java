/** Finds the plugins, and the one of each kind that a case chooses. */
@NullMarked
package org.mortl.internal.study.plugins;

import org.jspecify.annotations.NullMarked;
