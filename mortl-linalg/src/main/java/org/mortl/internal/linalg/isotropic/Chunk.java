package org.mortl.internal.linalg.isotropic;

import static org.mortl.internal.linalg.isotropic.Blocks.BLOCK;
import static org.mortl.internal.linalg.isotropic.Blocks.MODULUS;
import static org.mortl.internal.linalg.isotropic.Blocks.POINTS;
import static org.mortl.internal.linalg.isotropic.Blocks.ROW;

import org.mortl.internal.linalg.kernels.Aligned;

/**
 * A few blocks of a row, which pass through the first cache together. For each block and each of its five rows of
 * points, a work space holds the slopes along z and x, the fluxes along z, and the forces of the fluxes along x. A
 * block's fifth column is the next block's first, and only the slopes along x differ between the two.
 *
 * @param at where the first block lies in a field
 * @param count the number of blocks
 * @param right where the column after the last one lies
 * @param pitch from there to the row below
 */
record Chunk(int at, int count, int right, int pitch) {
    static final int MOST = 4;

    /** Within a row of points of the work space, after the slopes along z. */
    static final int FLUX = ROW;

    static final int FORCE = 2 * ROW;
    static final int ALONG_X = 3 * ROW;
    static final int WORK_ROW = ALONG_X + 2 * MODULUS;
    static final int WORK_BLOCK = POINTS * WORK_ROW;
    static final int WORK = Aligned.START + (MOST + 1) * WORK_BLOCK;

    /** The chunk of a row that begins with one of its blocks. Right of the last block lies the first, one lane up. */
    static Chunk of(Blocks blocks, int row, int block) {
        int start = blocks.layout().rowStart(row);
        int count = Math.min(MOST, blocks.count() - block);
        int end = block + count;
        return new Chunk(
                start + block * BLOCK,
                count,
                end < blocks.count() ? start + end * BLOCK : start + 1,
                blocks.layout().pitch());
    }
}
