package org.mortl.study;

import com.google.common.primitives.Doubles;
import java.nio.file.Path;

/** Cases written as text, as a user would. */
final class Toml {
    private Toml() {}

    /** A case with one assignment on each line. */
    static Case of(String lines) {
        Case built = Case.named("test");
        for (String line : lines.lines().toList()) {
            built = built.override(line);
        }
        return built;
    }

    static Solution solve(Case given) {
        return Study.of(given).solve();
    }

    /** The traces, one after another. */
    static double[] values(Case given) {
        return Doubles.concat(solve(given).traces().get(0).values());
    }

    static Path root() {
        return Path.of(System.getProperty("mortl.root"));
    }
}
