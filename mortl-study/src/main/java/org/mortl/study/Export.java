package org.mortl.study;

import org.mortl.internal.study.output.JobOutput;

/**
 * A {@link ParametricModel} as a {@code matrices} case, which other programs can read too. Saving it writes
 * {@code case.toml} and Matrix Market files.
 */
public final class Export extends Result {
    Export(JobOutput output) {
        super(output);
    }
}
