package org.mortl.internal.study.fields;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Optional;
import java.util.function.Supplier;
import org.mortl.api.Formulas;
import org.mortl.api.InputException;
import org.mortl.api.Monitor;
import org.mortl.api.Sampling;
import org.mortl.api.Settings;
import org.mortl.internal.core.model.Archive;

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

    /** Reads values that may be formulas. */
    Formulas formulas() {
        return new Formulas(
                nodes.space(),
                settings,
                new ProblemInputs(
                        this,
                        new Sampling(1, 1, 0),
                        new double[0],
                        Optional.empty(),
                        new Archive(new HashMap<>(), "")));
    }
}
