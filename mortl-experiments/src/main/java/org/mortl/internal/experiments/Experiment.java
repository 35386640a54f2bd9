package org.mortl.internal.experiments;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.mortl.api.InputException;
import org.mortl.internal.experiments.exhibit.Exhibit;

/** The experiments, in the paper's order. */
public enum Experiment {
    TABLE1,
    TABLE2,
    HETEROGENEOUS,
    TABLE3,
    TABLE4,
    TABLE5,
    SWEEP;

    /** The experiment of a name, in any letter case. */
    public static Experiment named(String name) {
        return Arrays.stream(values())
                .filter(experiment -> experiment.label().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InputException("there is no experiment \"" + name + "\"; expected any of "
                        + Arrays.stream(values()).map(Experiment::label).collect(Collectors.joining(", "))));
    }

    /** Its name on the command line, and that of its CSV file. */
    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    Exhibit run(Lab lab) {
        return switch (this) {
            case TABLE1 -> QrAgainstSvd.dirichlet(lab);
            case TABLE2 -> QrAgainstSvd.absorbing(lab);
            case HETEROGENEOUS -> QrAgainstSvd.heterogeneous(lab);
            case TABLE3 -> TaylorOrders.run(lab);
            case TABLE4 -> NoisySearch.run(lab);
            case TABLE5 -> TimeRatios.run(lab);
            case SWEEP -> EpsilonSweep.run(lab);
        };
    }
}
