package org.mortl.internal.study.shots;

import java.io.Serializable;
import java.util.List;
import java.util.function.Function;
import org.mortl.api.Monitor;
import org.mortl.internal.analysis.sweep.ChunkRunner;
import org.mortl.internal.analysis.sweep.Chunks;
import org.mortl.internal.linalg.threads.Workers;

/**
 * Runs shots on this machine.
 *
 * @param team how many run at once
 * @param workers all threads, which those share
 */
public record ThreadService(Workers team, Workers workers) implements ShotService {
    @Override
    public String name() {
        return "threads";
    }

    @Override
    public Session open(ShotContext context, List<Recording> recordings, Monitor monitor) {
        return new Session() {
            @Override
            public int slots() {
                return team.threads();
            }

            @Override
            public <T extends Serializable> List<T> run(ShotJob<T> job, int from, int to, Runnable afterEach) {
                Function<Recording, T> work =
                        job.prepare(context, workers.sharedBy(team.threads()).threads());
                return team.map(to - from, k -> {
                    T result = work.apply(recordings.get(from + k));
                    afterEach.run();
                    return result;
                });
            }
        };
    }

    @Override
    public ModelSession open(ModelParcel model, Monitor monitor) {
        ChunkRunner runner = ChunkRunner.on(model.unpack(), workers);
        return new ModelSession() {
            @Override
            public int slots() {
                return runner.slots();
            }

            @Override
            public <T extends Serializable> List<T> run(Chunks<T> work, int from, int to) {
                return runner.run(work, from, to);
            }
        };
    }
}
