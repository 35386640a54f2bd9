package org.mortl.study;

import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.nio.file.Files;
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

    /** Two unknowns and two inputs, as matrices in a folder, with the parameters K and g. */
    static Case twoInputs(Path folder) throws IOException {
        Files.writeString(folder.resolve("a.mtx"), "%%MatrixMarket matrix array real general\n2 2\n2\n-1\n-0.5\n3\n");
        Files.writeString(folder.resolve("b.mtx"), "%%MatrixMarket matrix array real general\n2 2\n1\n0\n1\n2\n");
        Case given = of("""
            parameters=[{name="K", range=[0.5, 2], scale="log"}, {name="g", range=[-1, 3]}]
            problem.kind=matrices
            system={D="b.mtx", K=[{file="a.mtx", factor="K"}], B=[{file="b.mtx", factor="g"}]}
            system.C=[{file="a.mtx", factor="1 / K"}]
            time.integrator=harmonic
            frequency.values_hz=[1, 0, 2]
            """);
        return Case.of(given.name(), given.settings().relativeTo(folder));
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
