package org.mortl.internal.benchmarks;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.mortl.internal.linalg.dense.Combination;
import org.mortl.internal.linalg.products.Gram;
import org.mortl.internal.linalg.threads.Workers;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The two products of Gram-Schmidt and of projection, each of 2 · rows · columns² operations. */
@State(Scope.Benchmark)
public class TallProducts {
    @Param("40804")
    public int rows;

    @Param({"72", "328"})
    public int columns;

    private List<double[]> left = List.of();
    private List<double[]> right = List.of();
    private double[][] weights = {};

    /** Fills the matrices. */
    @Setup
    public void fill() {
        SplittableRandom random = new SplittableRandom(1);
        left = columns(random, rows);
        right = columns(random, rows);
        weights = columns(random, columns).toArray(double[][]::new);
    }

    /** Aᵀ B. */
    @Benchmark
    public double[][] gram() {
        return Gram.between(left, right, Workers.SERIAL);
    }

    /** B + A W. */
    @Benchmark
    public void combine() {
        Combination.add(1, left, weights, right, 0, Workers.SERIAL);
    }

    private List<double[]> columns(SplittableRandom random, int length) {
        return Stream.generate(() -> random.doubles(length, -1, 1).toArray())
                .limit(columns)
                .toList();
    }
}
