package org.mortl.internal.io.vtk;

import com.google.common.primitives.Bytes;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.mortl.api.Drawing;
import org.mortl.api.InputException;
import org.mortl.api.Space;
import org.mortl.internal.io.file.AtomicFiles;

/** Fields on the nodes of any space that can be drawn, as VTK's unstructured grid, in the space's own coordinates. */
public final class VtuFile {
    /** VTK's cell types, by dimension and then by whether the cell is a simplex. */
    private static final int[][] TYPES = {{1, 1}, {3, 3}, {9, 5}, {12, 10}};

    private static final int AXES = 3;

    private final int nodes;
    private final int cells;
    private final byte[] geometry;

    /** Encodes the mesh once, for any number of files. */
    public VtuFile(Space space) {
        List<Drawing.Cells> blocks = space.drawing()
                .orElseThrow(() -> new InputException("this case has no mesh, so it has no fields to write"))
                .cells();
        nodes = space.nodeCount();
        cells = blocks.stream().mapToInt(Drawing.Cells::count).sum();
        long corners = blocks.stream().mapToLong(block -> block.nodes().length).sum();
        ByteBuffer points = buffer((long) Double.BYTES * AXES * nodes);
        for (int at = 0; at < AXES * nodes; at++) {
            points.putDouble(at % AXES < space.dimension() ? space.coordinate(at / AXES, at % AXES) : 0);
        }
        ByteBuffer connectivity = buffer(Integer.BYTES * corners);
        ByteBuffer offsets = buffer((long) Integer.BYTES * cells);
        ByteBuffer types = buffer(cells);
        int end = 0;
        for (Drawing.Cells block : blocks) {
            Arrays.stream(block.nodes()).forEach(connectivity::putInt);
            for (int cell = 0; cell < block.count(); cell++) {
                end += block.corners();
                offsets.putInt(end);
                types.put((byte) TYPES[block.dimension()][block.corners() == block.dimension() + 1 ? 1 : 0]);
            }
        }
        geometry = Bytes.concat(
                utf8("<Points>\n"),
                array("Float64", "Points", AXES, points),
                utf8("</Points>\n<Cells>\n"),
                array("Int32", "connectivity", 1, connectivity),
                array("Int32", "offsets", 1, offsets),
                array("UInt8", "types", 1, types),
                utf8("</Cells>\n"));
    }

    /** Writes fields by name. One with several components, which follow each other, becomes a vector of three. */
    public void write(Path file, Map<String, double[]> fields) {
        Map.Entry<String, double[]> first = fields.entrySet().iterator().next();
        AtomicFiles.write(file, out -> {
            out.write(utf8(VtkSeries.opening("UnstructuredGrid") + "<UnstructuredGrid>\n<Piece NumberOfPoints=\""
                    + nodes + "\" NumberOfCells=\"" + cells + "\">\n<PointData "
                    + (first.getValue().length > nodes ? "Vectors" : "Scalars") + "=\""
                    + VtkSeries.escaped(first.getKey()) + "\">\n"));
            for (Map.Entry<String, double[]> field : fields.entrySet()) {
                out.write(field(field.getKey(), field.getValue()));
            }
            out.write(utf8("</PointData>\n"));
            out.write(geometry);
            out.write(utf8("</Piece>\n</UnstructuredGrid>\n</VTKFile>\n"));
        });
    }

    private byte[] field(String name, double[] values) {
        int width = values.length > nodes ? AXES : 1;
        ByteBuffer data = buffer((long) Double.BYTES * width * nodes);
        for (int node = 0; node < nodes; node++) {
            for (int component = 0; component < width; component++) {
                data.putDouble(component * nodes < values.length ? values[component * nodes + node] : 0);
            }
        }
        return array("Float64", name, width, data);
    }

    /** Room for an array, after the length that VTK puts before it. */
    private static ByteBuffer buffer(long bytes) {
        return ByteBuffer.allocate(Math.toIntExact(Long.BYTES + bytes))
                .order(ByteOrder.LITTLE_ENDIAN)
                .putLong(bytes);
    }

    private static byte[] array(String type, String name, int width, ByteBuffer data) {
        byte[] bytes = new byte[data.capacity()];
        data.get(0, bytes);
        return Bytes.concat(
                utf8("<DataArray type=\"" + type + "\" Name=\"" + VtkSeries.escaped(name)
                        + (width > 1 ? "\" NumberOfComponents=\"" + width : "") + "\" format=\"binary\">"),
                Base64.getEncoder().encode(bytes),
                utf8("</DataArray>\n"));
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
