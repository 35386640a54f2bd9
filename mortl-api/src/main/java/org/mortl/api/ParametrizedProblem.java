package org.mortl.api;

import java.util.List;

/**
 * A linear PDE with a parameter field θ. Chosen by {@code problem.kind}.
 *
 * <p>A problem only states its {@link Equation}. Derivatives in θ, reduced models and the adjoint gradient are derived
 * from that statement.
 */
public interface ParametrizedProblem extends Plugin {
    /** What users give in the case's {@code model} table, and how it maps to θ. */
    Quantity quantity();

    /** The same for a problem with several quantities and fields, of which {@link #quantity} is then the first. */
    default Medium medium() {
        return Medium.of(quantity());
    }

    /**
     * Groups of its keys that say the same thing. A file gives one of each group at most, and {@code --set} replaces
     * that.
     */
    default List<List<Setting<?>>> alternatives() {
        return List.of();
    }

    /** What else users may give in the model table. {@link Inputs#property} has their values. */
    default List<MaterialProperty> properties() {
        return List.of();
    }

    /**
     * Whether the case has a mesh. Without one the problem states its equation on a {@link Space#ofSize} of its own.
     */
    default boolean needsMesh() {
        return true;
    }

    /** States the equation on {@code space}, or on a subspace from {@link Space#fixing}. */
    Equation equation(Space space, Settings settings, Inputs inputs);

    /** Warnings about a case that will run but looks mistaken, such as a mesh too coarse for its waves. */
    default List<String> review(Equation equation, double[] theta, Sampling time) {
        return List.of();
    }
}
