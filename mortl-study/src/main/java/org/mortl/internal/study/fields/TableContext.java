package org.mortl.internal.study.fields;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.mortl.api.InputException;
import org.mortl.api.Monitor;
import org.mortl.api.Settings;

/**
 * What every table of a case is read with.
 *
 * @param settings the case's keys
 * @param nodes where fields go
 * @param monitor hears the warnings
 */
public record TableContext(Settings settings, Nodes nodes, Monitor monitor) {
    /** Runs {@code step}, and puts the key that led to it before any refusal. */
    public static <T> T under(String key, Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException e) {
            throw new InputException(key + ": " + e.getMessage(), e);
        }
    }

    /** A path of the case, from the working folder. */
    public Path locate(Path file) {
        return settings.resolve(file);
    }
}
