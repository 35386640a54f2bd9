package org.mortl.internal.linalg.schemes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mortl.internal.linalg.sparse.Extended;
import org.mortl.internal.linalg.sparse.Matrix;
import org.mortl.internal.linalg.stencil.FormSums;
import org.mortl.internal.linalg.stencil.Layout;

/** The sums of {@link Extended} forms: those of the recurrence inside, and the lines' share. */
final class ExtendedSums implements FormSums {
    private final FormSums inside;
    private final Layout layout;
    private final double[] trial;
    private final double[] test;
    private final List<Share> shares = new ArrayList<>();

    private record Share(Extended.Origin origin, double factor, double[] sums, double[] nodal) {}

    ExtendedSums(FormSums inside, Layout layout, int size) {
        this.inside = inside;
        this.layout = layout;
        trial = new double[size];
        test = new double[size];
    }

    @Override
    public boolean take(Matrix unit, double factor, double[] nodal) {
        if (unit instanceof Extended extended
                && extended.origin().isPresent()
                && inside.take(extended.inside(), factor, nodal)) {
            shares.add(new Share(extended.origin().get(), factor, new double[nodal.length], nodal));
            return true;
        }
        return false;
    }

    @Override
    public void add(double[] u, double[] v) {
        if (!shares.isEmpty()) {
            inside.add(u, v);
            layout.read(u, trial);
            layout.read(v, test);
            shares.forEach(share -> share.origin.terms().forEach(term -> term.addSensitivity(trial, test, share.sums)));
        }
    }

    @Override
    public void finish() {
        inside.finish();
        for (Share share : shares) {
            Arrays.setAll(
                    share.nodal,
                    node -> share.nodal[node]
                            + share.factor * share.origin.coefficient().applyAsDouble(node) * share.sums[node]);
        }
    }
}
