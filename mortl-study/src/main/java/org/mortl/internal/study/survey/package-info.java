/** Reads the tables that say where shots are fired and recorded, and what was observed there. */
@NullMarked
package org.mortl.internal.study.survey;

import org.jspecify.annotations.NullMarked;
