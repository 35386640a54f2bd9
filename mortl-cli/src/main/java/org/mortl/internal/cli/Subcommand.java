package org.mortl.internal.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParentCommand;

/** What every subcommand has: the shared options and the output streams. */
abstract class Subcommand implements Runnable {
    @ParentCommand
    private @Nullable Main main;

    final Main main() {
        return Objects.requireNonNull(main);
    }
}
