package org.mortl.internal.io.store;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.List;
import org.mortl.internal.io.format.Facts;
import org.mortl.internal.io.format.Format;
import org.mortl.internal.io.format.Source;

/** Stored models and checkpoints, which can be described but hold no grid or traces. */
public final class StoreFormat implements Format {
    @Override
    public String label() {
        return "store";
    }

    @Override
    public String description() {
        return "a stored model or checkpoint";
    }

    @Override
    public List<String> extensions() {
        return List.of();
    }

    @Override
    public boolean isSigned(Source source) {
        return source.startsWith(StoreWriter.MAGIC);
    }

    @Override
    public void describe(Source source, Facts facts) {
        Store store = StoreReader.read(source.file());
        facts.put("kind", store.kind());
        facts.put("version", store.version());
        facts.put("arrays", ImmutableMap.copyOf(Maps.transformValues(store.arrays(), array -> array.length)));
        facts.put("texts", store.texts());
    }
}
