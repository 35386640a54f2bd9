/**
 * The experiments of Besset, Barucq, Djellouli and Frambati, Inria RR-9583, as programs on {@code org.mortl.study}.
 * Each returns an {@code Exhibit}; {@code Reproduction} runs those asked for and saves them.
 */
@NullMarked
package org.mortl.internal.experiments;

import org.jspecify.annotations.NullMarked;
