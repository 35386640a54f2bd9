package org.mortl.internal.core.taylor;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.stream.Stream;
import org.mortl.api.BasisReducer;
import org.mortl.api.Setting;
import org.mortl.api.Settings;
import org.mortl.internal.core.Plugins;
import org.mortl.internal.core.model.Method;

/** The reduced model. Giving {@code reduction.order} selects a recipe; otherwise a tolerance is met. */
@AutoService(Method.class)
public final class TaylorMethod implements Method {
    private static final Setting<String> REDUCER = Setting.word(
            "reduction.reducer", "the basis reducer; qr in a recipe and svd with a tolerance, if not given");

    @Override
    public String name() {
        return "mor-t";
    }

    @Override
    public List<Setting<?>> settings() {
        return Stream.concat(Stream.of(TOLERANCE, REDUCER), Recipe.SETTINGS.stream())
                .toList();
    }

    @Override
    public Builder configure(Settings settings, Plugins plugins) {
        boolean recipe = settings.has(Recipe.ORDER.name());
        Setting<String> key = REDUCER.orElse(recipe ? "qr" : "svd");
        BasisReducer reducer = plugins.named(BasisReducer.class, key.name(), settings.get(key));
        return recipe
                ? new Recipe(settings, key, reducer)
                : new Tolerance(settings.get(TOLERANCE), key, reducer, settings.has(REDUCER.name()));
    }
}
