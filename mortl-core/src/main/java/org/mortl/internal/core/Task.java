package org.mortl.internal.core;

import org.mortl.api.Monitor;
import org.mortl.internal.linalg.Workers;

/**
 * One shot's traces as a function of α: what a solution method is asked to model.
 *
 * @param dynamics the equation in time
 * @param shot its loads and receivers
 * @param family θ(α)
 * @param box the α that will be asked for, all admissible and stable
 * @param keepFields whether fields will be asked for too, so that bases must be kept
 * @param workers the threads to use
 * @param monitor hears of progress
 */
public record Task(
        Dynamics dynamics, Shot shot, Family family, Box box, boolean keepFields, Workers workers, Monitor monitor) {}
