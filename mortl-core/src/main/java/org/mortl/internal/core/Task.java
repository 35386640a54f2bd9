package org.mortl.internal.core;

import org.mortl.api.Monitor;
import org.mortl.internal.linalg.threads.Workers;

/**
 * One shot's traces as a function of α: what a solution method is asked to model.
 *
 * @param dynamics the equation in time
 * @param shot its loads and receivers
 * @param family θ(α)
 * @param box the α that will be asked for, all admissible and stable
 * @param range the part of the box that the user gave as the search's range, on which a recipe places its points
 * @param keepFields whether fields will be asked for too, so that bases must be kept
 * @param workers the threads to use
 * @param monitor hears of progress
 */
public record Task(
        Dynamics dynamics,
        Shot shot,
        Family family,
        Box box,
        Box range,
        boolean keepFields,
        Workers workers,
        Monitor monitor) {
    /** A task whose range is its whole box. */
    public Task(
            Dynamics dynamics,
            Shot shot,
            Family family,
            Box box,
            boolean keepFields,
            Workers workers,
            Monitor monitor) {
        this(dynamics, shot, family, box, box, keepFields, workers, monitor);
    }
}
