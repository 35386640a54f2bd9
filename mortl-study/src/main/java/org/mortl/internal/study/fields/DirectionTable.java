package org.mortl.internal.study.fields;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.mortl.api.Grid;
import org.mortl.api.InputException;
import org.mortl.api.Medium;
import org.mortl.api.Setting;
import org.mortl.api.Settings;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.study.keys.OneOf;
import org.mortl.internal.study.keys.OneOf.Way;
import org.mortl.internal.study.keys.Table;

/** The table that gives the directions δθ, in θ = θ₀ + Σ αₖ δθₖ. */
public final class DirectionTable implements Table {
    /** The most directions of one case: the work grows as a power of their number. */
    public static final int MOST = 6;

    /** The table of the model that a direction leads to. */
    public static final String TOWARDS = "direction.towards";

    private static final Setting<Path> FILE = Setting.file("direction.file", "a grid of δθ");
    private static final Setting<List<Path>> FILES =
            Setting.file("direction.files", "a grid of δθ for each direction").list(1, MOST);
    private static final Setting<Boolean> DESCENT =
            Setting.flag("direction.descent", "whether δθ is the misfit's direction of steepest descent");
    private static final Setting<Double> SMOOTH = Setting.nonNegative(
                    "direction.smooth_m", "the σ of the Gaussian that smooths the descent direction")
            .orElse(0);
    private static final Setting<Double> MUTE = Setting.number(
                    "direction.mute_above_m", "the depth above which the descent direction is zero")
            .orElse(0);
    private static final GridTable GRID = new GridTable("direction");

    private final Medium medium;
    private final ModelTable towards;

    /** The keys for a problem's medium. */
    public DirectionTable(Medium medium) {
        this.medium = medium;
        towards = new ModelTable(TOWARDS, medium, List.of());
    }

    /** Whether the direction must be computed from the misfit's gradient. */
    public static boolean isDescent(Settings settings) {
        return settings.find(DESCENT).orElse(false);
    }

    /** A direction given in memory, at the nodes. */
    public double[] toNodes(Grid direction, Nodes nodes) {
        if (medium.size() > 1) {
            throw new InputException("a direction in memory is one grid, and the problem has " + medium.size()
                    + " fields; expected " + FILE.name() + " or " + TOWARDS);
        }
        if (!Arrays.stream(direction.values()).allMatch(Double::isFinite)) {
            throw new InputException("the direction holds NaN or infinity; expected finite numbers");
        }
        return GridTable.toNodes("the direction", direction, nodes);
    }

    /**
     * −(dJ/dθ)/w, smoothed and muted as the case says, with a largest magnitude of 1 unless it is zero. Each of several
     * fields is scaled by the square of its size, which makes the direction the same in any units.
     */
    public double[] descent(double[] theta, double[] gradient, TableContext context) {
        Nodes nodes = context.nodes();
        double[] weights = nodes.space().nodeWeights();
        double[] sizes = new FieldSizes(medium).norms(theta);
        IntPredicate muted = nodes.above(context.settings().get(MUTE), MUTE.name());
        List<double[]> fields = nodes.split(gradient, medium.size());
        double[] smooth = new double[gradient.length];
        for (int k = 0; k < fields.size(); k++) {
            double[] density = fields.get(k);
            double scale = sizes[k] > 0 ? Math.pow(sizes[k] / Vectors.largest(sizes), 2) : 1;
            Arrays.setAll(density, node -> -scale * density[node] / weights[node]);
            double[] own = Gaussian.smooth(density, context.settings().get(SMOOTH), nodes);
            Arrays.setAll(own, node -> muted.test(node) ? 0 : own[node]);
            System.arraycopy(own, 0, smooth, k * own.length, own.length);
        }
        double largest = Arrays.stream(smooth).map(Math::abs).max().orElse(0);
        return Arrays.stream(smooth).map(v -> largest > 0 ? v / largest : 0).toArray();
    }

    /** Refuses a descent direction that could not be made, before its gradient is computed. */
    public static void checkDescent(TableContext context) {
        Nodes nodes = context.nodes();
        Objects.requireNonNull(nodes.above(context.settings().get(MUTE), MUTE.name()));
    }

    @Override
    public List<Setting<?>> keys() {
        return Stream.of(List.<Setting<?>>of(FILE, FILES, DESCENT, SMOOTH, MUTE), GRID.keys(), towards.keys())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<OneOf> choices() {
        List<String> besideFile = GRID.keys().stream().map(Setting::name).toList();
        return Stream.concat(
                        Stream.of(OneOf.among(
                                Way.by(FILE.name()).with(besideFile),
                                Way.by(FILES.name()).with(besideFile),
                                Way.by(TOWARDS),
                                Way.by(DESCENT.name()).with(List.of(SMOOTH.name(), MUTE.name())))),
                        towards.choices().stream())
                .toList();
    }

    /** The settings without {@code descent = false}, which selects nothing and so excludes nothing. */
    public static Settings withoutIdleFlag(Settings settings) {
        return isDescent(settings) ? settings : settings.without(DESCENT.name());
    }

    /** How many directions the case gives, without reading them. */
    public static int count(Settings settings) {
        boolean one = settings.has(FILE.name()) || settings.has(TOWARDS) || isDescent(settings);
        return settings.find(FILES).map(List::size).orElse(one ? 1 : 0);
    }

    /** The directions that the case gives outright, at the nodes. */
    public List<double[]> read(TableContext context, double[] theta) {
        Settings settings = context.settings();
        if (settings.has(TOWARDS)) {
            double[] direction = towards.read(context, Optional.empty()).theta();
            Arrays.setAll(direction, node -> direction[node] - theta[node]);
            return List.of(direction);
        }
        String key = settings.has(FILE.name()) ? FILE.name() : FILES.name();
        return settings.find(FILE).map(List::of).or(() -> settings.find(FILES)).orElse(List.of()).stream()
                .map(file -> GRID.readStack(key, file, medium.size(), context))
                .toList();
    }
}
