package org.mortl.internal.io.matrix;

import java.util.List;
import org.mortl.api.SparseMatrix;

/** The matrices of a MATLAB file. */
interface MatFile {
    /** Their names, in the file's order. */
    List<String> names();

    /** The one of this name, which is among them. */
    SparseMatrix read(String name);
}
