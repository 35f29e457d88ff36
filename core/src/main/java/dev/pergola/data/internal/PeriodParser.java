package dev.pergola.data.internal;

import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Coercion.Trust;
import dev.pergola.data.internal.DateGrain.Unit;
import dev.pergola.time.FiscalYear;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.IsoFields;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the names of years, halves, quarters, months and ISO weeks as their first days. Text does not say when a fiscal
 * year starts, so one is dated as the calendar year that it ends in.
 */
final class PeriodParser {
    private static final int LAST_SHORT_YEAR = 2049;
    private static final String FULL_YEAR = "(?:1[5-9]|2[01])\\d\\d";
    private static final String YEAR = "(?<fiscal>(?:fy|gj) ?)?(?<tick>['’])?(?<year>" + FULL_YEAR
            + "|\\d\\d)(?:[-/–](?<end>" + FULL_YEAR + "|\\d\\d))??";
    private static final String GAP = "(?<gap>[-/.:_,]? ?| - | de | of )";
    private static final Pattern NAMES_PERIOD = Pattern.compile("(?iu)quart|qtr|k[vw]arta|mest[er]|p[eé]riod|half");
    private static final String ORDINAL = "(?:st|nd|rd|th|er|e|º|\\.)? ?";

    private static final List<Spelling> SPELLINGS = Stream.of(
                    Stream.of(new Spelling(Unit.YEAR, Pattern.compile("(?<calendar>(?:cy|yr) ?)?" + YEAR))),
                    either(Unit.QUARTER, "(?:q|qtr|quarter|quartal|t|trim|trimestre|k)\\.? ?0?(?<n>[1-4])"),
                    either(Unit.QUARTER, "(?<n>[1-4])" + ORDINAL + "(?:q|qtr|quarter|quartal|t|trimestre)"),
                    either(
                            Unit.QUARTER,
                            "(?<n>jan|apr|jul|oct)(?: ?[-–] ?| to )(?:(?<=jan.{1,4})mar|(?<=apr.{1,4})jun"
                                    + "|(?<=jul.{1,4})sept?|(?<=oct.{1,4})dec)"),
                    either(Unit.HALF, "(?:h|hy|hj|half|s) ?(?<n>[12])"),
                    either(Unit.HALF, "(?<n>[12])" + ORDINAL + "(?:h|hj|half|halbjahr|semestre)"),
                    // Without a gap, the Dutch write 2024KW01 for a quarter.
                    either(Unit.WEEK, "(?:w|wk|week|cw|(?<!\\d)kw|woche|semaine|semana)\\.? ?(?<n>\\d\\d?)"),
                    either(Unit.MONTH, "mm?(?<n>\\d\\d?)"),
                    either(Unit.MONTH, "(?<n>\\p{L}{3,12})\\.?"),
                    Stream.of(
                            month("(?<gap>[-/.])", "(?<n>\\d\\d?)", true),
                            month("(?<gap>[-/.])", "(?<n>\\d\\d?)", false),
                            month("(?<gap>[年년] ?)", "(?<n>\\d\\d?)[月월]", true)))
            .flatMap(spellings -> spellings)
            .toList();

    private record Spelling(Unit unit, Pattern pattern) {}

    /** What else a period's spelling may be, from the least doubt to the most. */
    private enum Doubt {
        /** Oct-75, which is no day, and so shows that Oct-15 in its column is none either. */
        NO_DAY,
        NONE,
        /** Q1-10 and Jan-24, which are periods if few are absent. */
        WEAK,
        /** Q110, which must also pass into another year. */
        PACKED,
        /** T110, for which the column's name must speak of time. */
        CODE
    }

    private record Period(Unit unit, LocalDate start, boolean fiscal, Doubt doubt, boolean mayBeDay, String spelling) {}

    private PeriodParser() {}

    private static Stream<Spelling> either(Unit unit, String part) {
        return Stream.of(part + GAP + YEAR, YEAR + GAP + part).map(regex -> new Spelling(unit, Pattern.compile(regex)));
    }

    private static Spelling month(String gap, String part, boolean yearFirst) {
        String year = "(?=" + FULL_YEAR + ")" + YEAR;
        return new Spelling(Unit.MONTH, Pattern.compile(yearFirst ? year + gap + part : part + gap + year));
    }

    static Optional<Coercion> read(DistinctCells cells) {
        return Stream.of(Unit.YEAR, Unit.QUARTER, Unit.HALF, Unit.WEEK, Unit.MONTH)
                .flatMap(unit -> cells.parse(text -> parse(text.toLowerCase(Locale.ROOT), unit)).stream())
                // On its own, 2011-12 is December.
                .filter(periods -> periods.size() > 1 || !periods.get(0).mayBeDay || periods.get(0).unit != Unit.YEAR)
                .filter(periods -> periods.stream().allMatch(period -> period.fiscal == periods.get(0).fiscal))
                .findFirst()
                .map(periods -> coercion(cells, periods));
    }

    private static Coercion coercion(DistinctCells cells, List<Period> periods) {
        Period first = periods.get(0);
        DateGrain grain = new DateGrain(
                first.unit,
                1,
                first.unit == Unit.WEEK ? first.start.toEpochDay() : 0,
                ZoneOffset.UTC,
                first.fiscal ? Optional.of(FiscalYear.CALENDAR) : Optional.empty());
        Values starts =
                cells.values(cell -> (double) (periods.get(cell).start.toEpochDay() * DateGrain.MILLIS_PER_DAY));
        long slots = grain.slots(starts.min(), starts.max());
        boolean dense = periods.size() > 1 && 2L * periods.size() > slots;
        boolean oneYear = periods.stream().allMatch(period -> period.start.getYear() == first.start.getYear());
        Trust trust = Trust.DRAWN;
        Set<Doubt> doubts = periods.stream().map(Period::doubt).collect(Collectors.toSet());
        boolean weak = !doubts.contains(Doubt.NO_DAY) && !doubts.equals(Set.of(Doubt.NONE));
        boolean named = NameHint.of(cells.name()) == NameHint.TIME
                || NAMES_PERIOD.matcher(cells.name()).find();
        boolean codes = doubts.contains(Doubt.CODE) || (oneYear && doubts.contains(Doubt.PACKED));
        if ((weak && !dense) || (oneYear && first.mayBeDay) || (codes && !named)) {
            trust = Trust.ASKED;
        } else if (first.fiscal && periods.size() >= slots) {
            // No period is missing, so a date axis would add nothing: keep the labels as written.
            trust = Trust.ORDERS;
        }
        return new Coercion(
                Coercion.Kind.PERIODS,
                new ColumnMetadata(CoercionMode.GUESSED, grain, false, first.spelling)
                        .on(DateColumn.of(cells.name(), starts)),
                trust);
    }

    private static @Nullable Period parse(String text, Unit unit) {
        for (Spelling spelling : SPELLINGS) {
            if (spelling.unit == unit) {
                Matcher match = spelling.pattern.matcher(text);
                Period period = match.matches() ? period(match, unit) : null;
                if (period != null) {
                    return period;
                }
            }
        }
        return null;
    }

    private static @Nullable Period period(Matcher match, Unit unit) {
        int year = Integer.parseInt(match.group("year"));
        boolean isShort = year < 100;
        if (isShort) {
            year = LAST_SHORT_YEAR - Math.floorMod(LAST_SHORT_YEAR - year, 100);
        }
        String end = match.group("end");
        if (end != null && Integer.parseInt(end) != (end.length() == 2 ? ++year % 100 : ++year)) {
            return null;
        }
        boolean marked = match.group("fiscal") != null || match.group("tick") != null;
        boolean fiscal = match.group("fiscal") != null || end != null;
        boolean weak = isShort && !marked;
        if (unit == Unit.YEAR) {
            boolean named = match.group("calendar") != null || match.group("fiscal") != null;
            boolean mayBeMonth = !named && end != null && end.length() == 2 && year % 100 <= 12;
            return named || (fiscal && !isShort)
                    ? new Period(
                            unit,
                            LocalDate.of(year, 1, 1),
                            fiscal,
                            Doubt.NONE,
                            mayBeMonth,
                            fiscal ? match.group().toUpperCase(Locale.ROOT) : "")
                    : null;
        }
        String part = match.group("n");
        boolean isName = !Character.isDigit(part.charAt(0));
        int number = isName ? CalendarNames.month(part) : Integer.parseInt(part);
        String gap = match.group("gap");
        // W123 and Q1.10 are codes.
        if (weak && !isName && (unit == Unit.WEEK || unit == Unit.MONTH || gap.matches("[._:]"))) {
            return null;
        }
        if (unit == Unit.WEEK) {
            LocalDate week = LocalDate.of(year, 1, 4).with(DayOfWeek.MONDAY).plusWeeks(number - 1L);
            return fiscal || week.get(IsoFields.WEEK_BASED_YEAR) != year
                    ? null
                    : new Period(unit, week, false, Doubt.NONE, false, "");
        }
        int month = isName ? number : (number - 1) * unit.months + 1;
        if (month < 1 || month > 12 || (fiscal && (isName || unit == Unit.MONTH))) {
            return null;
        }
        // Spreadsheets write Jan-24 for a month, but Jan 24 and 24-Jan are as likely days.
        boolean mayBeDay =
                weak && isName && year % 100 <= 31 && (gap.equals(" ") || match.start("year") == 0 || year % 100 == 1);
        boolean terse = !isName && match.group().matches("\\d+\\D\\d|\\d\\D\\d+|[kst]\\d.*|.*\\d\\W?[kst]\\d");
        String season = end == null ? "" : match.group().substring(match.start("year"), match.end("end"));
        Doubt doubt = weak || terse ? Doubt.WEAK : Doubt.NONE;
        if (weak && isName && year % 100 > 31) {
            doubt = Doubt.NO_DAY;
        } else if (weak && match.group().matches("[hkqst]\\d+|[kst]\\d-\\d+|\\d+[kst]\\d")) {
            doubt = match.group().startsWith("q") ? Doubt.PACKED : Doubt.CODE;
        }
        return new Period(unit, LocalDate.of(year, month, 1), fiscal, doubt, mayBeDay, season);
    }
}
