/** Gmsh's meshes among the data files. */
@NullMarked
package org.mortl.internal.io.gmsh;

import org.jspecify.annotations.NullMarked;
