/** Spectral elements on the quadrilaterals of a mesh, straight or curved. */
@NullMarked
package org.mortl.internal.sem.unstructured;

import org.jspecify.annotations.NullMarked;
