/** What a mesh looks like: which cell each pixel shows, in the plane, on a surface or on a cut. */
@NullMarked
package org.mortl.internal.report.view;

import org.jspecify.annotations.NullMarked;
