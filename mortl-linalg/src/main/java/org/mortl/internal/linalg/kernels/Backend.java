package org.mortl.internal.linalg.kernels;

import java.util.Optional;

/** Chooses the kernels, once: vector ones where the JVM and the processor have them. */
public final class Backend {
    private static final String MODULE = "jdk.incubator.vector";

    /** Whether the vector kernels run. Classes on the Vector API must not be touched otherwise. */
    public static final boolean VECTOR = !scalarRequested() && moduleLoaded() && VectorKernels.suitProcessor();

    private Backend() {}

    /** {@code vector} or {@code scalar}. */
    public static String name() {
        return VECTOR ? "vector" : "scalar";
    }

    /** Why the slower scalar kernels run, unless the user asked for them. */
    public static Optional<String> warning() {
        if (VECTOR || scalarRequested()) {
            return Optional.empty();
        }
        return Optional.of("running on the slower scalar kernels: "
                + (moduleLoaded()
                        ? "this processor has no wide fused multiply-add"
                        : "start Java with --add-modules " + MODULE + " for the vector ones"));
    }

    static Kernels choose() {
        return VECTOR ? new VectorKernels() : new ScalarKernels();
    }

    private static boolean scalarRequested() {
        return "scalar".equalsIgnoreCase(System.getProperty("mortl.kernels"));
    }

    private static boolean moduleLoaded() {
        return ModuleLayer.boot().findModule(MODULE).isPresent();
    }
}
