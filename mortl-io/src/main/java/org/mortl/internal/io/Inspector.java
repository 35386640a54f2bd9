package org.mortl.internal.io;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mortl.api.Monitor;
import org.mortl.internal.io.data.GridShape;
import org.mortl.internal.io.data.SeismicOptions;
import org.mortl.internal.io.format.Facts;

/** Describes a data file, as the members of one JSON object. */
public final class Inspector {
    private Inspector() {}

    /**
     * The facts about a file, in order; values are numbers, strings, lists, maps or null.
     *
     * @param shape needed for a raw grid only
     */
    public static Map<String, @Nullable Object> inspect(Path path, Optional<GridShape> shape, Monitor monitor) {
        return inspect(path, shape, SeismicOptions.NONE, monitor);
    }

    /** The facts about a file whose headers {@code seismic} may overrule. */
    public static Map<String, @Nullable Object> inspect(
            Path path, Optional<GridShape> shape, SeismicOptions seismic, Monitor monitor) {
        return Formats.read(path, shape, seismic, monitor, (format, source) -> {
            Facts facts = new Facts();
            facts.put("file", path.toString());
            facts.put("type", format.label());
            format.describe(source, facts);
            return facts.asMap();
        });
    }
}
