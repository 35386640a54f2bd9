package org.mortl.internal.study.parametric;

import static org.mortl.internal.formula.Formula.Trees.tree;

import com.google.common.collect.ImmutableMap;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.api.Equation;
import org.mortl.api.Space;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.formula.Printer;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.report.view.MeshView;
import org.mortl.internal.report.view.PlacedMesh;

/**
 * The basis vectors as small pictures, which a page combines to draw the field: of a plane mesh, or on a cut through a
 * solid. Each is sampled once in each square cell of pixels, to 16 bits, and the cells are as small as a page's size
 * allows.
 */
final class FieldShapes {
    private static final double MOST_SAMPLES = 2e6;
    private static final int SMALLEST_SIDE = 2;

    private FieldShapes() {}

    /** What {@code explorer.js} reads; empty unless the field can be drawn so. */
    static Optional<Map<String, Object>> of(Dynamics dynamics, List<double[]> basis) {
        List<Equation.Lift> lifts = dynamics.equation().lifts();
        return PlacedMesh.of(dynamics.equation().space())
                .filter(mesh -> mesh.dimension() > 1
                        && lifts.stream().allMatch(lift -> tree(lift.factor()).isUniform()))
                .map(mesh -> of(MeshView.flat(mesh), dynamics, basis));
    }

    /** Little-endian bytes, as text. */
    static String encoded(int length, Consumer<ByteBuffer> fill) {
        ByteBuffer bytes = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
        fill.accept(bytes);
        return Base64.getEncoder().encodeToString(bytes.array());
    }

    private static Map<String, Object> of(MeshView view, Dynamics dynamics, List<double[]> basis) {
        Space space = dynamics.equation().space();
        List<Equation.Lift> lifts = dynamics.equation().lifts();
        BitSet mask = new BitSet();
        IntStream.range(0, view.width() * view.height()).filter(view::covers).forEach(mask::set);
        int side = Math.max(SMALLEST_SIDE, (int) Math.ceil(Math.sqrt(
                (double) mask.cardinality() * space.components() * (basis.size() + lifts.size()) / MOST_SAMPLES)));
        int[] cells = middlePixels(view, mask, side);
        int[] pixels = Arrays.stream(cells).filter(pixel -> pixel >= 0).toArray();
        for (int cell = 0, count = 0; cell < cells.length; cell++) {
            cells[cell] = cells[cell] < 0 ? -1 : count++;
        }
        List<double[]> shapes = Stream.concat(
                        basis.stream().map(space::toNodes), lifts.stream().map(Equation.Lift::profile))
                .map(nodal -> IntStream.range(0, space.components())
                        .mapToObj(c -> Arrays.copyOfRange(nodal, c * space.nodeCount(), (c + 1) * space.nodeCount()))
                        .flatMapToDouble(
                                component -> Arrays.stream(pixels).mapToDouble(pixel -> view.value(pixel, component)))
                        .toArray())
                .toList();
        Map<String, Object> data = new LinkedHashMap<>();
        data.put("title", view.titled("The field"));
        data.put("width", view.width());
        data.put("height", view.height());
        data.put("side", side);
        data.put("components", space.components());
        data.put("mask", Base64.getEncoder().encodeToString(mask.toByteArray()));
        data.put(
                "cells",
                encoded(
                        Integer.BYTES * cells.length,
                        bytes -> bytes.asIntBuffer().put(cells)));
        data.put("scales", shapes.stream().map(FieldShapes::scale).toList());
        data.put(
                "shapes",
                shapes.stream()
                        .map(shape -> encoded(Short.BYTES * shape.length, bytes -> {
                            double scale = scale(shape);
                            Arrays.stream(shape).forEach(value -> bytes.putShort((short) Math.round(value / scale)));
                        }))
                        .toList());
        data.put(
                "lifts",
                lifts.stream()
                        .map(lift -> ImmutableMap.of(
                                "factor",
                                Printer.text(tree(lift.factor())),
                                "samples",
                                dynamics.imposed(lift.signal())))
                        .toList());
        return data;
    }

    /** For each cell, the pixel that shows the mesh nearest to its middle; −1 if none does. */
    private static int[] middlePixels(MeshView view, BitSet mask, int side) {
        int columns = (view.width() + side - 1) / side;
        int[] cells = new int[columns * ((view.height() + side - 1) / side)];
        Arrays.fill(cells, -1);
        IntToDoubleFunction offCentre = pixel -> Math.hypot(
                pixel % view.width() % side - (side - 1) / 2.0,
                Math.floorDiv(pixel, view.width()) % side - (side - 1) / 2.0);
        mask.stream().forEach(pixel -> {
            int cell = pixel / view.width() / side * columns + pixel % view.width() / side;
            cells[cell] = cells[cell] < 0 || offCentre.applyAsDouble(pixel) < offCentre.applyAsDouble(cells[cell])
                    ? pixel
                    : cells[cell];
        });
        return cells;
    }

    private static double scale(double[] shape) {
        return Math.max(Double.MIN_NORMAL, Vectors.largest(shape) / Short.MAX_VALUE);
    }
}
