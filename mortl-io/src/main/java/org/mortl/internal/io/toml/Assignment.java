package org.mortl.internal.io.toml;

/**
 * One key set on the command line.
 *
 * @param key the table and key in lower case, joined by a dot
 * @param value a number, string, boolean, list or map
 */
public record Assignment(String key, Object value) {}
