package org.mortl.api;

import java.util.List;

/**
 * One row of the traces: y = Σ factor · l(u), plus what comes directly from data on fixed sides. Factors are formulas
 * in the named parameters alone.
 *
 * @param name for reports
 * @param parts what it reads from the solution
 * @param direct what it reads from the data on fixed sides; the equation works this out
 */
public record Output(String name, List<Part> parts, List<Direct> direct) {
    /** Takes its own copies of the lists. */
    public Output {
        parts = List.copyOf(parts);
        direct = List.copyOf(direct);
    }

    /** A linear functional of the solution: the form with a coefficient of 1. */
    public static Output of(String name, LinearForm form) {
        return new Output(name, List.of(new Part(form, Coefficient.constant(1))), List.of());
    }

    /**
     * A functional of the solution.
     *
     * @param form taken with a coefficient of 1
     * @param factor its weight
     */
    public record Part(LinearForm form, Coefficient factor) {}

    /**
     * A term that does not pass through the equation.
     *
     * @param factor its weight
     * @param signal its course in time
     */
    public record Direct(Coefficient factor, Signal signal) {}
}
