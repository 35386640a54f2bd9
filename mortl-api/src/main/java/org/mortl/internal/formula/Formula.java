package org.mortl.internal.formula;

/** Holds the tree behind a public coefficient, where the framework can reach it and the public API does not show it. */
public abstract class Formula {
    private final Expression tree;

    /** Wraps a tree. */
    protected Formula(Expression tree) {
        this.tree = tree;
    }

    /** The way to the tree. It is a class of its own, as a static method would be inherited. */
    public static final class Trees {
        private Trees() {}

        /** A coefficient's tree. */
        public static Expression tree(Formula formula) {
            return formula.tree;
        }
    }
}
