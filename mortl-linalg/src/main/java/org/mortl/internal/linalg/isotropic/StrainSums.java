package org.mortl.internal.linalg.isotropic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mortl.internal.linalg.sparse.ElementMatrix;
import org.mortl.internal.linalg.sparse.Matrix;
import org.mortl.internal.linalg.stencil.FormSums;

/** The sums of the two isotropic integrands at each point, from which those of any isotropic form follow. */
final class StrainSums implements FormSums {
    private final Blocks blocks;
    private final RowSweep sweep;
    private final double[][] sums;
    private final List<Runnable> finishers = new ArrayList<>();

    StrainSums(Blocks blocks, RowSweep sweep) {
        this.blocks = blocks;
        this.sweep = sweep;
        sums = Stream.generate(blocks::allocateModuli)
                .limit(blocks.grid().down())
                .toArray(double[][]::new);
    }

    @Override
    public boolean take(Matrix unit, double factor, double[] nodal) {
        Optional<ElementMatrix> forms = Moduli.on(blocks, unit);
        forms.ifPresent(matrix -> finishers.add(() -> spread(Moduli.rows(matrix, blocks), factor, nodal)));
        return forms.isPresent();
    }

    @Override
    public void add(double[] u, double[] v) {
        for (int row = 0; row < sums.length && !finishers.isEmpty(); row++) {
            sweep.addProducts(u, v, row, sums[row]);
        }
    }

    @Override
    public void finish() {
        finishers.forEach(Runnable::run);
    }

    private void spread(double[][] moduli, double factor, double[] nodal) {
        for (int row = 0; row < sums.length; row++) {
            double[] own = moduli[row];
            double[] sum = sums[row];
            blocks.forEachPoint(
                    row,
                    (place, node, weight) -> nodal[node] += factor
                            * (own[place] * sum[place] + own[place + Blocks.MODULUS] * sum[place + Blocks.MODULUS]));
        }
    }
}
