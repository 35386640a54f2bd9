/** The registry of file formats, and the reading, writing, describing and converting of a file in any of them. */
@NullMarked
package org.mortl.internal.io;

import org.jspecify.annotations.NullMarked;
