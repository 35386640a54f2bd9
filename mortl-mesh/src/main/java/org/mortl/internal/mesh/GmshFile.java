package org.mortl.internal.mesh;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.mortl.api.InputException;
import org.mortl.internal.memory.Heap;

/** Reads Gmsh's format: a header, then sections between $Name and $EndName, of which unknown ones are skipped. */
public final class GmshFile {
    private static final long MOST_BYTES = 2_000_000_000;
    private static final int BYTES_PER_ENTRY = 250;
    private static final String EXPECTED =
            "expected a Gmsh mesh of version 2.2 or 4.1, as from gmsh FILE -save -format msh41 -o NEW.msh";

    private GmshFile() {}

    /** The sections that differ between the versions. */
    interface Sections {
        /** Reads a section's content, if it knows the name. */
        boolean read(String section);
    }

    /** Hands over what a file holds, if that is at most {@code limit} nodes and as many elements. */
    public static void read(Path file, int limit, Content content) {
        Cursor in = new Cursor(file.toString(), bytes(file));
        String first = in.nextSection();
        while (first.equals("Comments")) {
            in.skipSection();
            first = in.nextSection();
        }
        if (!first.equals("MeshFormat")) {
            throw new InputException(file + " does not begin with $MeshFormat; " + EXPECTED);
        }
        Sections sections = header(in, new Entries(in, limit, content));
        for (String section = in.nextSection(); !section.isEmpty(); section = in.nextSection()) {
            if (section.equals("PhysicalNames")) {
                names(in, content);
                in.endSection();
            } else if (sections.read(section)) {
                in.endSection();
            } else {
                in.skipSection();
            }
        }
    }

    /** Refuses a mesh with so many nodes or elements that making it would not fit the heap. */
    public static void requireHeap(double entries, String what) {
        Heap.require(BYTES_PER_ENTRY * entries, what);
    }

    private static Sections header(Cursor in, Entries entries) {
        String version = in.word();
        boolean old = version.matches("2(\\.[012]0*)?");
        if (!old && !version.matches("4\\.10*")) {
            throw in.fault("the version is " + Cursor.quote(version) + "; " + EXPECTED);
        }
        boolean binary = in.within(in.whole(), 0, 1, "the flag for a binary file") == 1;
        long size = in.whole();
        if (binary) {
            if (size != 8 && (old || size != 4)) {
                throw in.fault("the data size is " + size + "; expected 8");
            }
            in.line();
            in.beginBinary((int) size);
        }
        in.endSection();
        return old ? new Version2(in, entries) : new Version4(in, entries);
    }

    private static void names(Cursor in, Content content) {
        for (int left = in.count(in.whole(), "names"); left > 0; left--) {
            int dimension = in.within(in.whole(), 0, 3, "a group's dimension");
            int tag = Math.abs(in.within(in.whole(), -Integer.MAX_VALUE, Integer.MAX_VALUE, "a group's tag"));
            String name = in.line();
            boolean quoted = name.length() > 1 && name.startsWith("\"") && name.endsWith("\"");
            content.name(dimension, tag, quoted ? name.substring(1, name.length() - 1) : name);
        }
    }

    /** The file's bytes, with the marks and encodings that text editors add undone. */
    private static byte[] bytes(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new InputException("cannot read " + file + ": there is no such file");
        }
        try {
            long size = Files.size(file);
            if (size > MOST_BYTES) {
                throw new InputException(file + " has " + size + " bytes; the limit for a mesh is " + MOST_BYTES);
            }
            Heap.require((double) size, "reading " + file);
            byte[] bytes = Files.readAllBytes(file);
            int mark = bytes.length < 3 ? 0 : (bytes[0] & 0xff) << 8 | (bytes[1] & 0xff);
            return switch (mark) {
                case 0xefbb -> Arrays.copyOfRange(bytes, 3, bytes.length);
                case 0xfeff, 0xfffe -> new String(bytes, StandardCharsets.UTF_16).getBytes(StandardCharsets.UTF_8);
                default -> bytes;
            };
        } catch (IOException e) {
            throw new InputException("cannot read " + file + ": " + e, e);
        }
    }
}
