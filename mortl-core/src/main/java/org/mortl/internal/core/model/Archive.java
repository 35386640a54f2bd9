package org.mortl.internal.core.model;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mortl.api.InputException;

/** A model as named arrays of numbers, which is all that a stored file holds of it. */
public final class Archive {
    private final Map<String, double[]> arrays;
    private final String prefix;

    /** An archive that reads from, or writes to, the entries of {@code arrays} whose names begin with the prefix. */
    public Archive(Map<String, double[]> arrays, String prefix) {
        this.arrays = arrays;
        this.prefix = prefix;
    }

    /** The part under one more name. */
    public Archive in(String name) {
        return new Archive(arrays, prefix + name + "/");
    }

    /** Whether an array of this name is there. */
    public boolean has(String name) {
        return arrays.containsKey(prefix + name);
    }

    /** Writes an array. */
    public void put(String name, double... values) {
        arrays.put(prefix + name, values);
    }

    /** Reads an array. */
    public double[] array(String name) {
        double[] values = arrays.get(prefix + name);
        if (values == null) {
            throw new InputException("the saved model lacks its array " + prefix + name + "; build it again");
        }
        return values;
    }

    /** Reads the first value of an array as a whole number. */
    public int count(String name) {
        return (int) array(name)[0];
    }

    /** Writes a text as its code points. */
    public void putText(String name, String text) {
        put(name, text.codePoints().asDoubleStream().toArray());
    }

    /** Reads a text. */
    public String text(String name) {
        return Arrays.stream(array(name))
                .mapToObj(code -> Character.toString((int) code))
                .collect(Collectors.joining());
    }

    /** Writes a matrix as its two sizes and then its rows. */
    public void putMatrix(String name, double[][] rows) {
        int columns = rows.length == 0 ? 0 : rows[0].length;
        double[] flat = new double[Math.addExact(2, Math.multiplyExact(rows.length, columns))];
        flat[0] = rows.length;
        flat[1] = columns;
        for (int row = 0; row < rows.length; row++) {
            System.arraycopy(rows[row], 0, flat, 2 + row * columns, columns);
        }
        put(name, flat);
    }

    /** Reads a matrix. */
    public double[][] matrix(String name) {
        double[] flat = array(name);
        int columns = (int) flat[1];
        return IntStream.range(0, (int) flat[0])
                .mapToObj(row -> Arrays.copyOfRange(flat, 2 + row * columns, 2 + (row + 1) * columns))
                .toArray(double[][]::new);
    }

    /** Writes a list, each item in a part of its own. */
    public <T> void putList(String name, List<T> items, BiConsumer<T, Archive> writer) {
        put(name, items.size());
        for (int k = 0; k < items.size(); k++) {
            writer.accept(items.get(k), in(name + "/" + k));
        }
    }

    /** Reads a list. */
    public <T> List<T> list(String name, Function<Archive, T> reader) {
        return IntStream.range(0, count(name))
                .mapToObj(k -> reader.apply(in(name + "/" + k)))
                .toList();
    }

    /** Writes a list of vectors, uncopied. */
    public void putVectors(String name, List<double[]> vectors) {
        putList(name, vectors, (vector, part) -> part.put("values", vector));
    }

    /** Reads a list of vectors. */
    public List<double[]> vectors(String name) {
        return list(name, part -> part.array("values"));
    }
}
