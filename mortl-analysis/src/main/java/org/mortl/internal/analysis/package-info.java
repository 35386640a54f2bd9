/** What the analyses of a model over named parameters share. */
@NullMarked
package org.mortl.internal.analysis;

import org.jspecify.annotations.NullMarked;
