package org.mortl.internal.sem.exterior;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.hipparchus.complex.Complex;
import org.hipparchus.complex.ComplexField;
import org.hipparchus.linear.ArrayFieldVector;
import org.hipparchus.linear.FieldLUDecomposition;
import org.hipparchus.linear.FieldMatrix;
import org.hipparchus.linear.MatrixUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mortl.internal.sem.lobatto.Lobatto;

class ModesTest {
    /** An endless medium answers a wave with the admittance i k, where k is the wavenumber across the side. */
    @ParameterizedTest
    @CsvSource({"1, 60", "4, 60", "8, 60", "3, 160", "4, 800", "2, 4000", "4, 20000", "4, 100000"})
    void wavesOfEveryLengthAndAngleLeave(int degree, double longest) {
        Modes modes = Modes.of(Lobatto.ofDegree(degree), longest);

        for (double wavelength : new double[] {50, Math.sqrt(50 * longest), longest, 3 * longest}) {
            for (double cosine : new double[] {1, 0.5}) {
                double wavenumber = 2 * Math.PI / wavelength;
                double across = cosine * wavenumber;
                // Degree 1 is a medium of its own at this resolution.
                Complex exact = new Complex(0, across * (degree == 1 ? Math.sqrt(1 - across * across / 4) : 1));
                Complex found = admittance(modes, across, wavenumber);

                assertThat(exact.subtract(found).divide(exact.add(found)).norm())
                        .isLessThan(1e-3);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 60", "4, 160", "7, 800"})
    void theConstantIsAmongThemAndHasNoSlope(int degree, double longest) {
        Modes modes = Modes.of(Lobatto.ofDegree(degree), longest);

        for (boolean testSlope : new boolean[] {false, true}) {
            assertThat(MatrixUtils.createRealMatrix(modes.integrals(true, testSlope))
                            .operate(modes.constant()))
                    .containsExactly(new double[modes.count()], within(1e-9));
        }
    }

    private static Complex admittance(Modes modes, double across, double wavenumber) {
        FieldMatrix<Complex> matrix =
                MatrixUtils.createFieldMatrix(ComplexField.getInstance(), modes.count(), modes.count());
        for (int i = 0; i < modes.count(); i++) {
            for (int j = 0; j < modes.count(); j++) {
                matrix.setEntry(
                        i,
                        j,
                        new Complex(
                                modes.stiffness()[i][j] - across * across * modes.mass()[i][j],
                                wavenumber * modes.damping()[i][j]));
            }
        }
        ArrayFieldVector<Complex> push = new ArrayFieldVector<>(ComplexField.getInstance(), modes.count());
        push.setEntry(0, Complex.ONE);
        return new FieldLUDecomposition<>(matrix)
                .getSolver()
                .solve(push)
                .getEntry(0)
                .reciprocal();
    }
}
