package org.mortl.api;

/** The time derivative of the solution that a term acts on, in M ü + D u̇ + K u = f. */
public enum Derivative {
    /** u itself: a term of K. */
    VALUE,
    /** u̇: a term of D. */
    RATE,
    /** ü: a term of M. */
    ACCELERATION
}
