/** Plots, images and one self-contained HTML page. Nothing here touches a file. */
@NullMarked
package org.mortl.internal.report;

import org.jspecify.annotations.NullMarked;
