package org.mortl.internal.sem.unstructured;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.mortl.mesh.Faces;
import org.mortl.mesh.Mesh;

/**
 * Orders and turns a mesh's cells for speed, whatever their order in the file. Fronts advance through the mesh, each
 * made of the cells that touch the one before, which keeps neighbours close in memory. A front is cut into strips:
 * cells that follow each other along ξ, with η pointing away from the last front. Where the mesh is locally a grid,
 * cells that follow each other then have their neighbours in the same order, and a batch reads whole vectors.
 */
final class Fronts {
    /** The cells in their new order. */
    final int[] cells;

    /** The turn of each cell. */
    final Turn[] turns;

    /** Where each front begins among them, with one more for the end. */
    final int[] starts;

    private final Mesh mesh;

    /** For each edge of each cell, 4 × its neighbour + that one's edge; −1 on the boundary. */
    private final int[] across;

    /** Linked lists of the corners, as 4 × cell + corner, at each node of the mesh. */
    private final int[] firstCorner;

    private final int[] nextCorner;

    /** The front that each cell was last met in, and the time at which a strip first touched each node. */
    private final int[] marks;

    private final int[] touched;
    private int lastMark;
    private int time;
    private int placed;

    Fronts(Mesh mesh) {
        this.mesh = mesh;
        int count = mesh.cellCount();
        cells = new int[count];
        turns = new Turn[count];
        marks = new int[count];
        touched = new int[mesh.nodeCount()];
        across = new int[4 * count];
        nextCorner = new int[4 * count];
        firstCorner = new int[mesh.nodeCount()];
        link();
        IntStream.Builder bounds = IntStream.builder().add(0);
        for (int seed = 0; seed < count; seed++) {
            if (marks[seed] == 0) {
                // The last front from one end of a body lies along its other end, and a strip of it is the best to
                // begin with.
                int[] end = {last(advance(new int[] {seed}))[0]};
                for (int[] own : advance(longerStrip(last(advance(end))[0]).stream()
                        .mapToInt(Placed::cell)
                        .toArray())) {
                    cutIntoStrips(own);
                    bounds.add(placed);
                }
            }
        }
        starts = bounds.build().toArray();
    }

    private void link() {
        Faces edges = mesh.faces(1);
        Arrays.fill(across, -1);
        Arrays.fill(firstCorner, -1);
        for (int at = 0; at < across.length; at++) {
            int edge = edges.of(at / 4, at % 4);
            int owner = 4 * edges.cell(edge) + edges.local(edge);
            if (owner != at) {
                across[at] = owner;
                across[owner] = at;
            }
            int node = mesh.node(at / 4, at % 4);
            nextCorner[at] = firstCorner[node];
            firstCorner[node] = at;
        }
    }

    /** All fronts of a body, from the first. */
    private List<int[]> advance(int[] first) {
        List<int[]> fronts = new ArrayList<>();
        int before = lastMark++;
        Arrays.stream(first).forEach(cell -> marks[cell] = lastMark);
        for (int[] front = first; front.length > 0; front = beyond(front, before)) {
            fronts.add(front);
        }
        return fronts;
    }

    private int[] beyond(int[] front, int markBefore) {
        IntStream.Builder next = IntStream.builder();
        lastMark++;
        for (int cell : front) {
            for (int k = 0; k < 4; k++) {
                for (int corner = firstCorner[mesh.node(cell, k)]; corner >= 0; corner = nextCorner[corner]) {
                    if (marks[corner / 4] <= markBefore) {
                        marks[corner / 4] = lastMark;
                        next.add(corner / 4);
                    }
                }
            }
        }
        return next.build().toArray();
    }

    private static int[] last(List<int[]> fronts) {
        return fronts.get(fronts.size() - 1);
    }

    private void cutIntoStrips(int[] front) {
        for (int cell : front) {
            if (turns[cell] == null) {
                place(longerStrip(cell));
            }
        }
    }

    private Deque<Placed> longerStrip(int cell) {
        Deque<Placed> one = strip(new Placed(cell, new Turn(0, 1)));
        Deque<Placed> other = strip(new Placed(cell, new Turn(1, 1)));
        return one.size() >= other.size() ? one : other;
    }

    /** The free cells of a front that are in line with one of them. A strip that comes round to itself ends there. */
    private Deque<Placed> strip(Placed middle) {
        Deque<Placed> strip = new ArrayDeque<>(List.of(middle));
        int front = marks[middle.cell()];
        marks[middle.cell()] = -1;
        extend(middle, front, strip::addLast);
        extend(middle.with(Turn::reversed), front, next -> strip.addFirst(next.with(Turn::reversed)));
        strip.forEach(member -> marks[member.cell()] = front);
        return strip;
    }

    private void extend(Placed from, int front, Consumer<Placed> add) {
        Placed last = from;
        while (true) {
            int entry = across[4 * last.cell() + last.turn().edge(1)];
            int cell = entry / 4;
            if (entry < 0 || marks[cell] != front || turns[cell] != null) {
                return;
            }
            int edge = entry % 4;
            boolean sameWay = mesh.node(cell, edge) == node(last, 2);
            last = new Placed(cell, sameWay ? new Turn((edge + 1) & 3, 1) : new Turn(edge, -1));
            marks[cell] = -1;
            add.accept(last);
        }
    }

    /** Lays a strip on those placed before, and in their direction. */
    private void place(Deque<Placed> strip) {
        List<Placed> members = new ArrayList<>(strip);
        if (sum(members, member -> met(member, 2) + met(member, 3) - met(member, 0) - met(member, 1)) > 0) {
            members.replaceAll(member -> member.with(Turn::upsideDown));
        }
        if (sum(members, member -> Integer.compare(touched[node(member, 0)], touched[node(member, 1)])) > 0) {
            members.replaceAll(member -> member.with(Turn::reversed));
            Collections.reverse(members);
        }
        for (Placed member : members) {
            cells[placed++] = member.cell();
            turns[member.cell()] = member.turn();
            for (int k : new int[] {0, 3, 1, 2}) {
                int node = node(member, k);
                touched[node] = touched[node] == 0 ? ++time : touched[node];
            }
        }
    }

    private static int sum(List<Placed> members, ToIntFunction<Placed> vote) {
        return members.stream().mapToInt(vote).sum();
    }

    private int met(Placed member, int corner) {
        return Integer.signum(touched[node(member, corner)]);
    }

    private int node(Placed member, int corner) {
        return mesh.node(member.cell(), member.turn().corner(corner));
    }

    private record Placed(int cell, Turn turn) {
        Placed with(UnaryOperator<Turn> change) {
            return new Placed(cell, change.apply(turn));
        }
    }
}
