/** What a table of case keys is, and the rules that hold for all keys. */
@NullMarked
package org.mortl.internal.study.keys;

import org.jspecify.annotations.NullMarked;
