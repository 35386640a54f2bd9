package org.mortl.internal.core.reduced;

import java.util.Optional;
import org.mortl.internal.core.Task;

/** Which tasks a reduced model can serve. */
public final class Projectable {
    private Projectable() {}

    /** Why the task's equation cannot be projected on a basis; empty if it can. */
    public static Optional<String> obstacle(Task task) {
        if (task.dynamics().isHarmonic()) {
            return Optional.of("the equation is solved at frequencies, and these bases follow a solution in time");
        }
        if (task.shot().readout().isPresent()) {
            return Optional.of("an output has a factor in the parameters, or reads data on a fixed side");
        }

        return Optional.empty();
    }
}
