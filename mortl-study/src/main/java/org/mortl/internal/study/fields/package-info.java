/** Reads the tables that give values on the mesh's nodes: models, directions and a problem's own files. */
@NullMarked
package org.mortl.internal.study.fields;

import org.jspecify.annotations.NullMarked;
