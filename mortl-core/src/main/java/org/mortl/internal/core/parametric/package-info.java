/** Chooses how a box of named parameters is modelled, and builds or reopens that model. */
@NullMarked
package org.mortl.internal.core.parametric;

import org.jspecify.annotations.NullMarked;
