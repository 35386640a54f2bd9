package org.mortl.internal.core.greedy;

import java.util.List;
import java.util.OptionalInt;
import org.mortl.api.BasisReducer;
import org.mortl.api.Monitor;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.ParameterBox;
import org.mortl.internal.core.Shot;
import org.mortl.internal.linalg.threads.Workers;

/**
 * What a model over a box of parameters is asked to be.
 *
 * @param dynamics the equation
 * @param fields the values of its parameter fields, which stay as they are
 * @param tolerance the worst trace error allowed
 * @param order that of the Taylor vectors at each point, if it is not left to be chosen
 * @param reducer picks the vectors that a point adds
 */
public record Goal(
        Dynamics dynamics,
        List<Shot> shots,
        ParameterBox parameters,
        double[] fields,
        double tolerance,
        OptionalInt order,
        BasisReducer reducer,
        Workers workers,
        Monitor monitor) {}
