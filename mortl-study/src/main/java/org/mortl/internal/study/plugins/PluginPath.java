package org.mortl.internal.study.plugins;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mortl.api.InputException;
import org.mortl.internal.core.Plugins;

/** Finds plugins on the class path and in other places. */
public final class PluginPath {
    private PluginPath() {}

    /** The plugins on the class path and in {@code places}: jars, folders of jars and folders of classes. */
    public static Plugins load(List<Path> places) {
        // A container hands out its users' classes through the context loader, which must then see ours too.
        ClassLoader own = PluginPath.class.getClassLoader();
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        ClassLoader parent = descends(context, own) ? context : own;
        List<URL> urls = new ArrayList<>();
        for (Path place : places) {
            try {
                for (Path entry : entries(place)) {
                    urls.add(entry.toRealPath().toUri().toURL());
                }
            } catch (IOException e) {
                throw new InputException("the plugin path " + place + " cannot be read: " + e.getMessage(), e);
            }
        }
        return new Plugins(urls.isEmpty() ? parent : new URLClassLoader(urls.toArray(URL[]::new), parent));
    }

    private static List<Path> entries(Path place) throws IOException {
        if (!Files.exists(place)) {
            throw new InputException("the plugin path " + place + " does not exist; expected a jar or a folder");
        }
        if (!Files.isDirectory(place)) {
            return List.of(opened(place));
        }
        try (Stream<Path> files = Files.list(place)) {
            Stream<Path> jars =
                    files.filter(file -> MoreFiles.getFileExtension(file).equalsIgnoreCase("jar"));
            return Stream.concat(Stream.of(place), jars.sorted().map(PluginPath::opened))
                    .toList();
        }
    }

    /** A class loader passes over a broken jar in silence. */
    private static Path opened(Path jar) {
        try {
            new JarFile(jar.toFile()).close();
            return jar;
        } catch (IOException e) {
            throw new InputException(
                    "the plugin " + jar + " failed to load: " + e.getMessage() + "; expected a jar", e);
        }
    }

    private static boolean descends(@Nullable ClassLoader loader, ClassLoader ancestor) {
        return loader != null && (loader.equals(ancestor) || descends(loader.getParent(), ancestor));
    }
}
