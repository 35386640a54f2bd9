package org.mortl.internal.io.vtk;

import com.google.common.io.MoreFiles;
import com.google.common.primitives.Longs;
import com.google.common.xml.XmlEscapers;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.mortl.api.Grid;
import org.mortl.internal.io.file.AtomicFiles;
import org.mortl.internal.io.file.Float64s;

/**
 * A field in time, for ParaView: a .pvd file that lists one file a frame, in a folder of the same name beside it. A
 * grid gives rectilinear .vtr files, in which depth runs down the screen: VTK's y is −z. Any other mesh gives .vtu
 * files.
 */
public final class VtkSeries {

    private final Path collection;
    private final String field;
    private final List<String> entries = new ArrayList<>();

    /** Starts a series in the .pvd file {@code collection}, whose values ParaView lists as {@code field}. */
    public VtkSeries(Path collection, String field) {
        this.collection = collection;
        this.field = field;
    }

    /** Writes the next frame at once; its values are not kept. */
    public void add(double time, Grid frame) {
        add(time, "vtr", file -> AtomicFiles.write(file, out -> writeFrame(frame, out)));
    }

    /** Writes the next frame of fields on any mesh. */
    public void add(double time, VtuFile mesh, Map<String, double[]> fields) {
        add(time, "vtu", file -> mesh.write(file, fields));
    }

    private void add(double time, String extension, Consumer<Path> writer) {
        String name = String.format(
                Locale.ROOT, "%s/%06d.%s", MoreFiles.getNameWithoutExtension(collection), entries.size(), extension);
        writer.accept(collection.resolveSibling(name));
        entries.add("<DataSet timestep=\"" + time + "\" file=\"" + escaped(name) + "\"/>\n");
    }

    /** Writes the list of frames, which is the file to open. */
    public void finish() {
        AtomicFiles.writeText(
                collection,
                opening("Collection") + "<Collection>\n" + String.join("", entries) + "</Collection>\n</VTKFile>\n");
    }

    private void writeFrame(Grid frame, OutputStream out) throws IOException {
        int nx = frame.x().length;
        int nz = frame.z().length;
        // VTK's axes must increase, so the rows go from the bottom up.
        double[] y = new double[nz];
        double[] values = new double[frame.values().length];
        for (int row = 0; row < nz; row++) {
            y[nz - 1 - row] = 0 - frame.z()[row];
            System.arraycopy(frame.values(), row * nx, values, (nz - 1 - row) * nx, nx);
        }
        long xAt = blockBytes(values.length);
        long yAt = xAt + blockBytes(nx);
        String extent = "0 " + (nx - 1) + " 0 " + (nz - 1) + " 0 0";
        String markup = opening("RectilinearGrid")
                + String.format(Locale.ROOT, """
                    <RectilinearGrid WholeExtent="%1$s">
                    <Piece Extent="%1$s">
                    <PointData Scalars="%2$s">
                    <DataArray type="Float64" Name="%2$s" format="appended" offset="0"/>
                    </PointData>
                    <Coordinates>
                    <DataArray type="Float64" Name="x" format="appended" offset="%3$d"/>
                    <DataArray type="Float64" Name="y" format="appended" offset="%4$d"/>
                    <DataArray type="Float64" Name="z" format="appended" offset="%5$d"/>
                    </Coordinates>
                    </Piece>
                    </RectilinearGrid>
                    <AppendedData encoding="raw">
                    _\
                    """, extent, escaped(field), xAt, yAt, yAt + blockBytes(nz));
        out.write(markup.getBytes(StandardCharsets.UTF_8));
        for (double[] block : List.of(values, frame.x(), y, new double[1])) {
            out.write(Longs.toByteArray(Long.reverseBytes((long) block.length * Double.BYTES)));
            Float64s.write(out, block);
        }
        out.write("\n</AppendedData>\n</VTKFile>\n".getBytes(StandardCharsets.UTF_8));
    }

    private static long blockBytes(long count) {
        return Long.BYTES + count * Double.BYTES;
    }

    static String opening(String type) {
        return "<?xml version=\"1.0\"?>\n<VTKFile type=\"" + type
                + "\" version=\"1.0\" byte_order=\"LittleEndian\" header_type=\"UInt64\">\n";
    }

    static String escaped(String text) {
        return XmlEscapers.xmlAttributeEscaper().escape(text);
    }
}
