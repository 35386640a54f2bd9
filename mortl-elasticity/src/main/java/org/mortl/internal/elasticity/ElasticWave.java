package org.mortl.internal.elasticity;

import static org.mortl.api.Coefficient.field;
import static org.mortl.api.Derivative.ACCELERATION;
import static org.mortl.api.Derivative.VALUE;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.mortl.api.Coefficient;
import org.mortl.api.Equation;
import org.mortl.api.Formulas;
import org.mortl.api.InputException;
import org.mortl.api.Inputs;
import org.mortl.api.Medium;
import org.mortl.api.ParametrizedProblem;
import org.mortl.api.Partial;
import org.mortl.api.Quantity;
import org.mortl.api.Sampling;
import org.mortl.api.Setting;
import org.mortl.api.Settings;
import org.mortl.api.Signal;
import org.mortl.api.Space;
import org.mortl.api.WaveSides;
import org.mortl.api.Wavelet;

/**
 * P-SV waves, ρ ü − ∇·σ(u) = f, with θ = (λ, μ, ρ). A free side has no traction, and an absorbing one Lysmer's
 * dashpots: ρ vp across it and ρ vs along it.
 */
@AutoService(ParametrizedProblem.class)
public final class ElasticWave implements ParametrizedProblem {
    private static final List<String> AXES = List.of("x", "z");
    private static final Coefficient LAMBDA = field(0);
    private static final Coefficient MU = field(1);
    private static final Coefficient RHO = field(2);
    private static final Medium SOLID = solid();

    private static final Setting<List<Object>> FORCE =
            strength("source.force_n_m", "a line force [x, z]; [0, 1] if not given", 2);
    private static final Setting<List<Object>> MOMENT =
            strength("source.moment_n", "a moment tensor [mxx, mzz, mxz], in place of the force", 3);
    private static final Setting<List<String>> COMPONENTS = Setting.choice(
                    "receivers.components", "the displacements that each receiver records", "x", "z")
            .list(1, 2)
            .where(names -> Set.copyOf(names).size() == names.size(), "a list of \"x\", \"z\" or both")
            .orElse(AXES);

    @Override
    public String name() {
        return "elastic2d";
    }

    @Override
    public List<Setting<?>> settings() {
        return Stream.concat(Stream.of(WaveSides.setting(), FORCE, MOMENT, COMPONENTS), Wavelet.settings().stream())
                .toList();
    }

    @Override
    public List<List<Setting<?>>> alternatives() {
        return List.of(List.of(FORCE, MOMENT));
    }

    @Override
    public Quantity quantity() {
        return SOLID.quantities().get(0);
    }

    @Override
    public Medium medium() {
        return SOLID;
    }

    @Override
    public Equation equation(Space whole, Settings settings, Inputs inputs) {
        if (whole.dimension() != 2) {
            throw new InputException("problem.kind is \"elastic2d\", and the mesh has " + whole.dimension()
                    + " dimensions; expected 2, or \"elasticity\"");
        }
        Coefficient modulus = LAMBDA.plus(MU.times(2));
        WaveSides sides =
                WaveSides.on(whole.withComponents(2), modulus.dividedBy(RHO).sqrt(), settings, inputs);
        Space space = sides.space();
        Equation.Builder equation = Equation.on(space).add(ACCELERATION, space.mass(), RHO);
        // On a side the divergence stands for the displacement across it, and the curl for that along it.
        sides.addDashpot(
                equation,
                names -> space.boundaryForm(names, Hooke.dilatation(2)),
                RHO.times(modulus).sqrt());
        sides.addDashpot(
                equation,
                names -> space.boundaryForm(names, Hooke.rotation()),
                RHO.times(MU).sqrt());
        equation.add(VALUE, space.form(Hooke.dilatation(2)), LAMBDA).add(VALUE, space.form(Hooke.shear(2)), MU);
        Signal wavelet = Wavelet.read(equation, settings, inputs);
        source(settings, inputs)
                .forEach((partial, strength) ->
                        equation.source(position -> space.pointOf(partial, position), theta -> strength, wavelet));
        for (String axis : settings.get(COMPONENTS)) {
            equation.receiver(axis, position -> space.pointOf(Partial.value(AXES.indexOf(axis)), position));
        }
        return equation.build();
    }

    /** The slowest wave is Rayleigh's, whose speed Viktorov's formula gives from Poisson's ratio ν. */
    @Override
    public List<String> review(Equation equation, double[] theta, Sampling time) {
        int nodes = equation.space().nodeCount();
        double[] slowness = new double[nodes];
        Arrays.setAll(slowness, node -> {
            double nu = theta[node] / (2 * (theta[node] + theta[nodes + node]));
            double share = nu < 0 ? 0.874 + 0.185 * nu : (0.87 + 1.12 * nu) / (1 + nu);
            return Math.sqrt(theta[2 * nodes + node] / theta[nodes + node]) / share;
        });
        return Wavelet.review(equation, slowness, time);
    }

    /** The source's work on a test function v: f · v for a force, and M : ∇v for a moment tensor. */
    private static Map<Partial, Coefficient> source(Settings settings, Inputs inputs) {
        Setting<List<Object>> key = settings.has(MOMENT.name()) ? MOMENT : FORCE;
        List<Coefficient> parts = settings.find(key).orElse(List.of(0, 1)).stream()
                .map(part -> Formulas.uniform(key.name(), part, inputs))
                .toList();
        Map<Partial, Coefficient> work = new LinkedHashMap<>();
        for (int i = 0; i < 2; i++) {
            if (key.equals(MOMENT)) {
                work.put(Partial.slope(i, i), parts.get(i));
                work.put(Partial.slope(i, 1 - i), parts.get(2));
            } else {
                work.put(Partial.value(i), parts.get(i));
            }
        }
        work.values().removeIf(Coefficient::isZero);
        if (work.isEmpty()) {
            throw new InputException(key.name() + " is " + parts + "; expected " + key.expected());
        }
        return work;
    }

    private static Setting<List<Object>> strength(String key, String description, int count) {
        return Formulas.orFormula(Setting.number(key, description))
                .list(count, count)
                .where(
                        parts -> parts.stream().anyMatch(part -> !(part instanceof Double number && number == 0)),
                        "a list of " + count + " finite numbers, not all 0; each may be a formula in quotes");
    }

    private static Medium solid() {
        Quantity density =
                Quantity.positive("density", "kg/m³").alsoIn("g/cm³", 1000).usuallyBetween(25, 25_000);
        Quantity shearSpeed = speed("vs")
                .because("a fluid cannot slip along a solid in these equations, and would ring with"
                        + " false shear modes; a fluid alone is acoustic2d's");
        Coefficient vp = field(0);
        Coefficient vs = field(1);
        Coefficient rho = field(2);
        return Medium.of(
                        List.of(speed("vp"), shearSpeed, density),
                        List.of(
                                new Medium.Field(
                                        "λ",
                                        "Pa",
                                        rho.times(
                                                vp.times(vp).minus(vs.times(vs).times(2)))),
                                new Medium.Field("μ", "Pa", rho.times(vs.times(vs))),
                                new Medium.Field("ρ", "kg/m³", rho)),
                        List.of(
                                LAMBDA.plus(MU.times(2)).dividedBy(RHO).sqrt(),
                                MU.dividedBy(RHO).sqrt(),
                                RHO))
                .requiring(
                        vp.times(Math.sqrt(0.75)).minus(vs),
                        "vs below √¾ vp = 0.866 vp, without which the bulk modulus is not positive")
                .holding(density)
                .jumping();
    }

    private static Quantity speed(String name) {
        return Quantity.positive(name, "m/s").alsoIn("km/s", 1000).usuallyBetween(10, 20_000);
    }
}
