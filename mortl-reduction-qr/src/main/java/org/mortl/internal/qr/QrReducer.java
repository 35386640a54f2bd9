package org.mortl.internal.qr;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.stream.IntStream;
import org.mortl.api.Basis;
import org.mortl.api.BasisReducer;
import org.mortl.api.InnerProduct;
import org.mortl.api.Monitor;
import org.mortl.api.Setting;
import org.mortl.api.Settings;
import org.mortl.linalg.GramSchmidt;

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
        double[][] gram = product.gram(snapshots);
        double largest =
                IntStream.range(0, gram.length).mapToDouble(j -> gram[j][j]).reduce(0, Math::max);
        double distance = accuracy * Math.sqrt(largest);
        return accuracy < FINEST_FROM_GRAM
                ? Basis.formed(GramSchmidt.within(distance, snapshots, product))
                : Basis.unformed(snapshots, GramSchmidt.weightsWithin(distance, gram));
    }
}
