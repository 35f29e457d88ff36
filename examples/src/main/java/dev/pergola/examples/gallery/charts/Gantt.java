package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.GanttChart;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;
import dev.pergola.plot.Reference;
import dev.pergola.time.FiscalYear;
import java.time.LocalDate;
import java.util.Arrays;

/** A plan with phases, progress, milestones, an open end and fiscal quarters. */
public final class Gantt implements Example {
    @Override
    public Figure figure() {
        double none = Double.NaN;
        Dataset data = Dataset.builder()
                .categorical(
                        "Task",
                        "Survey the site",
                        "Draw up plans",
                        "Permit granted",
                        "Repair the roof",
                        "Rewire and heat",
                        "Fit out the reading rooms",
                        "Move the collection",
                        "Reopening",
                        "Events programme")
                .categorical("Phase", MadeUp.each(3, "Design", "Building", "Opening"))
                .categorical(
                        "Team",
                        "Surveyors",
                        "Architects",
                        "",
                        "Roofers",
                        "Electricians",
                        "Joiners",
                        "Librarians",
                        "",
                        "Outreach")
                .dates(
                        "Start",
                        dates(
                                "2025-07-01",
                                "2025-07-28",
                                "2025-10-20",
                                "2025-10-27",
                                "2025-12-01",
                                "2026-02-09",
                                "2026-04-06",
                                "2026-05-11",
                                "2026-05-11"))
                .dates(
                        "End",
                        dates(
                                "2025-08-08",
                                "2025-10-06",
                                "2025-10-20",
                                "2026-01-30",
                                "2026-03-06",
                                "2026-04-17",
                                "2026-05-08",
                                "2026-05-11",
                                ""))
                .continuous("Done", 100, 100, 100, 80, 35, none, none, none, none)
                .build();
        return GanttChart.of(data)
                .task("Task")
                .start("Start")
                .end("End")
                .group("Phase")
                .completion("Done")
                .resource("Team")
                .topAxis(a -> a.fiscalYear(FiscalYear.EDUCATION).quarterBrackets())
                .reference(Reference.y(LocalDate.of(2026, 1, 12)).label("Today"))
                .title("The library is on course to reopen in May")
                .caption(MadeUp.CAPTION);
    }

    private static LocalDate[] dates(String... days) {
        return Arrays.stream(days)
                .map(day -> day.isEmpty() ? null : LocalDate.parse(day))
                .toArray(LocalDate[]::new);
    }
}
