package org.mortl.internal.study.keys;

import java.util.List;
import java.util.Optional;
import org.mortl.api.Grid;
import org.mortl.api.Settings;
import org.mortl.api.Traces;

/**
 * A case as the user gave it.
 *
 * @param name names the results
 * @param settings the file's keys, with the overrides applied
 * @param overrides the keys set afterwards, in order
 * @param model if present, stands in for the {@code model} table
 * @param directions if any, stand in for the table of that name
 * @param observed if any, stand in for {@code observed.file}
 */
public record CaseInput(
        String name,
        Settings settings,
        List<String> overrides,
        Optional<Grid> model,
        List<Grid> directions,
        List<Traces> observed) {}
