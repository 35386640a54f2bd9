package org.mortl.internal.core.stepping;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.api.SparseVector;

/**
 * A shot's receivers, by the unknowns that they read. Receivers overlap, so the steps touch each unknown once, and its
 * values pass to or from the traces a run of steps at a time.
 *
 * @param unknowns those that any receiver reads, in order
 * @param shapes for each receiver, its weights on positions in that list
 */
record Receivers(int[] unknowns, List<SparseVector> shapes) {
    static Receivers of(List<SparseVector> vectors) {
        int[] unknowns = vectors.stream()
                .flatMapToInt(receiver -> Arrays.stream(receiver.indices()))
                .sorted()
                .distinct()
                .toArray();
        return new Receivers(
                unknowns,
                vectors.stream()
                        .map(receiver -> new SparseVector(
                                Arrays.stream(receiver.indices())
                                        .map(unknown -> Arrays.binarySearch(unknowns, unknown))
                                        .toArray(),
                                receiver.values()))
                        .toList());
    }

    /** For each of the unknowns, the weights of the receivers on it. */
    List<SparseVector> transposed() {
        List<IntStream.Builder> readers =
                Stream.generate(IntStream::builder).limit(unknowns.length).toList();
        List<DoubleStream.Builder> weights =
                Stream.generate(DoubleStream::builder).limit(unknowns.length).toList();
        for (int receiver = 0; receiver < shapes.size(); receiver++) {
            SparseVector shape = shapes.get(receiver);
            for (int k = 0; k < shape.indices().length; k++) {
                readers.get(shape.indices()[k]).add(receiver);
                weights.get(shape.indices()[k]).add(shape.values()[k]);
            }
        }
        return IntStream.range(0, unknowns.length)
                .mapToObj(slot -> new SparseVector(
                        readers.get(slot).build().toArray(),
                        weights.get(slot).build().toArray()))
                .toList();
    }

    /** How many receivers read an unknown, on average. */
    double overlap() {
        return shapes.stream().mapToDouble(shape -> shape.indices().length).sum() / Math.max(1, unknowns.length);
    }
}
