package org.mortl.study;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import org.mortl.api.Monitor;
import org.mortl.internal.analysis.sweep.ChunkRunner;
import org.mortl.internal.analysis.sweep.Chunks;
import org.mortl.internal.core.model.BoxModel;
import org.mortl.internal.linalg.threads.Workers;
import org.mortl.internal.study.shots.ModelParcel;
import org.mortl.internal.study.shots.Recording;
import org.mortl.internal.study.shots.ShotContext;
import org.mortl.internal.study.shots.ShotJob;
import org.mortl.internal.study.shots.ShotService;
import org.mortl.internal.study.shots.ThreadService;

/** A service like a cluster: all that goes to it or comes back is serialized, and the case is stated afresh. */
public final class Elsewhere implements ShotService {
    /** Options under which jobs run here, with the service's registration in {@code folder}. */
    static Options options(Path folder) throws IOException {
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.writeString(services.resolve(ShotService.class.getName()), Elsewhere.class.getName());
        return Options.defaults().withPluginPath(List.of(folder));
    }

    @Override
    public String name() {
        return "elsewhere";
    }

    @Override
    public Session open(ShotContext context, List<Recording> recordings, Monitor monitor) {
        Session there = new ThreadService(Workers.SERIAL, Workers.SERIAL)
                .open(sent(context.pack()).unpack(), sent(recordings), Monitor.SILENT);
        Set<String> jobs = new ConcurrentSkipListSet<>();
        return new Session() {
            @Override
            public int slots() {
                return 2;
            }

            @Override
            public <T extends Serializable> List<T> run(ShotJob<T> job, int from, int to, Runnable afterEach) {
                jobs.add(job.getClass().getSimpleName());
                return sent(there.run(sent(job), from, to, afterEach));
            }

            @Override
            public Map<String, Object> figures() {
                return Map.of("jobs", String.join(" ", jobs));
            }
        };
    }

    @Override
    public ModelSession open(ModelParcel parcel, Monitor monitor) {
        BoxModel model = sent(parcel).unpack();
        return new ModelSession() {
            @Override
            public int slots() {
                return 3;
            }

            @Override
            public <T extends Serializable> List<T> run(Chunks<T> work, int from, int to) {
                return sent(ChunkRunner.on(model, Workers.SERIAL).run(sent(work), from, to));
            }
        };
    }

    @SuppressWarnings("unchecked")
    private static <T> T sent(T value) {
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
                out.writeObject(value);
            }
            return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        } catch (IOException | ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }
}
