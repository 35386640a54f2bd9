package org.mortl.internal.study.formulas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.text.ParseException;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.mortl.internal.formula.Elementary;
import org.mortl.internal.formula.Evaluation;
import org.mortl.internal.formula.Expression;
import org.mortl.internal.formula.Parser;
import org.mortl.internal.formula.Printer;

class ClosedFormTest {
    private static final Expression C = new Expression.Parameter("c");

    private static Expression found(DoubleUnaryOperator function, double lower, double upper) {
        return ClosedForm.of(function, lower, upper).orElseThrow().apply(C);
    }

    @Test
    void powersAndLogarithmsAreRecognised() {
        assertThat(found(c -> 1 / (c * c), 1499.999, 1500)).isEqualTo(C.pow(-2));
        assertThat(found(Math::log, 1e-6, 1e3)).isEqualTo(C.apply(Elementary.LOG));
        assertThat(found(c -> c, -3, 3)).isEqualTo(C);
    }

    @Test
    void anyOtherSmoothMapIsFollowedToRoundingAndCanBeSaved() throws ParseException {
        for (DoubleUnaryOperator map :
                List.<DoubleUnaryOperator>of(c -> c / (1 + c), Math::atan, c -> 273.15 + c, c -> Math.pow(c, -1.37))) {
            Expression read = Parser.parse(Printer.text(found(map, 0.5, 12)), Map.of("c", C));
            new SplittableRandom(1)
                    .doubles(50, 0.5, 12)
                    .forEach(c -> assertThat(Evaluation.value(read, name -> c))
                            .isCloseTo(map.applyAsDouble(c), withinPercentage(1e-9)));
        }
    }

    @Test
    void aKinkHasNoFormula() {
        assertThat(ClosedForm.of(Math::abs, -1, 2)).isEmpty();
    }
}
