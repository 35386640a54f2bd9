package org.mortl.internal.study.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.mortl.api.Monitor;
import org.mortl.internal.core.Family;
import org.mortl.internal.core.model.Model;
import org.mortl.internal.inversion.LineSearch;
import org.mortl.internal.inversion.Misfit;
import org.mortl.internal.linalg.threads.Workers;
import org.mortl.internal.study.offline.OfflineStage;
import org.mortl.internal.study.output.Pictures;
import org.mortl.internal.study.setup.CaseSetup;
import org.mortl.internal.study.setup.JobLog;
import org.mortl.internal.study.setup.ResolvedCase;
import org.mortl.internal.study.shots.AllShots;
import org.mortl.internal.study.shots.Recording;
import org.mortl.internal.study.shots.ShotContext;
import org.mortl.internal.study.shots.ShotService;

/** A line search whose shots run on a service: their part of a descent direction, their models and their solves. */
final class RemoteSearch implements AutoCloseable {
    private final CaseSetup setup;
    private final ShotService service;
    private ShotService.@Nullable Session session;

    RemoteSearch(CaseSetup setup, ShotService service) {
        this.setup = setup;
        this.service = service;
    }

    SearchJob run() {
        int points = SearchJob.points(setup);
        setup.observed().check();
        Family family = setup.directions()
                .family(observing -> new AllShots(observing, session(), setup.log())
                        .gradient(observing.theta(), Double.POSITIVE_INFINITY)
                        .slope());
        OfflineStage offline = SearchJob.prepare(setup);
        ResolvedCase observing = setup.observed().observing();
        ShotService.Session opened = session();
        JobLog log = setup.log().fork();
        LineSearch.Shots built = build(offline, new AllShots(observing, opened, log), family);
        // The full method has a job for each point, and as many run at once as fill the service.
        Workers workers = setup.keys().isFull()
                ? new Workers(Math.max(2, opened.slots() / observing.shots().size() + 1))
                : setup.workers();
        LineSearch found =
                log.time("searching", () -> LineSearch.run(built, family, observing.misfit(), points, workers, log));
        log.adopt(setup.log());

        return new SearchJob(offline, built.models(), built.observed(), found, service.figures("shots_on", opened), log)
                .reviewed();
    }

    @Override
    public void close() {
        if (session != null) {
            session.close();
        }
    }

    private LineSearch.Shots build(OfflineStage offline, AllShots shots, Family family) {
        JobLog log = shots.log();
        List<Model> models = new ArrayList<>();
        List<Misfit.Curve> curves = new ArrayList<>();
        if (setup.keys().isFull()) {
            models.addAll(offline.build(log));
        } else {
            IntFunction<Model> again = offline.oneAtATime(new JobLog(Monitor.SILENT));
            String each = shots.resolved().shots().size() > 1 ? "for each shot, " : "";
            ShotModel job = new ShotModel(family, offline.range(), new Pictures(shots.resolved()).shot());
            for (ShotModel.Built built : shots.collect(OfflineStage.STAGE, job)) {
                int shot = models.size();
                models.add(RemoteModel.of(built, () -> again.apply(shot)));
                curves.add(built.curve());
                built.warnings().forEach(log::warn);
                built.notes().forEach(note -> log.note(each + note));
            }
        }
        return new LineSearch.Shots(
                models,
                curves,
                new RemoteSolves(shots, family),
                shots.resolved().observed());
    }

    /** Opened when it is first needed, so that bad input is refused before a cluster is asked for anything. */
    private ShotService.Session session() {
        if (session == null) {
            ResolvedCase observing = setup.observed().observing();
            ShotContext context = new ShotContext(setup.settings(), setup.plugins(), setup.resolved());
            session = service.open(context, Recording.of(observing.observed()), setup.log());
        }
        return session;
    }
}
