package org.mortl.internal.formula;

import java.util.Collections;
import java.util.Map;

/** Holds the tree behind a public coefficient, where the framework can reach it and the public API does not show it. */
public abstract class Formula {
    private final Expression tree;

    /** Wraps a tree. */
    protected Formula(Expression tree) {
        this.tree = tree;
    }

    /** A formula of the same kind on another tree. */
    protected abstract Formula on(Expression other);

    /** The way to the tree. It is a class of its own, as a static method would be inherited. */
    public static final class Trees {
        private Trees() {}

        /** A coefficient's tree. */
        public static Expression tree(Formula formula) {
            return formula.tree;
        }

        /** The same formula with some of its variables replaced; the formula itself if it has none of them. */
        public static <T extends Formula> T replacing(T formula, Map<Expression, Expression> replacements) {
            return Collections.disjoint(tree(formula).variables(), replacements.keySet())
                    ? formula
                    : withTree(
                            formula,
                            tree(formula).substitute(variable -> replacements.getOrDefault(variable, variable)));
        }

        /** A formula like the given one, real or imaginary, on another tree. */
        @SuppressWarnings("unchecked")
        public static <T extends Formula> T withTree(T formula, Expression other) {
            return (T) formula.on(other);
        }
    }
}
