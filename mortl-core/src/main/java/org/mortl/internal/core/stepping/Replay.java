package org.mortl.internal.core.stepping;

import org.mortl.internal.core.Stage;

/** A way to see the solution again in reverse order, without having kept it. */
interface Replay {
    /** How far the two passes advance their stage. */
    long work();

    /** Solves, keeps what the way back needs, and returns the traces. */
    double[][] forward(Stage stage);

    /**
     * Marches the adjoint through the whole record, and shows each of its levels to the sensitivity beside the
     * solution's. The layer's level k is λ at level last + 1 − k.
     */
    void backward(Layer lambda, Sensitivity sensitivity, Stage stage);
}
