package org.mortl.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.mortl.internal.formula.Formula.Trees.tree;

import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mortl.internal.formula.Evaluation;
import org.mortl.internal.formula.Expression;
import org.mortl.internal.formula.Separation;

class FormulaTest {
    private static final Map<String, Coefficient> NAMES =
            Map.of("k", Coefficient.parameter("k"), "x", Coefficient.known(new double[] {0.3}));

    private static Expression parse(String text) {
        return tree(Coefficient.parse("key", text, NAMES));
    }

    private static double at(Expression formula, double k) {
        return Evaluation.value(formula, variable -> variable instanceof Expression.Known x ? x.values()[0] : k);
    }

    @ParameterizedTest
    @CsvSource({
        "-k^2, -9",
        "2^k^2, 512",
        "k^-1*6, 2",
        "12/k/2, 2",
        "1-k-1, -3",
        "--k, 3",
        "2*-k, -6",
        "(-k)^2, 9",
        ".5e1+5., 10",
        "cos(pi)*sqrt(k*k), -3",
        "1\u00a0−\u00a0k, -2"
    })
    void operatorsBindAsInMathematics(String text, double value) {
        assertThat(at(parse(text), 3)).isCloseTo(value, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        "1 + kk, 5, unknown name kk; expected one of k",
        "2k, 2, expected an operator",
        "(k, 3, closing bracket",
        "k +, 4, it ends",
        "k**2, 2, written with ^",
        "sin k, 5, bracket after sin",
        "k/0, 3, no finite number",
        "1e999, 1, no finite number",
        "'1,5', 2, expected an operator",
        "'', 1, it ends"
    })
    void anErrorPointsAtItsCharacter(String text, int character, String cause) {
        assertThatThrownBy(() -> parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("key, at character " + character + ":")
                .hasMessageContaining(cause)
                .hasMessageEndingWith("\n  " + " ".repeat(character - 1) + "^");
    }

    @Test
    void sizesAreLimited() {
        assertThatThrownBy(() -> parse("(".repeat(4000) + "k")).hasMessageContaining("nested more than 100");
        assertThatThrownBy(() -> parse("k+".repeat(6000) + "k")).hasMessageContaining("the limit is 10000");
        assertThat(at(parse("k+".repeat(4000) + "k"), 1)).isEqualTo(4001);
    }

    @Test
    void randomFormulasKeepTheirValueSlopeTextAndSeparation() {
        Random random = new Random(1);
        int separated = 0;
        for (int trial = 0; trial < 500; trial++) {
            Sample sample = Sample.of(random, 4);
            Expression formula = parse(sample.text());
            double k = 0.5 + random.nextDouble();
            double value = sample.value().applyAsDouble(k);
            double scale = 1 + Math.abs(value);
            assertThat(at(formula, k)).as(sample.text()).isCloseTo(value, within(1e-11 * scale));
            double slope =
                    (sample.value().applyAsDouble(k + 1e-6) - sample.value().applyAsDouble(k - 1e-6)) / 2e-6;
            assertThat(at(formula.derivative(new Expression.Parameter("k")), k))
                    .isCloseTo(slope, within(1e-6 * (scale + Math.abs(slope))));
            Coefficient uniform = Coefficient.parse("key", sample.text().replace("(x)", "(0.3)"), NAMES);
            assertThat(at(parse(uniform.toString()), k)).isEqualTo(at(tree(uniform), k));
            for (Map<Expression, Expression> terms :
                    Separation.of(formula).stream().toList()) {
                separated += terms.size() > 1 ? 1 : 0;
                assertThat(terms.keySet()).allMatch(Expression::isUniform);
                assertThat(terms.values()).allMatch(shape -> shape.degree() == 0);
                assertThat(terms.entrySet().stream()
                                .mapToDouble(term -> at(term.getKey(), k) * at(term.getValue(), k))
                                .sum())
                        .isCloseTo(value, within(1e-9 * scale));
            }
        }
        assertThat(separated).isGreaterThan(20);
    }

    @Test
    void anyTextIsReadOrRefused() {
        String[] pieces = {
            "k", "x", "1", "0", ".", "e", "-", "+", "*", "/", "^", "(", ")", " ", "log(", "\0", "😀", "\n"
        };
        Random random = new Random(2);
        int refused = 0;
        for (int trial = 0; trial < 5000; trial++) {
            StringBuilder text = new StringBuilder();
            random.ints(random.nextInt(7), 0, pieces.length).forEach(k -> text.append(pieces[k]));
            try {
                parse(text.toString());
            } catch (InputException e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1000, 4900);
    }

    private record Sample(String text, DoubleUnaryOperator value) {
        static Sample of(Random random, int depth) {
            if (depth == 0) {
                return new Sample[] {new Sample("k", k -> k), new Sample("(x)", k -> 0.3), new Sample("1.5", k -> 1.5)}
                        [random.nextInt(3)];
            }
            Sample left = of(random, depth - 1);
            Sample right = of(random, random.nextInt(depth));
            DoubleUnaryOperator a = left.value;
            DoubleUnaryOperator b = right.value;
            String first = "(" + left.text + ")";
            String second = "(" + right.text + ")";
            return switch (random.nextInt(7)) {
                case 0 -> new Sample(first + "+" + second, k -> a.applyAsDouble(k) + b.applyAsDouble(k));
                case 1 -> new Sample(first + " - " + second, k -> a.applyAsDouble(k) - b.applyAsDouble(k));
                case 2 -> new Sample(first + "*" + second, k -> a.applyAsDouble(k) * b.applyAsDouble(k));
                case 3 ->
                    new Sample(
                            first + "/(2+sin" + second + ")",
                            k -> a.applyAsDouble(k) / (2 + Math.sin(b.applyAsDouble(k))));
                case 4 -> new Sample("-" + first + "^2", k -> -Math.pow(a.applyAsDouble(k), 2));
                case 5 ->
                    new Sample(
                            "exp(tanh" + first + "+cos" + second + ")",
                            k -> Math.exp(Math.tanh(a.applyAsDouble(k)) + Math.cos(b.applyAsDouble(k))));
                default ->
                    new Sample(
                            "sqrt(log(2+" + first + "^2))",
                            k -> Math.sqrt(Math.log(2 + Math.pow(a.applyAsDouble(k), 2))));
            };
        }
    }
}
