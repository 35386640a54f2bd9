package org.mortl.internal.study.setup;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mortl.api.InputException;
import org.mortl.api.Numbers;
import org.mortl.internal.core.Box;
import org.mortl.internal.core.Family;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.study.fields.DirectionTable;

/** A case's directions δθ and its range of α. They can take a gradient, so each is made when it is first needed. */
public final class Directions {
    private final CaseSetup setup;

    private final Supplier<Box> range = Suppliers.memoize(this::findRange);
    private @Nullable Family family;

    Directions(CaseSetup setup) {
        this.setup = setup;
    }

    /** How many directions the case gives. */
    public int count() {
        if (setup.resolved().problem().medium().size() == 0) {
            return 0;
        }
        return setup.input().directions().isEmpty()
                ? DirectionTable.count(setup.settings())
                : setup.input().directions().size();
    }

    /** θ₀ and the directions. */
    public Family family() {
        return family(observed -> observed.gradient(observed.theta(), setup.workers(), setup.log())
                .slope());
    }

    /** The same, with the caller's way to dJ/dθ at θ₀, should a descent direction still need it. */
    public synchronized Family family(Function<ResolvedCase, double[]> slope) {
        if (family == null) {
            family = findFamily(slope);
        }
        return family;
    }

    /** The case's range of α, or the default; admissible and stable. */
    public Box range() {
        return range.get();
    }

    /** α with one entry for each direction. */
    public double[] alpha(double[] given, String what) {
        if (setup.parameters().size() > 0 && Vectors.largest(given) != 0) {
            throw new InputException(what + " is " + Numbers.brief(given)
                    + ", but the case has named parameters and no direction; give their values by name, as with --at");
        }
        return StepBounds.complete(given, count(), what);
    }

    /** θ(α), refused unless admissible. The directions are not needed for α = 0. */
    public double[] admissibleTheta(double[] alpha, String what) {
        if (Vectors.largest(alpha) == 0) {
            return setup.resolved().theta();
        }
        bounds().requireAdmissible(alpha, what);
        return family().at(alpha);
    }

    /** θ(α), refused unless admissible and stable. */
    public double[] theta(double[] alpha, String what) {
        if (Vectors.largest(alpha) == 0) {
            setup.resolved().requireStable(setup.resolved().theta());
        } else {
            bounds().require(Box.at(alpha), what);
        }
        return admissibleTheta(alpha, what);
    }

    /** Which α the case can take. */
    public StepBounds bounds() {
        return new StepBounds(setup.resolved().problem(), family());
    }

    private Family findFamily(Function<ResolvedCase, double[]> slope) {
        double[] theta = setup.resolved().theta();
        if (count() == 0) {
            return new Family(theta, List.of());
        }
        if (!DirectionTable.isDescent(setup.settings())) {
            return new Family(theta, setup.log().time("reading the case", this::givenDirections));
        }
        DirectionTable.checkDescent(setup.context());
        setup.observed().checkGradient();
        ResolvedCase observed = setup.observed().observing();
        double[] descent = setup.log()
                .time("descent direction", () -> table().descent(theta, slope.apply(observed), setup.context()));
        return new Family(theta, List.of(descent));
    }

    private List<double[]> givenDirections() {
        return setup.input().directions().isEmpty()
                ? table().read(setup.context(), setup.resolved().theta())
                : setup.input().directions().stream()
                        .map(grid -> table().toNodes(grid, setup.context().nodes()))
                        .toList();
    }

    private Box findRange() {
        int count = count();
        Optional<Box> given = count == 0 ? Optional.empty() : SearchTable.range(setup.settings(), count);
        setup.resolved().requireStable(setup.resolved().theta());
        StepBounds bounds = bounds();
        return setup.log().time("checking stability", () -> {
            Box box = given.orElseGet(() -> bounds.defaultRange(setup.log()));
            bounds.require(box, SearchTable.RANGE_KEY);
            return box;
        });
    }

    private DirectionTable table() {
        return new DirectionTable(setup.resolved().problem().medium());
    }
}
