package org.mortl.internal.io.gmsh;

import com.google.common.collect.ImmutableMap;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.mortl.internal.io.format.Facts;
import org.mortl.internal.io.format.Format;
import org.mortl.internal.io.format.Source;
import org.mortl.mesh.Mesh;

/** A mesh, which can be inspected. Its reader is in the mesh library. */
public final class GmshFormat implements Format {
    @Override
    public String label() {
        return "gmsh";
    }

    @Override
    public String description() {
        return "a Gmsh mesh";
    }

    @Override
    public List<String> extensions() {
        return List.of("msh");
    }

    @Override
    public boolean isSigned(Source source) {
        String head = new String(source.file().head(64), StandardCharsets.ISO_8859_1);
        return head.replace("\0", "").contains("$MeshFormat");
    }

    @Override
    public boolean resembles(Source source, Optional<Format> named) {
        return named.equals(Optional.of(this));
    }

    @Override
    public void describe(Source source, Facts facts) {
        Mesh mesh = Mesh.read(source.file().path());
        facts.put("dimension", mesh.dimension());
        facts.put("nodes", mesh.nodeCount());
        facts.put("cells", mesh.cellCount());
        facts.put("measure", mesh.measure());
        facts.put(
                "groups",
                mesh.groups().stream()
                        .map(group -> ImmutableMap.of(
                                "dim",
                                group.dimension(),
                                "tag",
                                group.tag(),
                                "name",
                                group.name(),
                                "elements",
                                group.size()))
                        .toList());
    }
}
