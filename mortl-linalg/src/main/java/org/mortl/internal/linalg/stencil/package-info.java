/** What a time step is, where it keeps its fields, and an order of its rows that suits the cache. */
@NullMarked
package org.mortl.internal.linalg.stencil;

import org.jspecify.annotations.NullMarked;
