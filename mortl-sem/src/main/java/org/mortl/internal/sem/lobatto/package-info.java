/** The reference element along one axis, which the rectangle and meshes from files share. */
@NullMarked
package org.mortl.internal.sem.lobatto;

import org.jspecify.annotations.NullMarked;
