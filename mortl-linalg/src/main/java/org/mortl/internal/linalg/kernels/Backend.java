package org.mortl.internal.linalg.kernels;

import java.util.Optional;

/** Chooses the kernels, once: vector ones where the JVM and the processor have them. */
public final class Backend {
    private static final String MODULE = "jdk.incubator.vector";

    private static final boolean MODULE_LOADED =
            !scalarRequested() && (ModuleLayer.boot().findModule(MODULE).isPresent() || loadModule());

    /** Whether the vector kernels run. Classes on the Vector API must not be touched otherwise. */
    public static final boolean VECTOR = MODULE_LOADED && VectorKernels.suitProcessor();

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
                + (MODULE_LOADED
                        ? "this processor has no wide fused multiply-add"
                        : "start Java with --add-modules " + MODULE + " for the vector ones"));
    }

    static Kernels choose() {
        return VECTOR ? new VectorKernels() : new ScalarKernels();
    }

    private static boolean scalarRequested() {
        return "scalar".equalsIgnoreCase(System.getProperty("mortl.kernels"));
    }

    /**
     * Java warns on standard error of an incubating module that it starts with, but not of one that is loaded later,
     * the way it loads its own management agent. That takes the export in the launcher's flags.
     */
    private static boolean loadModule() {
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, MODULE);
            return true;
        } catch (ReflectiveOperationException unavailable) {
            return false;
        }
    }
}
