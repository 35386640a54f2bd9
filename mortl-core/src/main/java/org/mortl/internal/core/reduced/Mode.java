package org.mortl.internal.core.reduced;

import java.util.Arrays;
import java.util.List;
import org.mortl.internal.core.Box;
import org.mortl.internal.core.model.Archive;

/**
 * A product of Chebyshev polynomials, one in each direction of the box: the weight of one piece of an operator.
 *
 * @param degrees of each polynomial
 */
public record Mode(List<Integer> degrees) {
    static Mode of(int[] degrees) {
        return new Mode(Arrays.stream(degrees).boxed().toList());
    }

    static Mode restore(Archive archive) {
        return new Mode(Arrays.stream(archive.array("degrees"))
                .mapToObj(degree -> (int) degree)
                .toList());
    }

    void save(Archive archive) {
        archive.put(
                "degrees", degrees.stream().mapToDouble(Integer::doubleValue).toArray());
    }

    boolean isConstant() {
        return degrees.stream().allMatch(degree -> degree == 0);
    }

    double at(Box box, double[] alpha) {
        double product = 1;
        for (int axis = 0; axis < alpha.length; axis++) {
            double place = Math.max(-1, Math.min(1, box.place(axis, alpha[axis])));
            product *= Math.cos(degrees.get(axis) * Math.acos(place));
        }
        return product;
    }
}
