package org.mortl.internal.qr;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.mortl.api.Basis;
import org.mortl.api.BasisReducer;
import org.mortl.api.InnerProduct;
import org.mortl.api.Monitor;
import org.mortl.api.Setting;
import org.mortl.api.Settings;
import org.mortl.internal.linalg.dense.Elimination;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.products.GramSchmidt;

/** Selects snapshots: one joins the basis when enough of it lies outside the span of those already there. */
@AutoService(BasisReducer.class)
public final class QrReducer implements BasisReducer {
    private static final Setting<Double> EPSILON = Setting.number(
                    "reduction.epsilon", "a snapshot is kept when its squared residual exceeds this share of its own")
            .where(value -> value >= 0 && value < 1, "a number from 0 to below 1")
            .orElse(0.01);

    /** A Gram matrix holds squares, and so loses distances much below the square root of the rounding. */
    private static final double FINEST_FROM_GRAM = 3e-7;

    @Override
    public String name() {
        return "qr";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(EPSILON);
    }

    @Override
    public Reduction begin(InnerProduct product, Settings settings, Monitor monitor) {
        return new Selection(product, settings.get(EPSILON), monitor);
    }

    /** Takes the snapshot furthest from the span, again and again: a pivoted Cholesky factorisation. */
    @Override
    public Basis span(List<double[]> snapshots, InnerProduct product, double accuracy) {
        Elimination elimination = new Elimination(product.gram(snapshots));
        double largest = IntStream.range(0, snapshots.size())
                .mapToDouble(elimination::squaredResidual)
                .reduce(0, Math::max);
        double distance = accuracy * Math.sqrt(largest);
        if (accuracy < FINEST_FROM_GRAM) {
            return Basis.formed(GramSchmidt.within(distance, snapshots, product));
        }
        List<double[]> weights = new ArrayList<>();
        for (int p = elimination.furthest();
                p >= 0 && elimination.squaredResidual(p) > distance * distance;
                p = elimination.furthest()) {
            elimination.pivot(p);
            double[] row = elimination.residual(p).clone();
            Vectors.scale(1 / Math.sqrt(elimination.squaredResidual(p)), row);
            weights.add(row);
        }
        return Basis.unformed(snapshots, weights.toArray(double[][]::new));
    }
}
