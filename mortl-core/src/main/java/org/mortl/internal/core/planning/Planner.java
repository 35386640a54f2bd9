package org.mortl.internal.core.planning;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mortl.internal.core.Task;
import org.mortl.internal.core.model.Surrogate;

/**
 * Chooses among the routes, and chooses again after an attempt fails.
 *
 * @param request what is asked for
 * @param basis the reduced model
 * @param plain interpolation of full solves, which is the last resort: it meets the tolerance, or fails the job
 * @param longSteps interpolation of solves at a longer time step
 * @param insists whether the user asked for a basis, whatever it costs
 */
public record Planner(Request request, Route basis, Route plain, Route longSteps, boolean insists) {
    /**
     * A model that is kept is worth more as a basis, which is small to store and gives fields. It may cost this many
     * times plain interpolation, and so many operations more: a few seconds' worth.
     */
    private static final double WORTH = 3;

    private static final double ALLOWANCE = 1e11;

    /** Roughly the bytes that the first choice takes. */
    public double bytes() {
        return choose().route().forecast().bytes();
    }

    /** The model from the first route that passes its check. */
    public Surrogate build() {
        while (true) {
            Choice choice = choose();
            Map<String, Object> why = new LinkedHashMap<>();
            why.put("route", choice.route().name());
            why.put(
                    "reason",
                    choice.reason()
                            + Stream.of(basis, longSteps)
                                    .filter(route -> !route.forecast().isOpen())
                                    .map(route -> "; no " + route.name() + ", as "
                                            + route.forecast().obstacle())
                                    .collect(Collectors.joining()));
            Stream.of(basis, longSteps, plain)
                    .filter(route -> route.forecast().isOpen())
                    .forEach(route -> why.put(
                            "forecast_" + route.name().replace(' ', '_'),
                            Math.round(10 * route.forecast().solves()) / 10.0));
            if (insists && !basis.forecast().isOpen()) {
                request.task()
                        .monitor()
                        .warn("reduction.reducer has no effect: no basis is made, as "
                                + basis.forecast().obstacle());
            }
            Optional<Surrogate> model = choice.route().attempt(why);
            if (model.isPresent()) {
                return model.get();
            }
        }
    }

    private Choice choose() {
        Task task = request.task();
        if (basis.forecast().isOpen() && insists) {
            return new Choice(basis, "reduction.reducer asks for a basis");
        }
        Route cheapest = Collections.min(
                List.of(plain, longSteps, basis),
                Comparator.comparingDouble(route -> route.forecast().solves()));
        String reason = "it takes the fewest operations";
        if (task.searchOnly() || !basis.forecast().isOpen() || cheapest.equals(basis)) {
            return new Choice(cheapest, reason);
        }
        // An interpolant's fields take all its solves again.
        double rival = plain.forecast().solves() * (task.keepFields() ? 2 : 1);
        return basis.forecast().solves() <= WORTH * rival + request.inSolves(ALLOWANCE)
                ? new Choice(basis, "a model that is kept is worth a basis, which is small and has fields")
                : new Choice(cheapest, reason + ", by more than a basis is worth");
    }

    private record Choice(Route route, String reason) {}
}
