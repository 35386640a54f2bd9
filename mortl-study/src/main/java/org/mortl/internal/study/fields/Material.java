package org.mortl.internal.study.fields;

import java.util.Map;

/**
 * What a model table gives, at the nodes.
 *
 * @param theta the problem's parameter
 * @param properties those that are given, in their main units, by their quantities' keys
 */
public record Material(double[] theta, Map<String, double[]> properties) {}
