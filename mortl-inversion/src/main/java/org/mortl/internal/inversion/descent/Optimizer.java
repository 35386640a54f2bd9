package org.mortl.internal.inversion.descent;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * A rule that makes a direction from the gradient and from what earlier steps left in its memory. The memory is a plain
 * list of fields, so that a checkpoint can hold it. With none, every rule gives the preconditioned steepest descent.
 */
public enum Optimizer {
    /** Limited-memory BFGS, by Nocedal's two loops. It remembers pairs: a change of θ, then that of the gradient. */
    LBFGS(0.9) {
        @Override
        double[] direction(double[] slope, double[] metric, List<double[]> memory) {
            // Only the free nodes count, and among them a pair may have lost its positive curvature.
            List<Pair> pairs = IntStream.range(0, memory.size() / 2)
                    .mapToObj(k -> Pair.of(free(memory.get(2 * k), metric), free(memory.get(2 * k + 1), metric)))
                    .filter(pair -> pair.curvature() > 0)
                    .toList();
            double[] rest = slope.clone();
            double[] shares = new double[pairs.size()];
            for (int k = pairs.size() - 1; k >= 0; k--) {
                shares[k] =
                        Vectors.dot(pairs.get(k).step(), rest) / pairs.get(k).curvature();
                Vectors.addScaled(-shares[k], pairs.get(k).turn(), rest);
            }
            double[] direction = downhill(rest, metric);
            if (!pairs.isEmpty()) {
                Pair last = pairs.get(pairs.size() - 1);
                Vectors.scale(-last.curvature() / Vectors.dot(last.turn(), downhill(last.turn(), metric)), direction);
            }
            for (int k = 0; k < pairs.size(); k++) {
                Pair pair = pairs.get(k);
                Vectors.addScaled(
                        -shares[k] - Vectors.dot(pair.turn(), direction) / pair.curvature(), pair.step(), direction);
            }
            return direction;
        }

        @Override
        List<double[]> remember(List<double[]> memory, Point from, double[] direction, Point to) {
            Pair pair = Pair.of(
                    Region.difference(to.theta(), from.theta()),
                    Region.difference(to.fit().slope(), from.fit().slope()));
            return pair.curvature() > 0
                    ? Stream.concat(memory.stream(), Stream.of(pair.step(), pair.turn()))
                            .skip(Math.max(0, memory.size() + 2 - MOST_FIELDS))
                            .toList()
                    : memory;
        }
    },

    /** Polak and Ribière's conjugate gradients, with β ≥ 0. It remembers the last gradient and direction. */
    NLCG(0.4) {
        @Override
        double[] direction(double[] slope, double[] metric, List<double[]> memory) {
            double[] direction = downhill(slope, metric);
            if (!memory.isEmpty()) {
                double[] before = memory.get(0);
                double beta = Vectors.dot(Region.difference(slope, before), direction)
                        / Vectors.dot(before, downhill(before, metric));
                Vectors.addScaled(beta > 0 && Double.isFinite(beta) ? beta : 0, free(memory.get(1), metric), direction);
            }
            return direction;
        }

        @Override
        List<double[]> remember(List<double[]> memory, Point from, double[] direction, Point to) {
            return List.of(from.fit().slope(), direction);
        }
    },

    /** Steepest descent. */
    STEEPEST(0.9) {
        @Override
        double[] direction(double[] slope, double[] metric, List<double[]> memory) {
            return downhill(slope, metric);
        }

        @Override
        List<double[]> remember(List<double[]> memory, Point from, double[] direction, Point to) {
            return List.of();
        }
    };

    /** The most fields in any rule's memory. */
    public static final int MOST_FIELDS = 20;

    private final double flatness;

    Optimizer(double flatness) {
        this.flatness = flatness;
    }

    /** The share of the starting slope that may be left after a step: c₂ of Wolfe's conditions. */
    double flatness() {
        return flatness;
    }

    /** The next direction; zero wherever the diagonal {@code metric} is. */
    abstract double[] direction(double[] slope, double[] metric, List<double[]> memory);

    /** The memory after a step. */
    abstract List<double[]> remember(List<double[]> memory, Point from, double[] direction, Point to);

    private static double[] downhill(double[] slope, double[] metric) {
        double[] direction = new double[slope.length];
        Arrays.setAll(direction, node -> -metric[node] * slope[node]);
        return direction;
    }

    private static double[] free(double[] field, double[] metric) {
        double[] free = new double[field.length];
        Arrays.setAll(free, node -> metric[node] > 0 ? field[node] : 0);
        return free;
    }

    private record Pair(double[] step, double[] turn, double curvature) {
        static Pair of(double[] step, double[] turn) {
            return new Pair(step, turn, Vectors.dot(step, turn));
        }
    }
}
