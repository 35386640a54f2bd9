package org.mortl.internal.core.interpolation;

import java.util.IdentityHashMap;
import java.util.List;
import org.mortl.api.Traces;
import org.mortl.internal.core.Task;
import org.mortl.internal.core.accuracy.Audit;
import org.mortl.internal.core.accuracy.TraceSketch;

/** An audit's traces as short vectors with nearly the same inner products, each made once. */
final class Sketches {
    private final Audit audit;
    private final TraceSketch sketch;
    private final IdentityHashMap<Traces, double[]> known = new IdentityHashMap<>();

    Sketches(Task task, Audit audit) {
        this.audit = audit;
        sketch = new TraceSketch(task.dynamics().time().count());
    }

    /** The sketch at each α, which is solved for if need be. */
    List<double[]> at(List<double[]> alphas) {
        return audit.truths(alphas, "full solves").stream()
                .map(traces -> known.computeIfAbsent(traces, unused -> sketch.of(traces.values())))
                .toList();
    }
}
