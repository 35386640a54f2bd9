package org.mortl.internal.core.stepping;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.api.Derivative;
import org.mortl.api.Equation;
import org.mortl.api.Scheme;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.Shot;
import org.mortl.internal.core.assembly.TaylorTerms;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.schemes.Recurrences;
import org.mortl.internal.linalg.sparse.Diagonal;
import org.mortl.internal.linalg.sparse.Matrix;
import org.mortl.internal.linalg.stencil.Coupling;
import org.mortl.internal.linalg.stencil.Recurrence;
import org.mortl.internal.linalg.threads.Workers;

/** The {@link TaylorTerms} of one shot as layers of a march: one for each multi-index, coupled to those below it. */
final class Expansion {
    private final Stepper model;
    private final Shot shot;
    private final TaylorTerms terms;

    Expansion(Stepper model, Shot shot, TaylorTerms terms) {
        this.model = model;
        this.shot = shot;
        this.terms = terms;
    }

    /** The solution alone. */
    static Expansion none(Stepper model, Shot shot) {
        return new Expansion(model, shot, new TaylorTerms(model.dynamics().equation(), model.theta(), List.of(), 0));
    }

    /** One layer for each multi-index, at the first level. */
    List<Layer> layers(Recurrence recurrence, int levels) {
        Dynamics dynamics = model.dynamics();
        double[][] amplitudes = shot.loads().stream()
                .map(load -> dynamics.amplitudes(load.signal()))
                .toArray(double[][]::new);
        List<List<Layer.Link>> links = links(recurrence, dynamics.scheme().step());
        List<Layer> layers = IntStream.range(0, links.size())
                .mapToObj(k -> Layer.atRest(
                        recurrence.layout(),
                        levels,
                        new Forcing(
                                recurrence,
                                terms.loads(shot.loads(), terms.indices().get(k)),
                                amplitudes),
                        links.get(k)))
                .toList();
        dynamics.initial().ifPresent(initial -> {
            List<double[]> before = levelBeforeStart(initial);
            recurrence.layout().write(initial.value(), layers.get(0).at(0));
            for (int k = 0; k < before.size(); k++) {
                recurrence.layout().write(before.get(k), layers.get(k).at(-1));
            }
        });
        return layers;
    }

    /** u⁻¹ and its Taylor coefficients. The scheme's start is a relation like its step, and expands the same way. */
    List<double[]> levelBeforeStart(Equation.Initial initial) {
        Optional<Scheme.Relation> start = model.dynamics().scheme().start();
        if (start.isEmpty()) {
            return List.of(initial.value());
        }
        List<Recurrence.Part> parts = model.assembly().parts(start.get());
        Recurrence recurrence = terms.indices().size() == 1 ? Recurrences.of(parts) : Recurrences.general(parts);
        List<Layer> layers = links(recurrence, start.get()).stream()
                .map(links -> Layer.atRest(
                        recurrence.layout(), recurrence.worksInPlace() ? 2 : 3, Forcing.none(recurrence), links))
                .toList();
        recurrence.layout().write(initial.value(), layers.get(0).at(0));
        recurrence.layout().write(initial.rate(), layers.get(0).at(-1));
        new March(recurrence, layers, 0, Workers.SERIAL).advanceTo(1, March.Watcher.NONE);
        return layers.stream()
                .map(layer -> recurrence.layout().read(layer.at(1)))
                .toList();
    }

    private List<List<Layer.Link>> links(Recurrence recurrence, Scheme.Relation relation) {
        Map<List<TaylorTerms.Part>, List<Coupling>> couplings = new HashMap<>();
        Function<List<TaylorTerms.Part>, List<Coupling>> couple = parts -> fused(parts, relation)
                .map(part -> Coupling.of(recurrence, part))
                .toList();
        return terms.indices().stream()
                .map(target -> terms.links(target).stream()
                        .flatMap(link -> couplings.computeIfAbsent(link.parts(), couple).stream()
                                .map(coupling -> new Layer.Link(link.source(), coupling)))
                        .toList())
                .toList();
    }

    /** The matrices on one derivative that are not diagonal are summed, so that one pass multiplies by all of them. */
    private static Stream<Recurrence.Part> fused(List<TaylorTerms.Part> parts, Scheme.Relation relation) {
        Map<Derivative, List<Matrix>> forms = new EnumMap<>(Derivative.class);
        List<Recurrence.Part> all = new ArrayList<>();
        for (TaylorTerms.Part part : parts) {
            if (part.matrix() instanceof Diagonal) {
                all.add(new Recurrence.Part(
                        part.matrix(), relation.of(part.term().derivative())));
            } else {
                forms.computeIfAbsent(part.term().derivative(), unused -> new ArrayList<>())
                        .add(part.matrix());
            }
        }
        forms.forEach((derivative, matrices) -> all.add(new Recurrence.Part(
                Matrix.sum(matrices, Vectors.filled(matrices.size(), 1)), relation.of(derivative))));
        return all.stream();
    }
}
