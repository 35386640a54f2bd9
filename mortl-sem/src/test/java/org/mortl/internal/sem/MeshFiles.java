package org.mortl.internal.sem;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mortl.api.Settings;

/** Writes a rectangle as a Gmsh file, with its nodes and cells shuffled and each cell turned at random. */
final class MeshFiles {
    private static final int[][] AROUND = {{0, 0}, {2, 0}, {2, 2}, {0, 2}};

    private MeshFiles() {}

    /** Its left half is the region "west" and its right half "east". {@code bend} moves the nodes inside it. */
    static Path rectangle(Path folder, double[] size, int columns, int rows, int nodesInCell, double bend) {
        Random random = new Random(7);
        int width = 2 * columns + 1;
        List<Integer> tags = IntStream.rangeClosed(1, width * (2 * rows + 1))
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(tags, random);
        List<String> nodes = new ArrayList<>();
        for (int k = 0; k < tags.size(); k++) {
            int row = k / width;
            double x = k % width / (2.0 * columns);
            double z = row / (2.0 * rows);
            double shift = bend * Math.sin(Math.PI * x) * Math.sin(Math.PI * z);
            nodes.add(tags.get(k) + " " + size[0] * (x + shift) + " " + size[1] * (z - shift * x) + " 0");
        }
        List<String> cells = new ArrayList<>();
        for (int k = 0; k < columns * rows; k++) {
            int first = k / columns * 2 * width + k % columns * 2;
            int turn = random.nextInt(4);
            int step = random.nextBoolean() ? 1 : 3;
            int[] own = new int[9];
            Arrays.setAll(
                    own, c -> first + AROUND[(turn + step * c) % 4][1] * width + AROUND[(turn + step * c) % 4][0]);
            IntStream.range(0, 4).forEach(c -> own[4 + c] = (own[c] + own[(c + 1) % 4]) / 2);
            own[8] = first + width + 1;
            cells.add(Map.of(4, 3, 8, 16, 9, 10).get(nodesInCell)
                    + (2 * (k % columns) < columns ? " 2 5 5 " : " 2 6 6 ")
                    + Arrays.stream(own, 0, nodesInCell)
                            .mapToObj(node -> tags.get(node).toString())
                            .collect(Collectors.joining(" ")));
        }
        int[][] sides = {
            {0, 2, columns}, {2 * rows * width, 2, columns}, {0, 2 * width, rows}, {width - 1, 2 * width, rows}
        };
        for (int side = 0; side < 4; side++) {
            for (int k = 0, at = sides[side][0]; k < sides[side][2]; k++, at += sides[side][1]) {
                cells.add("1 2 " + (side + 1) + " 1 " + tags.get(at) + " " + tags.get(at + sides[side][1]));
            }
        }
        Collections.shuffle(nodes, random);
        Collections.shuffle(cells, random);
        return write(folder, nodes, cells);
    }

    /** A file of these lines, of which the cells lack their numbers. */
    static Path write(Path folder, List<String> nodes, List<String> cells) {
        String text = """
                $MeshFormat
                2.2 0 8
                $EndMeshFormat
                $PhysicalNames
                6
                1 1 "top"
                1 2 "bottom"
                1 3 "left"
                1 4 "right"
                2 5 "west"
                2 6 "east"
                $EndPhysicalNames
                """ + "$Nodes\n" + nodes.size() + "\n" + String.join("\n", nodes) + "\n$EndNodes\n$Elements\n"
                + cells.size() + "\n"
                + IntStream.range(0, cells.size())
                        .mapToObj(k -> (k + 1) + " " + cells.get(k) + "\n")
                        .collect(Collectors.joining())
                + "$EndElements\n";
        try {
            return Files.writeString(Files.createTempFile(folder, "mesh", ".msh"), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Settings settings(Path file, int degree) {
        return Settings.of(Map.of("mesh.file", file.toString(), "mesh.degree", degree));
    }
}
