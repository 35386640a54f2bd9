/** What a plugin compiles against: the four services, their settings and their value types. Arrays are passed
 * uncopied, since fields can be large; whoever receives one reads it and leaves it as it is. */
@NullMarked
package org.mortl.api;

import org.jspecify.annotations.NullMarked;
