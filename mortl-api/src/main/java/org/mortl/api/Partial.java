package org.mortl.api;

/**
 * One component of a function, or its first derivative along one axis: what forms are made of.
 *
 * <p>In an integral over a boundary, ∂ₐ stands for the outward normal's component nₐ, as in Gauss's theorem. So what is
 * the divergence inside is u · n there.
 *
 * @param component counted from 0
 * @param axis of the derivative, or −1 for the value itself
 */
public record Partial(int component, int axis) {
    /** Checks both numbers. */
    public Partial {
        if (component < 0 || axis < -1) {
            throw new IllegalArgumentException("component " + component + ", axis " + axis);
        }
    }

    /** A component's value. */
    public static Partial value(int component) {
        return new Partial(component, -1);
    }

    /** A component's derivative along an axis. */
    public static Partial slope(int component, int axis) {
        return new Partial(component, axis);
    }

    /** Whether no derivative is taken. */
    public boolean isValue() {
        return axis < 0;
    }

    /** This partial, after a check that the space has its component and its axis. */
    public Partial within(Space space) {
        if (component >= space.components() || axis >= space.dimension()) {
            throw new IllegalArgumentException(
                    this + " in a space of " + space.components() + " components and " + space.dimension() + " axes");
        }
        return this;
    }
}
