package org.mortl.mesh;

import java.util.List;
import java.util.stream.Collectors;
import org.mortl.api.InputException;

/** Finds groups by what users call them. Case files do not keep the letter case of their keys, so it does not count. */
final class GroupNames {
    private static final int MOST_LISTED = 60;

    private GroupNames() {}

    static List<Group> find(Mesh mesh, String name, int least, int most) {
        List<Group> eligible = mesh.groups().stream()
                .filter(group -> group.dimension() >= least && group.dimension() <= most)
                .toList();
        String wanted = name.strip();
        List<Group> named = eligible.stream()
                .filter(group -> !group.name().isBlank() && group.label().equalsIgnoreCase(wanted))
                .toList();
        if (named.stream().map(Group::label).distinct().count() > 1) {
            throw new InputException(mesh.source() + " has groups whose names differ only in letter case: "
                    + list(named) + "; expected one of their tags in place of \"" + name + "\"");
        }
        if (!named.isEmpty()) {
            return named;
        }
        String kind = least == mesh.dimension() ? "region" : most < mesh.dimension() ? "boundary group" : "group";
        return eligible.stream()
                .filter(group -> Integer.toString(group.tag()).equals(wanted))
                .reduce((lower, higher) -> higher)
                .map(List::of)
                .orElseThrow(() -> new InputException(mesh.source() + " has no " + kind + " \"" + name + "\""
                        + (eligible.isEmpty() ? ", nor any other" : "; expected one of " + list(eligible))
                        + (most < mesh.dimension() ? "; \"all\" is the whole boundary" : "")));
    }

    private static String list(List<Group> groups) {
        return groups.stream()
                        .limit(MOST_LISTED)
                        .map(group -> '"'
                                + group.label()
                                + '"'
                                + (group.name().isBlank() ? "" : " (tag " + group.tag() + ")"))
                        .collect(Collectors.joining(", "))
                + (groups.size() > MOST_LISTED ? " and " + (groups.size() - MOST_LISTED) + " more" : "");
    }
}
