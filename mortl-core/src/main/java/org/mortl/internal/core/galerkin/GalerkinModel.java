package org.mortl.internal.core.galerkin;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.api.ComputationException;
import org.mortl.api.Traces;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.Family;
import org.mortl.internal.core.ParameterBox;
import org.mortl.internal.core.affine.AffineSystem;
import org.mortl.internal.core.full.Chain;
import org.mortl.internal.core.full.FullModel;
import org.mortl.internal.core.model.Archive;
import org.mortl.internal.core.model.BoxModel;
import org.mortl.internal.linalg.dense.Combination;
import org.mortl.internal.linalg.threads.Workers;

/**
 * One small system for all shots and the whole box.
 *
 * @param measure bounds or estimates its error
 * @param basis the basis vectors, on the unknowns; none if they were not kept
 */
public record GalerkinModel(SmallSystem system, ErrorMeasure measure, List<double[]> basis, Quality quality)
        implements BoxModel {
    /** What summing the traces themselves may lose. */
    private static final double ROUNDING = 1e-14;

    /**
     * The bound on the error relative to the true traces, whose norm may be less than these traces' by the distance.
     */
    public static double relative(double distance, double norm) {
        return distance == 0 && norm == 0
                ? 0
                : distance < norm ? distance / (norm - distance) + ROUNDING : Double.POSITIVE_INFINITY;
    }

    @Override
    public ParameterBox parameters() {
        return system.skeleton().parameters();
    }

    @Override
    public List<Traces> traces(double[] point) {
        return finite(system.at(point).traces(), point);
    }

    @Override
    public Bounded evaluate(double[] point) {
        Response response = system.at(point);
        List<double[][]> traces = measure.traces(response);
        List<Traces> checked = finite(traces, point);
        double bound = relative(measure.distance(response, traces), ErrorMeasure.norm(traces));
        return new Bounded(checked, bound, quality.certified() && Double.isFinite(bound));
    }

    /** The small system is an equation like any other, so the chain of Taylor coefficients differentiates it. */
    @Override
    public List<List<Traces>> slopes(double[] point) {
        AffineSystem sparse = system.sparse();
        Dynamics dynamics = sparse.dynamics();
        Family family = parameters().family(dynamics.equation(), new double[0]);
        FullModel model = new FullModel(dynamics, family.at(point));
        List<List<Traces>> slopes = Stream.<List<Traces>>generate(ArrayList::new)
                .limit(point.length)
                .toList();
        for (int shot = 0; shot < system.skeleton().shots().size(); shot++) {
            Chain chain = new Chain(model, sparse.shot(shot), family.directions(), 1, Workers.SERIAL);
            List<double[][]> series = chain.traces();
            for (int field = 1; field < series.size(); field++) {
                slopes.get(chain.indices().get(field).indexOf(1)).add(new Traces(dynamics.time(), series.get(field)));
            }
        }
        return slopes;
    }

    @Override
    public Optional<Iterator<double[]>> fields(double[] point, int shot, int stride) {
        if (basis.isEmpty()) {
            return Optional.empty();
        }
        double[][] states = system.at(point).shots().get(shot).states();
        return Optional.of(IntStream.rangeClosed(0, (states.length - 1) / stride)
                .mapToObj(frame -> Combination.of(
                        basis, new double[][] {states[frame * stride]}, basis.get(0).length, Workers.SERIAL)[0])
                .iterator());
    }

    @Override
    public GalerkinModel withoutBasis() {
        return new GalerkinModel(system, measure, List.of(), quality);
    }

    @Override
    public void save(Archive archive) {
        system.save(archive.in("system"));
        measure.save(archive.in("measure"));
        archive.putVectors("basis", basis);
        quality.save(archive);
    }

    /** Reads what {@link #save} wrote. */
    public static GalerkinModel restore(ParameterBox parameters, Archive archive) {
        SmallSystem system = SmallSystem.restore(parameters, archive.in("system"));
        Archive measure = archive.in("measure");
        return new GalerkinModel(
                system,
                measure.has("coarse")
                        ? new NestedEstimate(system.leading(measure.count("coarse")), measure.array("floor")[0])
                        : Certificate.restore(system.skeleton(), measure),
                archive.vectors("basis"),
                Quality.restore(archive));
    }

    private List<Traces> finite(List<double[][]> traces, double[] point) {
        if (!Double.isFinite(ErrorMeasure.norm(traces))) {
            throw new ComputationException("the reduced model is singular or unstable at "
                    + parameters().describe(point)
                    + "; solve the case there in full, or build the model with a smaller reduction.tolerance");
        }
        return traces.stream()
                .map(shot -> new Traces(system.skeleton().timing().time(), shot))
                .toList();
    }
}
