package org.mortl.internal.io;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.AutoClose;
import org.mortl.api.InputException;

/** Gives each test a folder, and a short way to expect a refusal. */
abstract class FileTestBase {
    @AutoClose
    final Scratch scratch = new Scratch();

    static void assertRefused(Runnable action, String... parts) {
        assertThatThrownBy(action::run).isInstanceOf(InputException.class).hasMessageContainingAll(parts);
    }
}
