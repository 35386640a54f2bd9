package org.mortl.internal.linalg.schemes;

import java.util.List;
import java.util.Optional;
import org.mortl.internal.linalg.fused.Stencil;
import org.mortl.internal.linalg.isotropic.IsotropicStencil;
import org.mortl.internal.linalg.stencil.Recurrence;

/** The ways to take a step, the fastest first. */
public final class Recurrences {
    private Recurrences() {}

    /** The fastest recurrence for a sum of parts. */
    public static Recurrence of(List<Recurrence.Part> parts) {
        return ExtendedRecurrence.of(parts, Recurrences::fused)
                .or(() -> fused(parts))
                .orElseGet(() -> general(parts));
    }

    private static Optional<Recurrence> fused(List<Recurrence.Part> parts) {
        return Stencil.of(parts).or(() -> IsotropicStencil.of(parts)).or(() -> ElementRecurrence.of(parts));
    }

    /** A recurrence on whole vectors, which can be coupled through any matrix. */
    public static Recurrence general(List<Recurrence.Part> parts) {
        return new SolvedRecurrence(parts);
    }
}
