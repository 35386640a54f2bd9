package org.mortl.internal.core.assembly;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.mortl.api.Coefficient;
import org.mortl.api.Monitor;
import org.mortl.internal.core.Shot;
import org.mortl.internal.core.Stage;
import org.mortl.internal.linalg.threads.Workers;

/** Solves the equation at one θ, in time or in frequency. A reading is what one of a shot's receivers sees. */
public interface Engine {
    /**
     * Each shot's readings. The stage advances by one for each step of each shot.
     *
     * @param team how many shots may be in memory at once
     */
    List<double[][]> readings(List<Shot> shots, Workers team, Workers workers, Stage stage, Peek peek);

    /** Starts the solution and its Taylor coefficients. */
    Fields expand(Shot shot, TaylorTerms terms, Workers workers);

    /**
     * The adjoint method: ∂J/∂(each coefficient's value at each node).
     *
     * @param slope called once with the shot's readings; returns ∂J/∂(each sample), and may reuse their arrays
     */
    Map<Coefficient, double[]> sensitivities(
            Shot shot, UnaryOperator<double[][]> slope, Workers workers, Monitor monitor);

    /** One field for each multi-index, all at the same sample. */
    interface Fields {
        /** Moves on to a sample. */
        void advanceTo(int sample);

        /** Writes one field's unknowns to {@code unknowns}, and returns that. */
        double[] read(int field, double[] unknowns);
    }
}
