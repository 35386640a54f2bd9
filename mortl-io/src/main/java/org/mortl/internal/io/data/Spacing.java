package org.mortl.internal.io.data;

/** The distances in metres between a grid's columns and between its rows. */
public record Spacing(double x, double z) {}
