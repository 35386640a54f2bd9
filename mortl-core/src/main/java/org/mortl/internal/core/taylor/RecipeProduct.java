package org.mortl.internal.core.taylor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mortl.api.Basis;
import org.mortl.api.Derivative;
import org.mortl.api.Equation;
import org.mortl.api.InnerProduct;
import org.mortl.api.Monitor;
import org.mortl.api.Snapshot;
import org.mortl.api.Space;
import org.mortl.internal.core.Task;
import org.mortl.internal.core.TraceError;
import org.mortl.internal.core.assembly.Assembly;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.products.MatrixProduct;
import org.mortl.internal.linalg.sparse.Diagonal;
import org.mortl.internal.linalg.sparse.Matrix;
import org.mortl.linalg.NullSpaceGuard;

/**
 * The inner product of a recipe, at θ₀.
 *
 * <p>With no fixed side the stiffness product is blind to constants. That does no harm while snapshots are far from
 * constant. Once one is mostly constant, the constant field is added to the basis, and taken out of the other vectors,
 * which changes none of their products.
 */
final class RecipeProduct {
    private static final double MOSTLY = 0.5;

    private final Task task;
    private final InnerProduct inner;
    private final double[] weights;
    private final Optional<double[]> unseen;
    private volatile boolean needsConstant;

    RecipeProduct(Task task, String kind) {
        this.task = task;
        Equation equation = task.dynamics().equation();
        Space space = equation.space();
        Assembly assembly = Assembly.of(equation, task.family().theta());
        Matrix mass = equation.highestDerivative() != Derivative.VALUE
                ? assembly.symmetricSum(equation.highestDerivative())
                : space.dimension() == 0
                        ? Diagonal.of(Vectors.filled(space.unknownCount(), 1))
                        : Matrix.of(space.mass().assemble(node -> 1));
        inner = switch (kind) {
            case "stiffness" -> new MatrixProduct(assembly.symmetricSum(Derivative.VALUE), task.workers());
            case "mass" -> new MatrixProduct(mass, task.workers());
            default -> MatrixProduct.euclidean(space.unknownCount(), task.workers());
        };
        weights = mass.diagonal();
        double[] constant = space.toUnknowns(Vectors.filled(space.nodeCount() * space.components(), 1));
        Vectors.scale(1 / Math.sqrt(weighted(constant, constant)), constant);
        unseen = Optional.of(constant).filter(field -> inner.gram(List.of(field))[0][0] <= inner.noise(field));
    }

    InnerProduct inner() {
        return inner;
    }

    /** For the reducer, whose warning of a constant left out is void once {@link #complete} is to put it back. */
    Monitor monitor() {
        return new Monitor() {
            @Override
            public void warn(String message) {
                if (!needsConstant || !message.equals(NullSpaceGuard.WARNING)) {
                    task.monitor().warn(message);
                }
            }

            @Override
            public void note(String message) {
                task.monitor().note(message);
            }
        };
    }

    /** Fails on a snapshot that has blown up, and notes one that is mostly constant. */
    void inspect(Snapshot snapshot) {
        double[] values = snapshot.values();
        TraceError.requireFinite(new double[][] {values});
        if (unseen.isPresent() && !needsConstant) {
            double along = weighted(unseen.get(), values);
            if (along * along > MOSTLY * weighted(values, values)) {
                needsConstant = true;
            }
        }
    }

    /** The basis, with the constant field if a snapshot so far has called for it. */
    Basis complete(Basis basis) {
        if (!needsConstant) {
            return basis;
        }
        task.monitor()
                .warn("a snapshot is nearly constant, which the stiffness product cannot see with no fixed side, so"
                        + " the constant field was added to the basis;"
                        + " reduction.inner_product = \"mass\" needs no such help");
        double[] constant = unseen.orElseThrow();
        List<double[]> vectors = new ArrayList<>(basis.form(inner));
        vectors.forEach(vector -> Vectors.addScaled(-weighted(constant, vector), constant, vector));
        vectors.add(constant);
        return Basis.formed(vectors);
    }

    private double weighted(double[] a, double[] b) {
        return Vectors.dot(a, weights, b);
    }
}
