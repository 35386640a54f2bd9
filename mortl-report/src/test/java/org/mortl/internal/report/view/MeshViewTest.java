package org.mortl.internal.report.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mortl.api.Drawing;

class MeshViewTest {
    /** A brick of 3 × 1 × 2 in two hexahedra. */
    private static final PlacedMesh BRICK = new PlacedMesh(
            new Drawing(
                    List.of(new Drawing.Cells(3, 8, new int[] {0, 1, 4, 3, 6, 7, 10, 9, 1, 2, 5, 4, 7, 8, 11, 10})),
                    List.of()),
            new double[][] {
                nodal(node -> 1.5 * (node % 3)), nodal(node -> node % 6 < 3 ? 0 : 1), nodal(node -> node < 6 ? 0 : 2)
            },
            false);

    @Test
    void theWidestCutShowsALinearFieldExactly() {
        MeshView cut = MeshView.flat(BRICK);
        assertThat(cut.titled("u")).isEqualTo("u, on the cut y = 0.5");
        assertThat(cut.edge(1)).isEqualTo(new MeshView.Edge("z", 2, 0));
        for (int pixel = 0; pixel < cut.width() * cut.height(); pixel += 997) {
            int row = pixel / cut.width();
            assertThat(cut.value(pixel, BRICK.coordinates()[0]))
                    .isCloseTo(3 * (pixel % cut.width() + 0.5) / cut.width(), within(1e-6));
            assertThat(cut.value(pixel, BRICK.coordinates()[2]))
                    .isCloseTo(2 - 2 * (row + 0.5) / cut.height(), within(1e-6));
        }
        assertThat(IntStream.range(0, cut.width()).filter(cut::isBorder)).containsExactly(cut.width() / 2 - 1);
    }

    @Test
    void aSurfaceShowsOnlyTheSidesThatFaceTheEye() {
        MeshView view = MeshView.surface(BRICK, false);
        double[] sides = {3, 0, 2};
        Set<Integer> seen = new TreeSet<>();
        IntStream.range(0, view.width() * view.height())
                .filter(view::covers)
                .forEach(pixel -> seen.add(IntStream.range(0, 3)
                        .filter(axis -> Math.abs(view.value(pixel, BRICK.coordinates()[axis]) - sides[axis]) < 1e-6)
                        .findFirst()
                        .orElse(-1)));
        assertThat(seen).containsExactly(0, 1, 2);
        assertThat(view.shows(3)).as("the far lower corner").isFalse();
        assertThat(MeshView.surface(BRICK, true).shows(3)).isTrue();
    }

    private static double[] nodal(IntToDoubleFunction value) {
        return IntStream.range(0, 12).mapToDouble(value).toArray();
    }
}
