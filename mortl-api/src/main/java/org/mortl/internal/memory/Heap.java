package org.mortl.internal.memory;

import org.mortl.api.InputException;

/** Refuses work that will not fit the Java heap, before it is allocated. */
public final class Heap {
    private static final double MEGABYTE = 1 << 20;
    private static final double GIGABYTE = 1 << 30;

    /** Large arrays live in the old generation, which is two thirds of the heap under some collectors. */
    private static final double USABLE_SHARE = 0.65;

    private Heap() {}

    /** Refuses {@code what} unless {@code bytes} more will fit, naming the heap size that would do. */
    public static void require(double bytes, String what) {
        Runtime runtime = Runtime.getRuntime();
        double usable = USABLE_SHARE * runtime.maxMemory();
        if (bytes <= usable && bytes + used(runtime) > usable) {
            System.gc(); // What looks used may be garbage.
        }
        double total = bytes + used(runtime);
        if (total > usable) {
            long gigabytes = (long) Math.ceil(1.15 * total / USABLE_SHARE / GIGABYTE);
            throw new InputException(what + " needs about " + (long) Math.ceil(bytes / MEGABYTE)
                    + " MB, more than a Java heap of " + Math.round(runtime.maxMemory() / MEGABYTE)
                    + " MB has room for; set JAVA_OPTS=-Xmx" + gigabytes + "g");
        }
    }

    private static long used(Runtime runtime) {
        return runtime.totalMemory() - runtime.freeMemory();
    }
}
