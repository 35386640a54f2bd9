package org.mortl.internal.io;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.mortl.api.Monitor;
import org.mortl.internal.io.data.GridData;

/** A temporary folder for one test, and a monitor that keeps what it hears. */
final class Scratch implements Monitor, AutoCloseable {
    final List<String> warnings = new ArrayList<>();
    private final Path folder;

    Scratch() {
        try {
            folder = Files.createTempDirectory("mortl-io");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Values of many sizes and both signs, each of which float32 holds. */
    static double[] floats(Random random, int count) {
        return DoubleStream.generate(() -> (float) (random.nextGaussian() * Math.pow(10, random.nextInt(9) - 4)))
                .limit(count)
                .toArray();
    }

    Path path(String name) {
        return folder.resolve(name);
    }

    Path file(String name, byte[] bytes) throws IOException {
        return Files.write(path(name), bytes);
    }

    Path file(String name, String text) throws IOException {
        return Files.writeString(path(name), text);
    }

    GridData grid(Path file) {
        return GridFiles.read(file, Optional.empty(), this);
    }

    Path convert(Path in, String name) {
        return convert(in, name, Converter.Options.NONE);
    }

    Path convert(Path in, String name, Converter.Options options) {
        Converter.convert(in, path(name), options, this);
        return path(name);
    }

    @Override
    public void warn(String message) {
        warnings.add(message);
    }

    @Override
    public void close() throws IOException {
        MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
}
