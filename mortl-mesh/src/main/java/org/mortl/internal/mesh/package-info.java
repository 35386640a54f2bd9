/** The syntax of Gmsh's files, and the tables that index a mesh. */
@NullMarked
package org.mortl.internal.mesh;

import org.jspecify.annotations.NullMarked;
