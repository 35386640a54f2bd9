package org.mortl.internal.core.affine;

import static org.mortl.internal.formula.Formula.Trees.tree;

import com.google.common.collect.Maps;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.mortl.api.Coefficient;
import org.mortl.api.Derivative;
import org.mortl.api.Equation;
import org.mortl.api.Signal;
import org.mortl.api.TimeSeries;
import org.mortl.internal.core.ParameterBox;
import org.mortl.internal.core.Readout;
import org.mortl.internal.core.model.Archive;
import org.mortl.internal.formula.Printer;

/** Saves a {@link Skeleton}, with its factors as the text of their formulas. */
public final class SkeletonFormat {
    private static final List<Derivative> DERIVATIVES =
            List.of(Derivative.VALUE, Derivative.RATE, Derivative.ACCELERATION);

    private SkeletonFormat() {}

    /** Writes all but the parameters. */
    public static void save(Skeleton skeleton, Archive archive) {
        skeleton.timing().save(archive.in("timing"));
        archive.put("first_reader", skeleton.firstReader());
        archive.put("from_rest", skeleton.fromRest() ? 1 : 0);
        archive.putList("terms", skeleton.terms(), (term, part) -> {
            save(term.factor(), part);
            part.put("derivative", DERIVATIVES.indexOf(term.derivative()));
            part.put("symmetric", term.symmetric() ? 1 : 0);
        });
        List<Signal> signals = skeleton.shots().stream()
                .flatMap(shot -> Stream.concat(
                        shot.inputs().stream().map(Skeleton.Input::signal), shot.readout().signals().stream()))
                .distinct()
                .toList();
        archive.putList("signals", signals, (signal, part) -> {
            part.put("samples", TimeSeries.of(signal, skeleton.timing().time()).values());
            part.put("lift", signal instanceof Equation.LiftSignal lift ? DERIVATIVES.indexOf(lift.derivative()) : -1);
        });
        archive.putList("shots", skeleton.shots(), (shot, own) -> {
            own.putList("inputs", shot.inputs(), (input, part) -> {
                save(input.factor(), part);
                part.put("vector", input.vector());
                part.put("signal", signals.indexOf(input.signal()));
            });
            own.put("readers", Arrays.stream(shot.readers()).asDoubleStream().toArray());
            own.put("rows", shot.readout().rows());
            own.put(
                    "direct",
                    shot.readout().signals().stream()
                            .mapToDouble(signals::indexOf)
                            .toArray());
            List<Coefficient> factors = shot.readout().links().stream()
                    .map(Readout.Link::factor)
                    .distinct()
                    .toList();
            own.putList("factors", factors, SkeletonFormat::save);
            own.putMatrix(
                    "links",
                    shot.readout().links().stream()
                            .map(link -> new double[] {link.row(), link.source(), factors.indexOf(link.factor())})
                            .toArray(double[][]::new));
        });
    }

    /** Reads what {@link #save} wrote. */
    public static Skeleton restore(ParameterBox parameters, Archive archive) {
        Timing timing = Timing.restore(archive.in("timing"));
        Map<String, Coefficient> names = Maps.toMap(parameters.names(), Coefficient::parameter);
        Function<Archive, Coefficient> factor = part -> {
            Coefficient real = Coefficient.parse("a saved factor", part.text("factor"), names);
            return part.count("imaginary") == 1 ? real.timesI() : real;
        };
        List<Signal> signals = archive.list("signals", part -> {
            Signal samples = new TimeSeries(timing.time(), part.array("samples"));
            return part.count("lift") < 0
                    ? samples
                    : new Equation.LiftSignal(samples, DERIVATIVES.get(part.count("lift")));
        });
        return new Skeleton(
                parameters,
                timing,
                archive.list(
                        "terms",
                        part -> new Skeleton.Term(
                                DERIVATIVES.get(part.count("derivative")),
                                factor.apply(part),
                                part.count("symmetric") == 1)),
                archive.list("shots", own -> {
                    List<Coefficient> factors = own.list("factors", factor);
                    return new Skeleton.Experiment(
                            own.list(
                                    "inputs",
                                    part -> new Skeleton.Input(
                                            factor.apply(part),
                                            part.count("vector"),
                                            signals.get(part.count("signal")))),
                            Arrays.stream(own.array("readers"))
                                    .mapToInt(place -> (int) place)
                                    .toArray(),
                            new Readout(
                                    own.count("rows"),
                                    Arrays.stream(own.matrix("links"))
                                            .map(link -> new Readout.Link(
                                                    (int) link[0], (int) link[1], factors.get((int) link[2])))
                                            .toList(),
                                    Arrays.stream(own.array("direct"))
                                            .mapToObj(place -> signals.get((int) place))
                                            .toList()));
                }),
                archive.count("first_reader"),
                archive.count("from_rest") == 1);
    }

    private static void save(Coefficient factor, Archive part) {
        part.putText("factor", Printer.text(tree(factor)));
        part.put("imaginary", factor.isImaginary() ? 1 : 0);
    }
}
