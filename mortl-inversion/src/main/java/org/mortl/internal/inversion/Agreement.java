package org.mortl.internal.inversion;

import java.util.List;

/**
 * How the traces of one model agree with the records, shot by shot.
 *
 * @param matches the filter that gives each shot its wavelet
 * @param misfits each shot's J under it
 */
public record Agreement(List<Match> matches, double[] misfits) {
    /** J, summed in the order of the shots. */
    public double misfit() {
        double sum = 0;
        for (double shot : misfits) {
            sum += shot;
        }
        return sum;
    }
}
