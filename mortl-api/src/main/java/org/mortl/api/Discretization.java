package org.mortl.api;

/** Turns the case's domain and mesh into a {@link Space}. Chosen by {@code mesh.kind}. */
public interface Discretization extends Plugin {
    /**
     * Makes the space, with no boundary fixed. This should be cheap: the space's size is held against the memory at
     * hand before any form is assembled.
     */
    Space discretize(Settings settings);
}
