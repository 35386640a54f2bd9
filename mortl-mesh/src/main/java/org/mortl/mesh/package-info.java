/** Meshes for any discretization: cells, their faces and groups, the map from reference cells, and point location. */
@NullMarked
package org.mortl.mesh;

import org.jspecify.annotations.NullMarked;
