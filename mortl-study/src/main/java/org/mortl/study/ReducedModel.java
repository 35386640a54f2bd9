package org.mortl.study;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.mortl.api.Basis;
import org.mortl.api.InputException;
import org.mortl.api.Space;
import org.mortl.api.Traces;
import org.mortl.internal.core.model.Model;
import org.mortl.internal.inversion.Observation;
import org.mortl.internal.study.build.ModelFile;
import org.mortl.internal.study.offline.OfflineStage;
import org.mortl.internal.study.output.JobOutput;
import org.mortl.internal.study.search.SearchJob;
import org.mortl.internal.study.setup.CaseSetup;
import org.mortl.internal.study.setup.JobLog;
import org.mortl.internal.study.setup.ResolvedCase;
import org.mortl.internal.study.survey.Observations;

/** The case's method, built for every shot over the range. Saving it writes {@code model.rom}: a {@link SavedModel}. */
public final class ReducedModel extends Result {
    private final OfflineStage offline;
    private final List<Model> models;
    private final JobLog built;

    ReducedModel(OfflineStage offline, List<Model> models, JobLog log) {
        super(new JobOutput(offline.origin(log), "build", OfflineStage.figures(models))
                .choosing(models.get(0).choices())
                .writing(folder -> ModelFile.of(offline, models).write(folder.resolve("model.rom"))));
        this.offline = offline;
        this.models = models;
        built = log;
    }

    /** The traces at an α in the range. */
    public Solution evaluate(double... alpha) {
        CaseSetup setup = offline.setup();
        return Solution.evaluating(
                offline.origin(built.withoutTimes()), ModelFile.of(offline, models), inside(alpha), setup::resolved);
    }

    /** This model beside a full solve, at an α in the range. It must have been built with its bases. */
    public Comparison compare(double... alpha) {
        requireBases();
        return Comparison.of(offline, models::get, inside(alpha), built.fork());
    }

    /** Minimises the misfit against observed traces: one set for each shot, at the solver's times. */
    public LineSearch lineSearch(List<Traces> observed) {
        ResolvedCase resolved = offline.setup().resolved();
        JobLog log = built.fork();
        List<Observation> fitted = Observations.fitting(
                observed, resolved.survey(), resolved.problem().time());
        return new LineSearch(SearchJob.run(offline, models, fitted, log), log);
    }

    /** For each direction, the first and the last α of the range. */
    public List<double[]> range() {
        return OfflineStage.pairs(offline.box());
    }

    /** The size of the largest basis of any shot and window; 0 for a method that has none. */
    public int basisSize() {
        return OfflineStage.basisSize(models);
    }

    /** The largest trace error that its check found; empty unless a tolerance was asked for. */
    public OptionalDouble checkedError() {
        return OfflineStage.checkedError(models);
    }

    /**
     * One shot's basis in each time window, on the nodes, with the times at which its vectors were taken if the reducer
     * selects snapshots. The model must have been built with its bases; a method that has none gives no window.
     */
    public List<Basis> bases(int shot) {
        requireBases();
        Space space = offline.setup().resolved().problem().nodes().space();
        if (!(models.get(shot) instanceof org.mortl.internal.core.reduced.ReducedModel reduced)) {
            return List.of();
        }
        return reduced.windows().stream()
                .map(window -> window.basis().orElseThrow())
                .map(basis -> new Basis(
                        basis.vectors().stream().map(space::toNodes).toList(), Optional.empty(), basis.times()))
                .toList();
    }

    private double[] inside(double[] alpha) {
        return OfflineStage.inside(offline.box(), alpha);
    }

    private void requireBases() {
        if (!offline.keepFields()) {
            throw new InputException("the model was built without its bases; use buildWithBases");
        }
    }
}
