/** The model over named parameters: building it, and evaluating it at one point or many. */
@NullMarked
package org.mortl.internal.study.parametric;

import org.jspecify.annotations.NullMarked;
