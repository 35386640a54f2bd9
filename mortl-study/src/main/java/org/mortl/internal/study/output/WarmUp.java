package org.mortl.internal.study.output;

import java.util.Map;
import org.mortl.internal.io.toml.Assignment;
import org.mortl.internal.io.toml.CaseFiles;
import org.mortl.internal.linalg.kernels.Backend;
import org.mortl.internal.report.Page;

/** Loads the slowest libraries on a core that would be idle while the command's arguments are read. */
public final class WarmUp {
    private WarmUp() {}

    /** Starts loading the TOML parser, the kernels and, for a job that ends with a report, what draws it. */
    public static void start(boolean draws) {
        if (Runtime.getRuntime().availableProcessors() == 1) {
            return;
        }
        Thread thread = new Thread(() -> load(draws), "mortl-warm-up");
        thread.setDaemon(true);
        // Whatever fails here fails again when it is needed, and is told there.
        thread.setUncaughtExceptionHandler((failed, error) -> {});
        thread.start();
    }

    private static void load(boolean draws) {
        Assignment parsed = CaseFiles.assignment("key={list = [0.5, 1], word = \"word\"}");
        Json.write(Map.of(Backend.name(), parsed.value()));
        if (draws) {
            Page.warmUp();
        }
    }
}
