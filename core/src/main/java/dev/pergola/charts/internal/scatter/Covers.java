package dev.pergola.charts.internal.scatter;

import dev.pergola.plot.Group;
import dev.pergola.scene.Point;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the groups whose every point is also a point of a later group. In a crowd, groups are mingled instead. */
final class Covers {
    private static final int MOST_GROUPS = 64;
    private static final int MOST_POINTS = 20_000;
    private static final int MOST_COVERS = 4;

    private final Map<Integer, List<Group>> byIndex = new HashMap<>();

    /** Takes the groups in painting order. */
    Covers(Positions positions, List<Group> groups) {
        if (groups.size() < 2 || groups.size() > MOST_GROUPS || positions.size() > MOST_POINTS) {
            return;
        }
        List<Set<Point>> places = groups.stream()
                .map(group -> IntStream.range(0, group.size())
                        .map(group::row)
                        .filter(positions::isPlaced)
                        .mapToObj(row -> new Point(
                                positions.x().drawn().get(row),
                                positions.y().drawn().get(row)))
                        .collect(Collectors.toSet()))
                .toList();
        for (int i = 0; i < groups.size(); i++) {
            Set<Point> own = places.get(i);
            byIndex.put(
                    groups.get(i).index(),
                    IntStream.range(i + 1, groups.size())
                            .filter(later -> !own.isEmpty() && places.get(later).containsAll(own))
                            .limit(MOST_COVERS)
                            .mapToObj(groups::get)
                            .toList());
        }
    }

    int count(int index) {
        return byIndex.getOrDefault(index, List.of()).size();
    }

    Optional<Group> first(Group group) {
        return byIndex.getOrDefault(group.index(), List.of()).stream().findFirst();
    }
}
