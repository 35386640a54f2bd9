package org.mortl.internal.cli.jobs;

import java.util.ArrayList;
import java.util.List;
import org.mortl.api.InputException;
import org.mortl.study.Case;
import picocli.CommandLine.Option;

/** The option {@code --set}. */
final class Overrides {
    private static final int MOST = 1000;

    @Option(
            names = "--set",
            paramLabel = "TABLE.KEY=VALUE",
            description = "Override a key with a TOML value or a bare word. Repeatable.")
    private List<String> assignments = new ArrayList<>();

    /** The case with those keys set. */
    Case on(Case given) {
        if (assignments.size() > MOST) {
            throw new InputException("--set is given " + assignments.size() + " times; the limit is " + MOST
                    + ", so put the keys in the case file");
        }
        Case changed = given;
        for (String assignment : assignments) {
            changed = changed.override(assignment);
        }
        return changed;
    }
}
