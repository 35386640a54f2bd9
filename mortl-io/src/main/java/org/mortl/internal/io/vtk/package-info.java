/** Fields over time, as VTK files for ParaView. */
@NullMarked
package org.mortl.internal.io.vtk;

import org.jspecify.annotations.NullMarked;
