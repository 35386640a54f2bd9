package org.mortl.internal.fem;

import org.mortl.mesh.Faces;
import org.mortl.mesh.Location;
import org.mortl.mesh.Mesh;

/** What a form integrates over: all cells, some of their faces, or one point. */
@FunctionalInterface
interface Support {
    /** Turns {@code sample} to each piece on which its coefficient is not zero, and runs {@code action} there. */
    void sweep(Sample sample, Runnable action);

    static Support cells(Mesh mesh) {
        return (sample, action) -> {
            double[] values = sample.readEveryNode();
            for (int cell = sample.nextCell(0, values);
                    cell < mesh.cellCount();
                    cell = sample.nextCell(cell + 1, values)) {
                sample.turnTo(cell, mesh.dimension(), 0);
                action.run();
            }
        };
    }

    static Support faces(Mesh mesh, int[][] byDimension) {
        return (sample, action) -> {
            for (int dimension = 0; dimension < byDimension.length; dimension++) {
                for (int face : byDimension[dimension]) {
                    Faces faces = mesh.faces(dimension);
                    if (sample.turnTo(faces.cell(face), dimension, faces.local(face))) {
                        action.run();
                    }
                }
            }
        };
    }

    static Support point(Location location) {
        return (sample, action) -> {
            sample.turnTo(location);
            action.run();
        };
    }
}
