package org.mortl.internal.mesh;

/** The sections of version 2, in which each element carries one group and comes again for each further one. */
record Version2(Cursor in, Entries entries) implements GmshFile.Sections {
    @Override
    public boolean read(String section) {
        switch (section) {
            case "Nodes" -> nodes(false);
            case "ParametricNodes" -> nodes(true);
            case "Elements" -> elements();
            default -> {
                return false;
            }
        }
        return true;
    }

    private void nodes(boolean parametric) {
        for (int left = total("nodes"); left > 0; left--) {
            entries.node(tag());
            if (parametric) {
                int dimension = in.within(in.integer(), 0, 3, "a node's dimension");
                in.integer();
                // Only curves and surfaces have parameters here.
                for (int k = 0; k < dimension % 3; k++) {
                    in.real();
                }
            }
        }
    }

    private void elements() {
        int left = total("elements");
        while (left > 0) {
            if (in.isBinary()) {
                Entries.Kind kind = entries.kind(in.integer());
                int run = in.within(in.integer(), 0, left, "the length of a run of elements");
                int tags = in.integer();
                for (int k = 0; k < run; k++) {
                    element(kind, tag(), tags);
                }
                left -= run;
            } else {
                long tag = tag();
                element(entries.kind(in.integer()), tag, in.integer());
                left--;
            }
        }
    }

    /** The first tag is the group, or 0 for none. The entity and the partitions follow. */
    private void element(Entries.Kind kind, long tag, int tags) {
        int group = in.count(tags, "an element's tags") > 0 ? Math.abs(in.integer()) : 0;
        for (int k = 1; k < tags; k++) {
            in.integer();
        }
        entries.element(kind, tag, group == 0 ? new int[0] : new int[] {group}, this::tag);
    }

    private int total(String things) {
        int total = entries.total(in.whole(), things);
        if (in.isBinary()) {
            in.line();
        }
        return total;
    }

    private long tag() {
        return in.isBinary() ? in.integer() : in.whole();
    }
}
