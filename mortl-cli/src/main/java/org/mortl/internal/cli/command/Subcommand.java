package org.mortl.internal.cli.command;

import java.io.PrintWriter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mortl.api.Monitor;
import org.mortl.study.Options;
import picocli.CommandLine.ParentCommand;

/** What every subcommand has: the shared options and the output streams. */
public abstract class Subcommand implements Runnable {
    @ParentCommand
    private @Nullable Parent main;

    /** The main command, as its subcommands see it. */
    public interface Parent {
        /** Where results are printed. */
        PrintWriter out();

        /** Hears of progress and warnings. */
        Monitor monitor();

        /** The options that every command shares. */
        Options options();
    }

    protected final Parent main() {
        return Objects.requireNonNull(main);
    }
}
