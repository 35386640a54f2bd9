package org.mortl.internal.cli;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A test with a {@link CommandFixture} of its own. */
abstract class CommandTestBase {
    CommandFixture mortl;

    @BeforeEach
    final void makeFixture(@TempDir Path folder) {
        mortl = new CommandFixture(folder);
    }
}
