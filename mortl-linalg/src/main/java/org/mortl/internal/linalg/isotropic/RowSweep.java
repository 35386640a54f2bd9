package org.mortl.internal.linalg.isotropic;

import static org.mortl.internal.linalg.isotropic.Blocks.BLOCK;
import static org.mortl.internal.linalg.isotropic.Blocks.LANES;
import static org.mortl.internal.linalg.isotropic.Blocks.LINE;
import static org.mortl.internal.linalg.isotropic.Blocks.MODULI;
import static org.mortl.internal.linalg.isotropic.Blocks.POINTS;
import static org.mortl.internal.linalg.isotropic.Blocks.ROW;

import java.util.Arrays;
import org.mortl.internal.linalg.kernels.Aligned;

/**
 * Multiplies fields by isotropic forms, row after row of elements. A row's arithmetic is the same wherever a sweep
 * begins.
 */
final class RowSweep {
    private final Blocks blocks;
    private final double[] alongX;
    private final double[] alongZ;

    /** Kept for each thread, as garbage would pass through every cache. */
    private static final ThreadLocal<Room> ROOM = ThreadLocal.withInitial(() -> new Room(0));

    private record Room(double[] work, double[] other, double[] forces, double[] edges) {
        Room(int blocks) {
            this(
                    new double[Chunk.WORK],
                    new double[Chunk.WORK],
                    Aligned.array(Chunk.MOST * BLOCK),
                    Aligned.array(blocks * ROW));
        }
    }

    /** Takes the forces on a chunk while they are in the cache. */
    interface Sink {
        /** They begin at {@link Aligned#START}, and belong to {@code length} places of a field from {@code at} on. */
        void take(double[] forces, int at, int length);
    }

    RowSweep(Blocks blocks) {
        this.blocks = blocks;
        alongX = VectorSlopes.halves(blocks.grid().slopes(0));
        alongZ = VectorSlopes.halves(blocks.grid().slopes(1));
    }

    /** Rows [from, to) of K u, for the {@link Moduli#rows} of K. The row above is swept too, for its share. */
    void multiply(double[][] moduli, double[] u, int from, int to, Sink sink) {
        Room room = room();
        Arrays.fill(room.edges, 0, Aligned.START + blocks.count() * ROW, 0);
        for (int row = Math.max(0, from - 1); row < to; row++) {
            stress(moduli[row], u, row, blocks.count() - 1, room.work);
            carryToNextLane(room.work);
            for (int block = 0; block < blocks.count(); block += Chunk.MOST) {
                Chunk chunk = stress(moduli[row], u, row, block, room.work);
                VectorForces.alongZ(
                        alongZ, room.work, chunk.count(), room.edges, Aligned.START + block * ROW, room.forces);
                VectorForces.carry(room.work, chunk.count());
                if (row >= from) {
                    sink.take(room.forces, chunk.at(), chunk.count() * BLOCK);
                }
            }
        }
    }

    /** Adds the two isotropic integrands of u and v at each point of a row, to sums that lie as its moduli do. */
    void addProducts(double[] u, double[] v, int row, double[] sums) {
        Room room = room();
        for (int block = 0; block < blocks.count(); block += Chunk.MOST) {
            Chunk chunk = Chunk.of(blocks, row, block);
            differentiate(u, chunk, room.work);
            differentiate(v, chunk, room.other);
            VectorSlopes.addProducts(room.work, room.other, chunk.count(), sums, Aligned.START + block * MODULI);
        }
    }

    private Chunk stress(double[] moduli, double[] u, int row, int block, double[] work) {
        Chunk chunk = Chunk.of(blocks, row, block);
        differentiate(u, chunk, work);
        VectorForces.normal(alongX, work, chunk.count(), moduli, Aligned.START + block * MODULI);
        VectorForces.shear(alongX, work, chunk.count(), moduli, Aligned.START + block * MODULI);
        return chunk;
    }

    private void differentiate(double[] u, Chunk chunk, double[] work) {
        VectorSlopes.alongZ(alongZ, u, chunk, work);
        VectorSlopes.alongX(alongX, u, chunk, work);
    }

    /** The elements left of a row's first block are those of its last, one lane down. */
    private static void carryToNextLane(double[] work) {
        for (int row = 0; row < POINTS; row++) {
            for (int line = Chunk.FLUX; line < Chunk.ALONG_X; line += LINE) {
                int to = Aligned.START + row * Chunk.WORK_ROW + line;
                work[to] = 0;
                System.arraycopy(work, to + Chunk.WORK_BLOCK, work, to + 1, LANES - 1);
            }
        }
    }

    private Room room() {
        if (ROOM.get().edges.length < Aligned.START + blocks.count() * ROW) {
            ROOM.set(new Room(blocks.count()));
        }
        return ROOM.get();
    }
}
