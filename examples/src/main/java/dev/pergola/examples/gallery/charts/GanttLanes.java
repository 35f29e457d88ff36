package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.GanttChart;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.layout.Figure;

/** Tasks that share rows, numbered weeks, durations and dependencies. */
public final class GanttLanes implements Example {
    @Override
    public Figure figure() {
        Dataset data = Dataset.builder()
                .categorical(
                        "Task",
                        "Interviews",
                        "Prototype",
                        "Visual design",
                        "Payments",
                        "Checkout",
                        "Refunds",
                        "Test plan",
                        "Trial",
                        "Launch")
                .categorical(
                        "Team",
                        "Design",
                        "Design",
                        "Design",
                        "Engineering",
                        "Engineering",
                        "Engineering",
                        "Quality",
                        "Quality",
                        "Quality")
                .categorical(
                        "Path",
                        "Critical",
                        "Critical",
                        "Has slack",
                        "Has slack",
                        "Critical",
                        "Has slack",
                        "Has slack",
                        "Critical",
                        "Critical")
                .continuous("Week", 0, 3, 6, 0, 7, 8, 4, 13, 17)
                .continuous("Weeks", 3, 3, 4, 5, 5, 3, 3, 3, 0)
                .categorical("After", "", "", "", "", "Prototype, Payments", "", "", "Checkout", "Trial")
                .build();
        return GanttChart.of(data)
                .task("Task")
                .lane("Team")
                .start("Week")
                .duration("Weeks")
                .dependsOn("After")
                .group("Path")
                .topAxis(a -> a.title("Weeks from the start"))
                .title("The new checkout can launch after 17 weeks")
                .caption(MadeUp.CAPTION);
    }

    @Override
    public ChartRenderer renderer() {
        return ChartRenderer.of(800, 380);
    }
}
