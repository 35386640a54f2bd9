package org.mortl.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The key {@code outputs}, for any problem on a mesh: values at points, and means and integrals over groups. */
public final class Outputs {
    private static final int MOST = 10_000;
    private static final String DOMAIN = "domain";
    private static final List<String> KINDS = List.of("point", "mean", "integral");
    private static final String EXPECTED =
            "a table with one of point = […], mean = GROUP and integral = GROUP, and perhaps a name and a component";

    /** The key to declare. */
    public static final Setting<List<Map<?, ?>>> SETTING = Setting.<Map<?, ?>>of(
                    "outputs",
                    "the rows of the traces; the mean over the domain if there are no receivers either",
                    EXPECTED,
                    raw -> raw instanceof Map<?, ?> table ? Optional.of(table) : Optional.empty())
            .list(0, MOST);

    private final Space whole;
    private final Space space;
    private double[] nodeWeights = {};

    private Outputs(Space whole, Space space) {
        this.whole = whole;
        this.space = space;
    }

    /**
     * Adds the case's outputs to an equation, and lets each of its receivers record every component.
     *
     * @param whole the space with nothing fixed, on which groups are measured
     * @param space that from which the equation's forms come
     */
    public static void add(Equation.Builder equation, Space whole, Space space, Settings settings) {
        List<Map<?, ?>> tables = new ArrayList<>(settings.find(SETTING).orElse(List.of()));
        boolean silent = tables.isEmpty() && !settings.has("receivers");
        for (int component = 0; component < space.components(); component++) {
            Partial value = Partial.value(component);
            String axis = "xyz".substring(component, component + 1);
            if (space.components() > 1) {
                equation.receiver(axis, position -> space.pointOf(value, position));
            }
            if (silent) {
                tables.add(space.components() > 1 ? Map.of("mean", DOMAIN, "component", axis) : Map.of("mean", DOMAIN));
            }
        }
        Outputs outputs = new Outputs(whole, space);
        for (int k = 0; k < tables.size(); k++) {
            Map<?, ?> table = tables.get(k);
            equation.output(Formulas.under("entry " + (k + 1) + " of " + SETTING.name(), () -> outputs.read(table)));
        }
    }

    private Output read(Map<?, ?> table) {
        List<String> keys = table.keySet().stream()
                .map(Object::toString)
                .filter(key -> !key.equals("name") && !key.equals("component"))
                .toList();
        if (keys.size() != 1 || !KINDS.contains(keys.get(0))) {
            throw new InputException("it is " + table + "; expected " + EXPECTED);
        }
        String kind = keys.get(0);
        Settings own = Settings.of(Formulas.entries(table, inner -> true));
        Map<String, Integer> axes = Formulas.axes(space);
        Setting<String> axis = Setting.choice(
                "component",
                "the axis along which the vector is read",
                axes.keySet().toArray(String[]::new));
        Optional<String> component = space.components() > 1
                ? Optional.of(own.get(axis))
                : own.find(axis.where(
                        name -> name.equals("x") && space.dimension() == 1, "none, as the solution is a scalar"));
        Partial value = Partial.value(component.map(axes::get).orElse(0));
        String subject = "u" + component.orElse("");
        Optional<String> name = own.find(text("name"));
        if (kind.equals("point")) {
            double[] position =
                    own.get(Setting.number(kind, "a position").list(space.dimension(), space.dimension())).stream()
                            .mapToDouble(Double::doubleValue)
                            .toArray();
            return Output.of(name.orElse(subject + " at " + Numbers.brief(position)), space.pointOf(value, position));
        }
        String group = own.get(text(kind)).strip();
        return Output.of(
                name.orElse(kind + " of " + subject + " on " + group), over(group, value, kind.equals("mean")));
    }

    private LinearForm over(String group, Partial value, boolean mean) {
        Optional<double[]> region = region(group);
        double[] weight = region.orElseGet(this::ones).clone();
        LinearForm form;
        double measure = 0;
        if (region.isPresent()) {
            form = space.integralOf(value);
            nodeWeights = nodeWeights.length == 0 ? whole.nodeWeights() : nodeWeights;
            for (int node = 0; node < weight.length; node++) {
                measure += weight[node] * nodeWeights[node];
            }
        } else {
            Set<String> sides = sides(group);
            form = space.boundaryIntegralOf(sides, value);
            measure = Arrays.stream(whole.boundaryIntegralOf(sides, value)
                            .assemble(node -> 1)
                            .values())
                    .sum();
        }
        double scale = mean ? 1 / measure : 1;
        Arrays.setAll(weight, node -> scale * weight[node]);
        return form.weighted(weight);
    }

    /** A name comes before a tag, and of two groups that share either, the region. */
    private Optional<double[]> region(String group) {
        if (whole.regions().stream().anyMatch(group::equalsIgnoreCase)) {
            return Optional.of(whole.region(group));
        }
        if (group.equalsIgnoreCase(DOMAIN)) {
            return Optional.of(ones());
        }
        boolean tag = group.matches("\\d+");
        try {
            return tag ? Optional.of(whole.region(group)) : Optional.empty();
        } catch (InputException noRegion) {
            return Optional.empty();
        }
    }

    private Set<String> sides(String group) {
        try {
            return BoundaryTable.sides(whole, group.toLowerCase(Locale.ROOT), List.of());
        } catch (InputException e) {
            throw new InputException(
                    e.getMessage() + ", and \"" + DOMAIN + "\" all cells"
                            + (whole.regions().isEmpty()
                                    ? ""
                                    : "; the regions are " + String.join(", ", whole.regions())),
                    e);
        }
    }

    private double[] ones() {
        double[] ones = new double[whole.nodeCount()];
        Arrays.fill(ones, 1);
        return ones;
    }

    private static Setting<String> text(String key) {
        return Setting.of(
                key,
                "a name",
                "a name in quotes",
                raw -> raw instanceof String || raw instanceof Number ? Optional.of(raw.toString()) : Optional.empty());
    }
}
