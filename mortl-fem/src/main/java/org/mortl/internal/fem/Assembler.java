package org.mortl.internal.fem;

import java.util.Arrays;
import java.util.BitSet;
import org.mortl.api.Operator;

/** Sums the cells' matrices. Of a symmetric matrix it keeps one triangle, so that the other mirrors it to the bit. */
final class Assembler {
    private final Pattern pattern;
    private final Unknowns unknowns;
    private final boolean symmetric;

    /** For each pair of components that is coupled, its entries in the pattern's order. */
    private final double[][] sums;

    /** The functions whose rows have entries. A form on a region or a boundary has few. */
    private final BitSet touched = new BitSet();

    Assembler(Pattern pattern, Unknowns unknowns, boolean symmetric) {
        this.pattern = pattern;
        this.unknowns = unknowns;
        this.symmetric = symmetric;
        sums = new double[unknowns.components() * unknowns.components()][];
    }

    /** Adds a cell's block for each pair of components that has one, and clears the blocks. */
    void add(Sample sample, double[][] blocks) {
        int size = sample.size();
        for (int pair = 0; pair < blocks.length; pair++) {
            if (blocks[pair] != null && sums[pair] == null) {
                sums[pair] = new double[pattern.columns().length];
            }
        }
        for (int i = 0; i < size; i++) {
            touched.set(sample.function(i));
            for (int j = 0; j < size; j++) {
                if (!symmetric || sample.function(i) <= sample.function(j)) {
                    int place = pattern.place(sample.function(i), sample.function(j));
                    for (int pair = 0; pair < blocks.length; pair++) {
                        if (blocks[pair] != null) {
                            sums[pair][place] += blocks[pair][i * size + j];
                        }
                    }
                }
            }
        }
        for (double[] block : blocks) {
            if (block != null) {
                Arrays.fill(block, 0, size * size, 0);
            }
        }
    }

    /** The entries that are not zero, on the unknowns that are not fixed. */
    Operator build() {
        int[] starts = new int[unknowns.count() + 1];
        forEachKept((row, column, value) -> starts[row + 1]++);
        for (int row = 0; row < starts.length - 1; row++) {
            starts[row + 1] = Math.addExact(starts[row + 1], starts[row]);
        }
        int[] columns = new int[starts[starts.length - 1]];
        double[] values = new double[columns.length];
        int[] next = starts.clone();
        forEachKept((row, column, value) -> {
            columns[next[row]] = column;
            values[next[row]++] = value;
        });
        return new Rows(starts, columns, values, symmetric);
    }

    private void forEachKept(Operator.EntryConsumer consumer) {
        int components = unknowns.components();
        for (int pair = 0; pair < sums.length; pair++) {
            for (int function = touched.nextSetBit(0);
                    sums[pair] != null && function >= 0;
                    function = touched.nextSetBit(function + 1)) {
                int row = unknowns.of(function, pair / components);
                for (int at = pattern.starts()[function]; row >= 0 && at < pattern.starts()[function + 1]; at++) {
                    if (sums[pair][at] != 0) {
                        int column = unknowns.of(pattern.columns()[at], pair % components);
                        if (column >= (symmetric ? row : 0)) {
                            consumer.accept(row, column, sums[pair][at]);
                        }
                    }
                }
            }
        }
    }

    private record Rows(int[] starts, int[] columns, double[] values, boolean isSymmetric) implements Operator {
        @Override
        public int size() {
            return starts.length - 1;
        }

        @Override
        public void forEachEntry(EntryConsumer consumer) {
            for (int row = 0; row < size(); row++) {
                for (int at = starts[row]; at < starts[row + 1]; at++) {
                    consumer.accept(row, columns[at], values[at]);
                    if (isSymmetric && columns[at] != row) {
                        consumer.accept(columns[at], row, values[at]);
                    }
                }
            }
        }
    }
}
