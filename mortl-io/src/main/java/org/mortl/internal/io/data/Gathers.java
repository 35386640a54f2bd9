package org.mortl.internal.io.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Sorts a file's traces into shots. A gather is a list of places in the file. */
final class Gathers {
    private Gathers() {}

    /** By record number and source position. A dead trace has no position, so it joins a shot of its record. */
    static List<List<Integer>> of(List<TraceHeader> headers) {
        Map<Integer, Shot> latest = new HashMap<>();
        headers.stream()
                .filter(header -> !header.dead())
                .forEach(header -> latest.putIfAbsent(header.shot(), Shot.of(header)));
        Map<Shot, List<Integer>> gathers = new LinkedHashMap<>();
        for (int trace = 0; trace < headers.size(); trace++) {
            TraceHeader header = headers.get(trace);
            Shot shot = header.dead()
                    ? latest.getOrDefault(header.shot(), new Shot(header.shot(), 0, 0, 0))
                    : Shot.of(header);
            latest.put(header.shot(), shot);
            gathers.computeIfAbsent(shot, key -> new ArrayList<>()).add(trace);
        }
        return List.copyOf(gathers.values());
    }

    /** Gathers of the given sizes, if the headers allow them. */
    static Optional<List<List<Integer>>> sized(List<TraceHeader> headers, List<Integer> sizes) {
        List<List<Integer>> stated = of(headers);
        if (stated.stream().map(List::size).toList().equals(sizes)) {
            return Optional.of(stated);
        }
        if (sizes.stream().mapToLong(size -> size).sum() != headers.size()) {
            return Optional.empty();
        }
        List<List<Integer>> inOrder = new ArrayList<>();
        int from = 0;
        for (int size : sizes) {
            inOrder.add(IntStream.range(from, from + size).boxed().toList());
            from += size;
        }
        // The file's order serves where the live traces name no shots, or name just these.
        long named = shotCount(headers);
        boolean ungrouped = named <= 1
                || named == headers.stream().filter(header -> !header.dead()).count();
        long[] each = inOrder.stream()
                .mapToLong(gather -> shotCount(gather.stream().map(headers::get).toList()))
                .toArray();
        boolean agrees = Arrays.stream(each).allMatch(count -> count <= 1)
                && Arrays.stream(each).sum() == named;
        return ungrouped || agrees ? Optional.of(inOrder) : Optional.empty();
    }

    private static long shotCount(List<TraceHeader> headers) {
        return headers.stream()
                .filter(header -> !header.dead())
                .map(Shot::of)
                .distinct()
                .count();
    }

    private record Shot(int number, double x, double y, double z) {
        static Shot of(TraceHeader header) {
            Geometry at = header.geometry().orElse(new Geometry(0, 0, 0, 0));
            return new Shot(header.shot(), at.sourceX(), at.sourceY(), at.sourceZ());
        }
    }
}
