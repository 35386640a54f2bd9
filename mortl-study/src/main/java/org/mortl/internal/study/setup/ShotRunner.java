package org.mortl.internal.study.setup;

import java.util.List;
import org.mortl.api.Monitor;
import org.mortl.internal.core.Stage;
import org.mortl.internal.linalg.threads.Workers;

/**
 * Runs one piece of work for each shot, and adds their progress up to that of one stage.
 *
 * @param team how many shots run at once
 * @param workers all threads, which those share
 * @param monitor hears of the stage
 */
public record ShotRunner(Workers team, Workers workers, Monitor monitor) {
    /** One shot's work. */
    public interface Work<T> {
        /** Its result, with its share of the threads. */
        T run(int shot, Workers share, Monitor monitor);
    }

    /** The results, in the order of the shots. */
    public <T> List<T> run(String stageName, int shots, Work<T> work) {
        if (shots == 1) {
            return List.of(work.run(0, workers, monitor));
        }
        Stage stage = new Stage(monitor, stageName + " (" + shots + " shots)", shots);
        Monitor words = new Monitor() {
            @Override
            public void warn(String message) {
                monitor.warn(message);
            }

            @Override
            public void note(String message) {
                monitor.note("for each shot, " + message);
            }
        };
        return team.map(shots, shot -> {
            T result = work.run(shot, workers.sharedBy(team.threads()), words);
            stage.advance(1);
            return result;
        });
    }
}
