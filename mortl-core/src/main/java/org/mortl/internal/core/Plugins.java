package org.mortl.internal.core;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import org.mortl.api.InputException;
import org.mortl.api.Plugin;

/** The plugins that a class loader can see, by kind and name. */
public final class Plugins {
    private final ClassLoader loader;
    private final Map<Class<?>, Map<String, Plugin>> byKind = new HashMap<>();

    /** Looks plugins up in {@code loader}, each kind when it is first asked for. */
    public Plugins(ClassLoader loader) {
        this.loader = loader;
    }

    /**
     * All plugins of one kind, in order of name.
     *
     * @throws InputException if one fails to load, or two share a name
     */
    public <T extends Plugin> List<T> all(Class<T> kind) {
        return load(kind).values().stream().map(kind::cast).toList();
    }

    /** The plugin that the case key {@code key} names; an unknown name is refused with the known ones. */
    public <T extends Plugin> T named(Class<T> kind, String key, String name) {
        Map<String, Plugin> known = load(kind);
        Plugin plugin = known.get(name.toLowerCase(Locale.ROOT));
        if (plugin == null) {
            throw new InputException(key + " is \"" + name + "\", and no plugin has that name; expected one of "
                    + String.join(", ", known.keySet()));
        }
        return kind.cast(plugin);
    }

    private synchronized Map<String, Plugin> load(Class<? extends Plugin> kind) {
        return byKind.computeIfAbsent(kind, unused -> {
            Map<String, Plugin> found = new TreeMap<>();
            try {
                for (Plugin plugin : ServiceLoader.load(kind, loader)) {
                    Plugin rival = found.put(plugin.name().toLowerCase(Locale.ROOT), plugin);
                    if (rival != null) {
                        throw new InputException("two plugins are named \"" + plugin.name() + "\": " + origin(rival)
                                + " and " + origin(plugin) + "; rename or remove one");
                    }
                }
            } catch (ServiceConfigurationError | LinkageError e) {
                String cause = e.getCause() == null ? "" : " (" + e.getCause() + ")";
                throw new InputException(
                        "a " + kind.getSimpleName() + " plugin failed to load: " + e.getMessage() + cause, e);
            }
            return found;
        });
    }

    private static String origin(Plugin plugin) {
        var source = plugin.getClass().getProtectionDomain().getCodeSource();
        return plugin.getClass().getName() + (source == null ? "" : " in " + source.getLocation());
    }
}
