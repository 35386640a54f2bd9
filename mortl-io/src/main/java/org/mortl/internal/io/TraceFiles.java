package org.mortl.internal.io;

import java.nio.file.Path;
import org.mortl.api.Monitor;

/** Reads and writes traces. */
public final class TraceFiles {
    private TraceFiles() {}

    /** Reads traces. */
    public static TraceData read(Path path, Monitor monitor) {
        try (InputFile file = InputFile.open(path)) {
            return TraceData.ofArray(NpyFile.of(file).read());
        }
    }

    /** Reads traces. */
    public static TraceData read(Path path, int expectedSamples, Monitor monitor) {
        return read(path, monitor);
    }

    /** Reads one trace. */
    public static TraceData readWavelet(Path path, Monitor monitor) {
        return read(path, monitor);
    }

    /** Writes traces. */
    public static void write(Path path, TraceData traces, Monitor monitor) {
        Npy.write(path, traces.values());
    }
}
