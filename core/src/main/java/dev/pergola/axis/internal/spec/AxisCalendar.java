package dev.pergola.axis.internal.spec;

import dev.pergola.time.FiscalYear;
import java.time.DayOfWeek;
import java.time.ZoneId;

/** The clock of a date axis, and where its years and weeks begin. */
public record AxisCalendar(ZoneId zone, FiscalYear year, DayOfWeek weekStart) {}
