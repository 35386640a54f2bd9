/** Text tables of numbers, as spreadsheets and scripts save them. */
@NullMarked
package org.mortl.internal.io.table;

import org.jspecify.annotations.NullMarked;
