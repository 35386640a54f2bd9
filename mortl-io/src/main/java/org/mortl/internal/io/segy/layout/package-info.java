/** Where the headers and samples of a SEG-Y or SU file lie, and what each field holds. */
@NullMarked
package org.mortl.internal.io.segy.layout;

import org.jspecify.annotations.NullMarked;
