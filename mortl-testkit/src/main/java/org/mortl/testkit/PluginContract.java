package org.mortl.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.mortl.api.Plugin;
import org.mortl.api.Setting;

/**
 * What every plugin must do, whatever its service. Extend one of the four contracts below this one.
 *
 * @param <T> the service
 */
public abstract class PluginContract<T extends Plugin> {
    private final Class<T> service;

    PluginContract(Class<T> service) {
        this.service = service;
    }

    /** The plugin under test. */
    protected abstract T plugin();

    @Test
    void isRegisteredUnderALowerCaseNameOfItsOwn() {
        T plugin = plugin();
        assertThat(plugin.name()).as("the name").matches("[a-z0-9][a-z0-9._-]*");
        assertThat(ServiceLoader.load(service).stream()
                        .filter(provider -> provider.get().name().equals(plugin.name()))
                        .map(provider -> provider.type().getName()))
                .as("the classes named '%s' in META-INF/services/%s", plugin.name(), service.getName())
                .containsExactly(plugin.getClass().getName());
    }

    @Test
    void declaresEachKeyOnceAndInATable() {
        assertThat(plugin().settings().stream().map(Setting::name))
                .as("the declared keys")
                .doesNotHaveDuplicates()
                .allMatch(
                        name -> name.contains(".") || name.equals("outputs") || name.equals("boundary"),
                        "is of the form table.key");
    }
}
