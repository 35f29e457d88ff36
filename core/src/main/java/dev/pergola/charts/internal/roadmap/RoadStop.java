package dev.pergola.charts.internal.roadmap;

import dev.pergola.scene.Side;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * One item of a roadmap.
 *
 * @param value what it is sized by: below zero on the left of the road, and else on the right
 * @param mark its mark in the tally of its side, or of all the rows
 */
public record RoadStop(String name, double value, int mark) {
    Side side() {
        return value < 0 ? Side.LEFT : Side.RIGHT;
    }

    public double size() {
        return Math.abs(value);
    }

    public static List<RoadStop> largestFirst(List<RoadStop> stops) {
        return stops.stream()
                .sorted(Comparator.comparingDouble(RoadStop::size).reversed())
                .toList();
    }

    /** Deals the two sides' stops out in turn, each in its order, starting with the side of the first. */
    public static List<RoadStop> alternating(List<RoadStop> stops) {
        Map<Boolean, List<RoadStop>> sides = stops.stream()
                .collect(Collectors.partitioningBy(
                        stop -> stop.side() == stops.get(0).side()));
        List<RoadStop> dealt = new ArrayList<>();
        for (int i = 0; dealt.size() < stops.size(); i++) {
            for (List<RoadStop> side :
                    List.of(sides.getOrDefault(true, List.of()), sides.getOrDefault(false, List.of()))) {
                if (i < side.size()) {
                    dealt.add(side.get(i));
                }
            }
        }
        return dealt;
    }
}
