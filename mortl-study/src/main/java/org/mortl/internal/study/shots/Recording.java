package org.mortl.internal.study.shots;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.mortl.api.Sampling;
import org.mortl.api.Traces;
import org.mortl.internal.inversion.Observation;

/**
 * One shot's observations, as plain data.
 *
 * @param shot its number, from 0
 * @param traces by receiver, then by sample
 * @param from each trace's first sample that counts
 * @param to one past its last
 * @param tapers the weights of its first samples that count
 */
public record Recording(int shot, double[][] traces, int[] from, int[] to, double[][] tapers) implements Serializable {
    /** Those of each shot, uncopied. */
    public static List<Recording> of(List<Observation> observed) {
        return IntStream.range(0, observed.size())
                .mapToObj(shot -> new Recording(
                        shot,
                        observed.get(shot).traces().values(),
                        observed.get(shot).from(),
                        observed.get(shot).to(),
                        observed.get(shot).tapers()))
                .toList();
    }

    /** The observation, at the times of its case. */
    public Observation on(Sampling time) {
        return new Observation(new Traces(time, traces), from, to, tapers);
    }
}
