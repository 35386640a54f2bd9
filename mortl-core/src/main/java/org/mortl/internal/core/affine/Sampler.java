package org.mortl.internal.core.affine;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.mortl.internal.core.ParameterBox;
import org.mortl.internal.linalg.kernels.Vectors;

/** Seeded points of a box of parameters, even on each scale. Errors peak on the boundary, so many lie there. */
public final class Sampler {
    private final ParameterBox parameters;
    private final SplittableRandom random;

    /** Draws the same points for the same seed. */
    public Sampler(ParameterBox parameters, long seed) {
        this.parameters = parameters;
        random = new SplittableRandom(seed);
    }

    /** The middle of the box. */
    public double[] centre() {
        return parameters.at(Vectors.filled(parameters.size(), 0.5));
    }

    /** So many fresh points: a third are corners, or all corners if they are fewer; of the rest, half lie on faces. */
    public List<double[]> draw(int count) {
        int size = parameters.size();
        if (size == 0) {
            return List.of(new double[0]);
        }
        List<double[]> points = new ArrayList<>();
        boolean all = 1L << size <= count / 3;
        for (int corner = 0; corner < Math.min(count / 3, 1L << size); corner++) {
            int bits = all ? corner : random.nextInt();
            points.add(parameters.at(
                    IntStream.range(0, size).mapToDouble(k -> (bits >> k) & 1).toArray()));
        }
        while (points.size() < count) {
            // One parameter stays inside, or the point would be a corner again.
            int inside = random.nextInt(size);
            double ends = random.nextBoolean() ? 0 : random.nextDouble();
            points.add(parameters.at(IntStream.range(0, size)
                    .mapToDouble(
                            k -> k != inside && random.nextDouble() < ends ? random.nextInt(2) : random.nextDouble())
                    .toArray()));
        }
        return points;
    }
}
