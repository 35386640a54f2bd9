package org.mortl.internal.study.build;

import com.google.common.collect.ImmutableMap;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mortl.api.Settings;
import org.mortl.internal.core.model.Archive;
import org.mortl.internal.core.model.BoxModel;
import org.mortl.internal.core.model.Model;
import org.mortl.internal.core.parametric.BoxMethod;
import org.mortl.internal.core.store.Surrogates;
import org.mortl.internal.io.store.Store;
import org.mortl.internal.study.fields.TableContext;
import org.mortl.internal.study.keys.ParametersTable;
import org.mortl.internal.study.offline.OfflineStage;
import org.mortl.internal.study.output.Json;
import org.mortl.internal.study.setup.ResolvedCase;
import org.mortl.internal.study.survey.Survey;

/**
 * What {@code model.rom} holds: a model, and its case.
 *
 * @param caseName the case's name
 * @param settings the case as resolved
 * @param survey where its shots are
 * @param models one for each shot, along directions
 * @param overBox or one for all shots, over named parameters; since version 2
 * @param arrays with the bases, all that {@link ResolvedCase#restore} needs to place fields on the mesh
 */
public record ModelFile(
        String caseName,
        Settings settings,
        Survey survey,
        List<Model> models,
        Optional<BoxModel> overBox,
        Map<String, double[]> arrays) {
    private static final String KIND = "model";
    private static final int VERSION = 2;
    private static final String CASE = "case/";
    private static final String BOX = "box";

    /** The file of built models. */
    public static ModelFile of(OfflineStage offline, List<Model> models) {
        ResolvedCase resolved = offline.setup().resolved();
        return new ModelFile(
                offline.setup().name(),
                offline.origin(offline.setup().log()).settings(),
                resolved.survey(),
                models,
                Optional.empty(),
                offline.keepFields() ? resolved.arrays() : Map.of());
    }

    /** Reads a file of any version up to this one. */
    public static ModelFile read(Path path) {
        Store store = Store.read(path, KIND, VERSION);
        Archive archive = new Archive(store.arrays(), "");
        Map<String, double[]> arrays = new LinkedHashMap<>();
        store.arrays().forEach((name, values) -> {
            if (name.startsWith(CASE)) {
                arrays.put(name.substring(CASE.length()), values);
            }
        });
        return TableContext.under(path.toString(), () -> {
            Settings settings = Settings.of(Json.read(store.text("case")));
            return new ModelFile(
                    store.text("name"),
                    settings,
                    Survey.restore(archive),
                    archive.<Model>list("shots", Surrogates::restore),
                    archive.in(BOX).has("quality")
                            ? Optional.of(BoxMethod.restore(ParametersTable.read(settings), archive.in(BOX)))
                            : Optional.empty(),
                    arrays);
        });
    }

    /** Writes the file, whole or not at all. */
    public void write(Path path) {
        Map<String, double[]> all = new LinkedHashMap<>();
        Archive archive = new Archive(all, "");
        archive.putList("shots", models, Surrogates::save);
        overBox.ifPresent(model -> model.save(archive.in(BOX)));
        survey.save(archive);
        arrays.forEach((name, values) -> all.put(CASE + name, values));
        new Store(KIND, VERSION, all, ImmutableMap.of("name", caseName, "case", Json.write(settings.asMap())))
                .write(path);
    }
}
