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
 * @param searchOnly whether the model serves one search and is then dropped, so that only its speed counts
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
        boolean searchOnly,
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
        this(dynamics, shot, family, box, box, keepFields, false, workers, monitor);
    }

    /** The same task for a model that serves one search. */
    public Task forSearch() {
        return new Task(dynamics, shot, family, box, range, false, true, workers, monitor);
    }
}
