/** From a case's keys and files to arrays on the nodes, with every refusal that this can meet. */
@NullMarked
package org.mortl.internal.study.input;

import org.jspecify.annotations.NullMarked;
