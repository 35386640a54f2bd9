package org.mortl.internal.experiments;

/** How large the experiments are. The medium and the record's length stay the same. */
public enum Scale {
    /** The paper's mesh, time step and source. */
    PAPER(201, 4000, 2.5, 81),

    /** A source of lower frequency on a mesh to match, on which every experiment runs in seconds. */
    SMALL(68, 800, 1, 32);

    private static final double RECORD_SECONDS = 4;

    private final int elements;
    private final int steps;
    private final double frequency;
    private final int podRank;

    Scale(int elements, int steps, double frequency, int podRank) {
        this.elements = elements;
        this.steps = steps;
        this.frequency = frequency;
        this.podRank = podRank;
    }

    int elements() {
        return elements;
    }

    int steps() {
        return steps;
    }

    double step() {
        return RECORD_SECONDS / steps;
    }

    double frequency() {
        return frequency;
    }

    /** When the wavelet peaks. */
    double delay() {
        return 1.2 / frequency;
    }

    /** The number of vectors that POD keeps: as many as the paper's QR did, in proportion to the frequency. */
    int podRank() {
        return podRank;
    }

    /** The stride that takes so many snapshots in each period of the wavelet. */
    int stride(int snapshotsInPeriod) {
        return (int) Math.round(1 / (frequency * snapshotsInPeriod * step()));
    }
}
