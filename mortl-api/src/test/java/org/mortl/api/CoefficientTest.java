package org.mortl.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class CoefficientTest {
    private static final Coefficient X = Coefficient.THETA;

    @Test
    void theSquareRootHasTheBinomialSeries() {
        assertThat(X.sqrt().taylor(4, 4))
                .containsExactly(new double[] {2, 0.25, -1.0 / 64, 1.0 / 512, -5.0 / 16384}, within(1e-15));
    }

    @Test
    void identitiesHoldInEveryTaylorCoefficient() {
        Coefficient one = X.sin().pow(2).plus(X.cos().times(X.cos()));
        Coefficient doubled = X.times(2).exp();
        Coefficient zero = X.tanh().minus(doubled.plus(-1).dividedBy(doubled.plus(1)));

        assertThat(one.taylor(0.7, 3)).containsExactly(new double[] {1, 0, 0, 0}, within(1e-14));
        assertThat(zero.taylor(0.3, 3)).containsExactly(new double[4], within(1e-14));
        assertThat(X.log().exp().taylor(2, 3)).containsExactly(new double[] {2, 1, 0, 0}, within(1e-14));
        assertThat(one.at(0.7)).isCloseTo(1, within(1e-15));
    }

    @Test
    void knowsWhenItIsAffineOrConstant() {
        assertThat(X.times(3).plus(1).dividedBy(Coefficient.constant(2)).isAffine())
                .isTrue();
        assertThat(X.times(X).isAffine()).isFalse();
        assertThat(X.isConstant()).isFalse();
        assertThat(Coefficient.constant(4).sqrt().isConstant()).isTrue();
    }
}
