package org.mortl.study;

import java.nio.file.Path;
import java.util.List;
import org.mortl.api.InputException;
import org.mortl.api.Monitor;

/** How jobs run. None of this changes their numbers. Options are immutable. */
public final class Options {
    private static final int MOST_THREADS = 4096;

    private final int threads;
    private final List<Path> pluginPath;
    private final Monitor monitor;

    private Options(int threads, List<Path> pluginPath, Monitor monitor) {
        this.threads = threads;
        this.pluginPath = pluginPath;
        this.monitor = monitor;
    }

    /** All cores, the plugins on the class path, and no progress shown. */
    public static Options defaults() {
        return new Options(Runtime.getRuntime().availableProcessors(), List.of(), Monitor.SILENT);
    }

    /** These options with another number of threads. */
    public Options withThreads(int count) {
        if (count < 1 || count > MOST_THREADS) {
            throw new InputException("--threads is " + count + "; expected a whole number from 1 to " + MOST_THREADS);
        }
        return new Options(count, pluginPath, monitor);
    }

    /** These options with plugins also from jars, folders of jars or folders of classes. */
    public Options withPluginPath(List<Path> places) {
        return new Options(threads, List.copyOf(places), monitor);
    }

    /** These options with a listener for progress and warnings. Results hold their warnings in any case. */
    public Options withMonitor(Monitor listener) {
        return new Options(threads, pluginPath, listener);
    }

    int threads() {
        return threads;
    }

    List<Path> pluginPath() {
        return pluginPath;
    }

    Monitor monitor() {
        return monitor;
    }
}
