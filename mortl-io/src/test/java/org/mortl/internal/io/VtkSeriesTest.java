package org.mortl.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.mortl.api.Grid;
import org.mortl.internal.io.vtk.VtkSeries;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class VtkSeriesTest extends FileTestBase {
    @Test
    void theListNamesFramesWhoseOffsetsLeadToTheirArrays() throws Exception {
        VtkSeries series = new VtkSeries(scratch.path("a&b.pvd"), "<u>");
        series.add(0.25, new Grid(new double[] {0, 1, 3}, new double[] {0, 5}, new double[] {1, 2, 3, 4, 5, 6}));
        series.finish();
        Element entry = element(Files.readString(scratch.path("a&b.pvd")), "DataSet", 0);
        assertThat(entry.getAttribute("timestep")).isEqualTo("0.25");

        byte[] bytes = Files.readAllBytes(scratch.path(entry.getAttribute("file")));
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        int start = text.indexOf('_', text.indexOf("<AppendedData")) + 1;
        String markup = text.substring(0, start) + text.substring(text.lastIndexOf("</AppendedData>"));
        assertThat(element(markup, "DataArray", 0).getAttribute("Name")).isEqualTo("<u>");
        assertThat(element(markup, "Piece", 0).getAttribute("Extent")).isEqualTo("0 2 0 1 0 0");
        double[][] expected = {{4, 5, 6, 1, 2, 3}, {0, 1, 3}, {-5, 0}, {0}};
        for (int array = 0; array < expected.length; array++) {
            int offset = Integer.parseInt(element(markup, "DataArray", array).getAttribute("offset"));
            ByteBuffer block =
                    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).position(start + offset);
            double[] values = new double[(int) block.getLong() / Double.BYTES];
            block.asDoubleBuffer().get(values);
            assertThat(values).containsExactly(expected[array]);
        }
    }

    private static Element element(String xml, String tag, int index) throws Exception {
        return (Element) DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(xml)))
                .getElementsByTagName(tag)
                .item(index);
    }
}
