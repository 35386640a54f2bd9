/** The versioned container of saved models and checkpoints. */
@NullMarked
package org.mortl.internal.io.store;

import org.jspecify.annotations.NullMarked;
