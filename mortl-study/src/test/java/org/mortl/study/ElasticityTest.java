package org.mortl.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mortl.api.InputException;

class ElasticityTest {
    /** λ = μ = 2. */
    private static final Case PLATE = Toml.of("""
        problem.kind = elasticity
        mesh = {kind = "fem", degree = 2, elements = [8, 1]}
        domain.size_m = [1, 0.5]
        time.integrator = steady
        material = {young_pa = 5, poisson = 0.25}\
        """);

    /** u = (x + 2y, 3z, −x) has the constant stress 2 (∇·u) I + 2 (∇u + ∇uᵀ), whose first column is (6, 4, −2). */
    @Test
    void aPatchUnderItsOwnTractionIsExact() {
        Case brick = PLATE.override("domain.size_m = [1, 2, 3]")
                .override("mesh.elements = [2, 2, 2]")
                .with("mesh.degree", 1)
                .with("boundary.all.displacement_m", List.of("x + 2 * y", "3 * z", "-x"))
                .with("boundary.right.traction_pa", List.of(6, 4, -2))
                .override("receivers.positions_m = [[1, 0.9, 1.2]]");
        assertThat(Toml.values(brick)).containsExactly(new double[] {2.8, 3.6, -1}, within(1e-12));
    }

    /** In plane strain u = (x², 0) needs the force −2 (λ + 2μ), and leaves the stress 2λx across it. */
    @ParameterizedTest
    @ValueSource(strings = {"fem", "sem"})
    void planeStrainBalancesABodyForce(String kind) {
        Case plate = PLATE.with("mesh.kind", kind)
                .override("material.force_n_m3 = [-12, 0]")
                .override("boundary = {left = {displacement_m = [0, 0]}, right = {traction_pa = [12, 0]}, top ="
                        + " {traction_pa = [0, \"-4 * x\"]}, bottom = {traction_pa = [0, \"4 * x\"]}}");
        assertThat(Toml.values(plate)).containsExactly(new double[] {1 / 3.0, 0}, within(1e-11));
    }

    /** With ν = 0 it is a bar, whose end moves by tan(κ) / (E κ) for the complex E and κ of Rayleigh's damping. */
    @Test
    void aDampedBarHasItsComplexResponse() {
        Complex modulus = new Complex(1, 0.02 * Math.PI).multiply(5);
        Complex kappa =
                new Complex(Math.PI, -0.3).multiply(2 * Math.PI).divide(modulus).sqrt();
        Complex exact = kappa.tan().divide(kappa.multiply(modulus));
        Case bar = PLATE.with("time.integrator", "harmonic")
                .with("frequency.values_hz", 0.5)
                .override("material = {young_pa = 5, poisson = 0, density_kg_m3 = 2, damping = {mass = 0.3, stiffness ="
                        + " 0.02}}")
                .override("boundary = {left = {displacement_m = [0, 0]}, right = {traction_pa = [1, 0]}}")
                .override("outputs = [{mean = \"right\", component = \"x\"}]");
        assertThat(Toml.values(bar))
                .containsExactly(new double[] {exact.getReal(), exact.getImaginary()}, within(1e-5));
        assertThatThrownBy(() -> Study.of(bar.without("material.density_kg_m3")))
                .hasMessageContaining("density_kg_m3 is missing");
    }

    @Test
    void aBodyThatCanMoveIsRefused() {
        assertThatThrownBy(() -> Study.of(PLATE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("nothing holds the body");
    }

    @Test
    void aTetrahedronOnAHingeIsRefused(@TempDir Path folder) throws IOException {
        Path mesh = Files.writeString(
                folder.resolve("hinge.msh"),
                String.join(
                        "\n",
                        "$MeshFormat",
                        "2.2 0 8",
                        "$EndMeshFormat",
                        "$Nodes",
                        "4",
                        "1 0 0 0",
                        "2 1 1 0",
                        "3 0 1 0",
                        "4 0 0 1",
                        "$EndNodes",
                        "$Elements",
                        "2",
                        "1 1 1 5 1 2",
                        "2 4 0 1 2 3 4",
                        "$EndElements"));
        assertThatThrownBy(() ->
                        Study.of(PLATE.with("mesh.file", mesh).override("boundary.5 = {displacement_m = [0, 0, 0]}")))
                .hasMessageContaining("only a line holds the body");
    }
}
