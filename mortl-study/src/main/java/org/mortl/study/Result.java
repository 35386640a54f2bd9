package org.mortl.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.mortl.internal.study.output.JobOutput;

/** What a job found. Nothing is written until it is saved. */
public abstract class Result {
    private final JobOutput output;

    Result(JobOutput output) {
        this.output = output;
    }

    /**
     * Refuses a folder that could not take results, so that a long job need not find out at its end. It leaves nothing
     * behind.
     */
    public static void requireWritable(Path folder) {
        JobOutput.requireWritable(folder);
    }

    /** The job's own numbers, under their names in {@code summary.json}. */
    public final Map<String, Object> figures() {
        return output.figures();
    }

    /** All of {@code summary.json}: the figures, the warnings, how the job ran, and the case as resolved. */
    public final Map<String, Object> summary() {
        return output.summary();
    }

    /** What the user should check. */
    public final List<String> warnings() {
        return output.warnings();
    }

    /** Writes the files that the command would write, making the folder if need be. */
    public final void save(Path folder) {
        output.save(folder);
    }
}
