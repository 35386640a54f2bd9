package org.mortl.api;

import java.util.List;

/** A named service, found by {@link java.util.ServiceLoader} and chosen by its name in the case file. */
public interface Plugin {
    /** The name that selects this plugin: lower case, and unique among plugins of its kind. */
    String name();

    /** The case keys this plugin reads. A key that no plugin declares is an error in a case file. */
    default List<Setting<?>> settings() {
        return List.of();
    }
}
