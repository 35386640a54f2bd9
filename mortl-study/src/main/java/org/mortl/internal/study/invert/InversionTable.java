package org.mortl.internal.study.invert;

import com.google.common.collect.Comparators;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.mortl.api.InputException;
import org.mortl.api.Medium;
import org.mortl.api.Numbers;
import org.mortl.api.Quantity;
import org.mortl.api.Sampling;
import org.mortl.api.Setting;
import org.mortl.api.Settings;
import org.mortl.internal.study.keys.OneOf;
import org.mortl.internal.study.keys.Table;

/** The table that says how to invert. */
public final class InversionTable implements Table {
    /** The most iterations of each stage. */
    public static final Setting<Integer> ITERATIONS =
            Setting.count("inversion.iterations", "the number of iterations in each stage", 0, 1_000_000);

    /** The rule for directions. */
    public static final Setting<String> OPTIMIZER = Setting.choice(
                    "inversion.optimizer", "the rule for directions", "lbfgs", "nlcg", "steepest")
            .orElse("lbfgs");

    /** The search for steps. */
    public static final Setting<String> STEP = Setting.choice(
                    "inversion.step", "the search for the step along each direction", "wolfe", "mor-t")
            .orElse("wolfe");

    /** The depth above which the model is fixed. */
    public static final Setting<Double> MUTE = Setting.number(
                    "inversion.mute_above_m", "the depth above which the model stays as it is")
            .orElse(0);

    /** The preconditioner's growth with depth. */
    public static final Setting<Double> DEPTH_POWER = Setting.number(
                    "inversion.depth_power", "the power of depth by which the gradient is scaled up")
            .where(power -> power >= 0 && power <= 4, "a number from 0 to 4")
            .orElse(2);

    /** The size of each stage's first trial. */
    public static final Setting<Double> FIRST_CHANGE = Setting.positive(
                    "inversion.first_change", "the largest relative change of the model in a stage's first trial")
            .orElse(0.02);

    private static final String UNFILTERED = "full";
    private static final Setting<List<Double>> BANDS = Setting.of(
                    "inversion.bands_hz",
                    "the cutoff frequency of each low-pass stage",
                    "a cutoff",
                    raw -> UNFILTERED.equals(raw)
                            ? Optional.of(Double.POSITIVE_INFINITY)
                            : Setting.positive("band", "").parse(raw))
            .list(0, 100)
            .where(
                    bands -> Comparators.isInOrder(bands, Comparator.<Double>naturalOrder()),
                    "a list of frequencies above 0, lowest first, such as [3, 5] or [3, 5, \"full\"]");

    private final Medium medium;

    /** The keys for a problem's medium. */
    public InversionTable(Medium medium) {
        this.medium = medium;
    }

    /**
     * The keys that can bound a quantity, of which the first that is given counts: among several quantities one named
     * after it, and then one named after its unit alone.
     */
    List<Setting<List<Double>>> bounds(Quantity quantity) {
        String name = Quantity.signed(quantity.name(), "").key();
        String unit = quantity.key().substring(name.length());
        boolean alone = medium.size() == 1;
        List<Setting<List<Double>>> keys = new ArrayList<>();
        if (!alone) {
            keys.add(bounds("inversion." + name + "_bounds" + unit, quantity.name(), quantity));
        }
        if (quantity.unit().equals(medium.quantities().get(0).unit())) {
            keys.add(bounds("inversion.bounds" + unit, alone ? quantity.name() : "value of each quantity", quantity));
        }
        return keys;
    }

    private static Setting<List<Double>> bounds(String key, String what, Quantity quantity) {
        return Setting.number(key, "the least and the greatest " + what)
                .list(2, 2)
                .where(
                        pair -> pair.get(0) < pair.get(1)
                                && (pair.get(0) > 0 || !quantity.isPositive())
                                && pair.stream().map(quantity::toTheta).allMatch(quantity::admits),
                        "[least, greatest], each a possible " + what + " in " + quantity.unit());
    }

    /** Whether the inversion changes a quantity. */
    boolean changes(Quantity quantity, Settings settings) {
        return medium.size() == 1 || settings.get(changed()).contains(name(quantity));
    }

    private Setting<List<String>> changed() {
        return Setting.choice(
                        "inversion.quantities",
                        "those that the inversion changes",
                        medium.quantities().stream().map(InversionTable::name).toArray(String[]::new))
                .list(1, medium.size())
                .orElse(medium.quantities().stream()
                        .filter(quantity -> !medium.holds(quantity))
                        .map(InversionTable::name)
                        .toList());
    }

    private static String name(Quantity quantity) {
        return quantity.name().toLowerCase(Locale.ROOT);
    }

    /** Each stage's cutoff, which is infinite for no filter. */
    public static List<Double> bands(Settings settings, Sampling time) {
        List<Double> bands = settings.find(BANDS).orElse(List.of());
        double nyquist = 0.5 / time.step();
        double lowest = 0.5 / (time.step() * time.count());
        for (double band : bands) {
            if (Double.isFinite(band) && (band >= nyquist || band < lowest)) {
                throw new InputException(BANDS.name() + " holds " + Numbers.brief(band) + "; expected "
                        + (time.count() == 1
                                ? "no bands in a steady case"
                                : "at least " + Numbers.brief(lowest)
                                        + " Hz, half a period in the record, and less than " + Numbers.brief(nyquist)
                                        + " Hz, the Nyquist frequency of time.step_s"));
            }
        }
        return bands.isEmpty() ? List.of(Double.POSITIVE_INFINITY) : bands;
    }

    @Override
    public List<Setting<?>> keys() {
        List<Setting<?>> keys =
                new ArrayList<>(List.of(ITERATIONS, OPTIMIZER, STEP, MUTE, BANDS, DEPTH_POWER, FIRST_CHANGE));
        medium.quantities().forEach(quantity -> keys.addAll(bounds(quantity)));
        if (medium.size() > 1) {
            keys.add(changed());
        }
        return keys;
    }

    @Override
    public List<OneOf> choices() {
        return List.of();
    }
}
