package org.mortl.internal.core.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mortl.api.InputException;
import org.mortl.api.Numbers;
import org.mortl.api.Sampling;
import org.mortl.internal.core.Box;
import org.mortl.internal.core.Task;

/**
 * What every surrogate says of itself.
 *
 * @param time the times of its traces
 * @param unknowns the length of its fields
 * @param box the α it covers
 * @param seen the α whose full solves it was built from
 * @param check its measured error, if it promises a tolerance
 * @param choices what was chosen, by name; they are not saved with the arrays
 */
public record Provenance(
        Sampling time,
        int unknowns,
        Box box,
        List<double[]> seen,
        Optional<Model.Check> check,
        Map<String, Object> choices) {
    /** A model of the task that has not been checked. */
    public static Provenance of(Task task, List<double[]> seen, Map<String, Object> choices) {
        return new Provenance(
                task.dynamics().time(),
                task.dynamics().equation().space().unknownCount(),
                task.box(),
                seen,
                Optional.empty(),
                choices);
    }

    /** The same, with its measured error. */
    public Provenance checked(Model.Check measured) {
        return new Provenance(time, unknowns, box, seen, Optional.of(measured), choices);
    }

    /** The same, with some more choices ahead of its own. */
    public Provenance choosing(Map<String, Object> more) {
        Map<String, Object> all = new LinkedHashMap<>(more);
        all.putAll(choices);
        return new Provenance(time, unknowns, box, seen, check, all);
    }

    /** Refuses an α outside the box. */
    public void requireInside(double[] alpha) {
        if (!box.contains(alpha)) {
            throw new InputException("α is " + Numbers.brief(alpha) + ", outside the range " + box
                    + " that the model was built on; build it with a search.range that holds α");
        }
    }

    /** Writes this to an archive. */
    public void save(Archive archive) {
        archive.put("time", time.count(), time.step());
        archive.put("unknowns", unknowns);
        archive.put("lower", box.lower());
        archive.put("upper", box.upper());
        archive.putVectors("seen", seen);
        check.ifPresent(measured -> {
            archive.put("checked_error", measured.error());
            archive.put("checked_alpha", measured.alpha());
        });
    }

    /** Reads what {@link #save} wrote. */
    public static Provenance restore(Archive archive) {
        return new Provenance(
                new Sampling(archive.count("time"), archive.array("time")[1], 0),
                archive.count("unknowns"),
                new Box(archive.array("lower"), archive.array("upper")),
                archive.vectors("seen"),
                archive.has("checked_error")
                        ? Optional.of(
                                new Model.Check(archive.array("checked_error")[0], archive.array("checked_alpha")))
                        : Optional.empty(),
                Map.of());
    }
}
