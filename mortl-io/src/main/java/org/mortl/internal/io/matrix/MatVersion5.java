package org.mortl.internal.io.matrix;

import com.google.common.base.Preconditions;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mortl.api.InputException;
import org.mortl.api.SparseMatrix;
import org.mortl.internal.io.data.Entries;
import org.mortl.internal.io.file.InputFile;
import org.mortl.internal.memory.Heap;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5Reader;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/** What MATLAB's versions 5 to 7 save. A matrix in a struct goes by a name such as {@code Problem.A}. */
record MatVersion5(InputFile file) implements MatFile {
    private static final Set<MatlabType> NOT_MATRICES = Set.of(
            MatlabType.Cell,
            MatlabType.Structure,
            MatlabType.Object,
            MatlabType.Character,
            MatlabType.Function,
            MatlabType.Opaque);

    @Override
    public List<String> names() {
        Set<String> names = new LinkedHashSet<>();
        Map<String, Matrix> inStructs = load(header -> {
            if (!NOT_MATRICES.contains(header.getType())
                    && !header.getName().isEmpty()
                    && isMatrix(header.getDimensions())) {
                names.add(header.getName());
            }
            return header.getType() == MatlabType.Structure;
        });
        names.addAll(inStructs.keySet());
        return List.copyOf(names);
    }

    @Override
    public SparseMatrix read(String name) {
        Matrix matrix =
                load(header -> (name + ".").startsWith(header.getName() + ".")).get(name);
        if (matrix == null) {
            throw damaged();
        }
        boolean complex = matrix.isComplex();
        int rows = matrix.getNumRows();
        Entries entries = new Entries(name + " in " + file.path(), rows, matrix.getNumCols(), complex);
        try {
            if (matrix instanceof Sparse sparse) {
                sparse.forEach((row, column, real, imaginary) ->
                        entries.add(row, column, sparse.isLogical() ? 1 : real, complex ? imaginary : 0));
            } else {
                for (int k = 0; k < matrix.getNumElements(); k++) {
                    entries.add(k % rows, k / rows, matrix.getDouble(k), complex ? matrix.getImaginaryDouble(k) : 0);
                }
            }
        } catch (IndexOutOfBoundsException | IllegalArgumentException e) {
            throw damaged();
        }
        return entries.matrix();
    }

    /** The matrices among, and within, the variables that {@code filter} accepts. */
    private Map<String, Matrix> load(Mat5Reader.EntryFilter filter) {
        Map<String, Matrix> found = new LinkedHashMap<>();
        try (MatStream stream = new MatStream(file.stream())) {
            Mat5.newReader(stream)
                    .setEntryFilter(filter)
                    .setBufferAllocator(new OnHeap(file))
                    .disableSubsystemProcessing()
                    .readMat()
                    .getEntries()
                    .forEach(entry -> collect(entry.getName(), entry.getValue(), found));
        } catch (IOException e) {
            throw e.getCause() instanceof InputException refusal ? refusal : damaged();
        } catch (OutOfMemoryError | StackOverflowError e) {
            // The library believes the lengths of names and lists, and nests as deep as the file does.
            throw damaged();
        }
        return found;
    }

    private static void collect(String name, Array array, Map<String, Matrix> found) {
        if (array instanceof Matrix matrix && isMatrix(matrix.getDimensions())) {
            found.put(name, matrix);
        } else if (array instanceof Struct struct && Arrays.equals(struct.getDimensions(), new int[] {1, 1})) {
            struct.getFieldNames().forEach(field -> collect(name + "." + field, struct.get(field), found));
        }
    }

    /** MATLAB's [] stands for a matrix that is absent. */
    private static boolean isMatrix(int[] sizes) {
        return sizes.length == 2 && sizes[0] > 0 && sizes[1] > 0;
    }

    private InputException damaged() {
        return file.refusal(
                "it starts as a MATLAB file, but is cut short or damaged; if MATLAB loads it, save its matrices again"
                        + " as doubles, with -v7");
    }

    private record OnHeap(InputFile file) implements BufferAllocator {
        /** The most that deflate packs into one byte. */
        private static final double PACKING = 1032;

        @Override
        public ByteBuffer allocate(int bytes) {
            Preconditions.checkArgument(bytes <= PACKING * file.size());
            Heap.require(bytes, "reading " + file.path());
            return ByteBuffer.allocate(bytes);
        }

        @Override
        public void release(ByteBuffer buffer) {}
    }
}
