package org.mortl.internal.svd;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mortl.api.Basis;
import org.mortl.api.BasisReducer;
import org.mortl.api.InnerProduct;
import org.mortl.api.Monitor;
import org.mortl.api.Setting;
import org.mortl.api.Settings;
import org.mortl.linalg.Eigenpairs;
import org.mortl.linalg.GramSchmidt;
import org.mortl.linalg.SingularValues;

/** Keeps the snapshots' leading singular vectors. On order 0 alone this is the classical POD. */
@AutoService(BasisReducer.class)
public final class SvdReducer implements BasisReducer {
    private static final Setting<Double> EPSILON = Setting.number(
                    "reduction.epsilon", "the share of the squared singular values that may be dropped")
            .where(value -> value >= 0 && value < 1, "a number from 0 to below 1")
            .orElse(1e-10);
    private static final Setting<Integer> RANK =
            Setting.count("reduction.rank", "the number of basis vectors; it overrides epsilon", 1, 1_000_000);

    /** An eigenvalue of a Gram matrix has two good digits down to this share of the largest. */
    private static final double FINEST_EIGENVALUE = 2e-14;
    /** The share of the allowed distance that is spent before the decomposition, on the accurate route. */
    private static final double FIRST_CUT = 0.1;

    @Override
    public String name() {
        return "svd";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(EPSILON, RANK);
    }

    @Override
    public Reduction begin(InnerProduct product, Settings settings, Monitor monitor) {
        return new Compression(product, new Cut(settings.find(RANK), settings.get(EPSILON)), monitor);
    }

    /** The method of snapshots: an eigenpair (σ², v) of the Gram matrix SᵀS gives the singular vector S v / σ. */
    @Override
    public Basis span(List<double[]> snapshots, InnerProduct product, double accuracy) {
        double[][] gram = product.gram(snapshots);
        double largest =
                IntStream.range(0, gram.length).mapToDouble(j -> gram[j][j]).reduce(0, Math::max);
        if (largest == 0) {
            return Basis.unformed(snapshots, new double[0][]);
        }
        double distance = accuracy * Math.sqrt(largest);
        Eigenpairs spectrum = Eigenpairs.of(gram);
        if (distance * distance < FINEST_EIGENVALUE * spectrum.values()[0]) {
            return formed(snapshots, product, distance);
        }
        double[][] weights = Arrays.copyOf(spectrum.vectors(), countAbove(distance * distance, spectrum.values()));
        for (int j = 0; j < weights.length; j++) {
            double value = Math.sqrt(spectrum.values()[j]);
            weights[j] = Arrays.stream(weights[j]).map(weight -> weight / value).toArray();
        }
        return Basis.unformed(snapshots, weights);
    }

    /** Decomposes the snapshots' coordinates in an orthonormal basis, which squares nothing. */
    private static Basis formed(List<double[]> snapshots, InnerProduct product, double distance) {
        List<double[]> range = GramSchmidt.within(FIRST_CUT * distance, snapshots, product);
        SingularValues small = SingularValues.of(product.between(range, snapshots));
        int count = countAbove((1 - FIRST_CUT) * distance, small.values());
        return Basis.formed(product.combine(range, Arrays.copyOf(small.left(), count)));
    }

    private static int countAbove(double limit, double[] values) {
        return (int) Arrays.stream(values).filter(value -> value > limit).count();
    }
}
