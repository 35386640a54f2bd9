package org.mortl.internal.formula;

import java.util.Locale;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.mortl.internal.formula.Expression.Constant;

/** The functions that a formula may call. */
public enum Elementary {
    SQRT,
    EXP,
    LOG,
    SIN,
    COS,
    TANH;

    /** Its name in a formula. */
    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    double of(double x) {
        return switch (this) {
            case SQRT -> Math.sqrt(x);
            case EXP -> Math.exp(x);
            case LOG -> Math.log(x);
            case SIN -> Math.sin(x);
            case COS -> Math.cos(x);
            case TANH -> Math.tanh(x);
        };
    }

    DerivativeStructure of(DerivativeStructure x) {
        return switch (this) {
            case SQRT -> x.sqrt();
            case EXP -> x.exp();
            case LOG -> x.log();
            case SIN -> x.sin();
            case COS -> x.cos();
            case TANH -> x.tanh();
        };
    }

    Expression slope(Expression x) {
        return switch (this) {
            case SQRT -> new Constant(0.5).times(x.apply(SQRT).pow(-1));
            case EXP -> x.apply(EXP);
            case LOG -> x.pow(-1);
            case SIN -> x.apply(COS);
            case COS -> new Constant(-1).times(x.apply(SIN));
            case TANH ->
                Expression.one().plus(new Constant(-1).times(x.apply(TANH).pow(2)));
        };
    }
}
