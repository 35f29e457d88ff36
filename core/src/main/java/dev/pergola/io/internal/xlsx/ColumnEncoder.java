package dev.pergola.io.internal.xlsx;

import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Unit;
import dev.pergola.data.internal.Zones;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Turns a column into the cells that a spreadsheet would hold. {@link ColumnDecoder} undoes it exactly. */
final class ColumnEncoder {
    static final BigDecimal SECONDS_PER_DAY = BigDecimal.valueOf(86_400);
    static final BigDecimal MILLIS_PER_DAY = SECONDS_PER_DAY.movePointRight(3);
    static final LocalDateTime SERIAL_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);
    // Spreadsheets disagree on earlier days, and have no later ones.
    private static final LocalDateTime FIRST_SERIAL = LocalDateTime.of(1900, 3, 1, 0, 0);
    private static final int LAST_YEAR = 9999;
    // Enough to give any double back.
    private static final MathContext DIGITS = new MathContext(20);
    private static final int MOST_DECIMALS = 4;
    private static final int WIDEST = 50;
    // Text in this format stays text when someone edits it.
    private static final String TEXT = "@";
    // LibreOffice shows true as 1 in the general format.
    private static final String BOOLEAN = "\"TRUE\";\"TRUE\";\"FALSE\"";

    private final Column column;
    private final String format;
    private final boolean booleans;

    ColumnEncoder(Column column) {
        this.column = column;
        this.booleans = !ColumnNote.truth(column).isEmpty();
        if (column instanceof ContinuousColumn numbers) {
            this.format = format(numbers.values(), Unit.of(numbers));
        } else if (column instanceof DateColumn dates) {
            this.format = "yyyy-mm-dd" + (dates.hasTimes() ? " hh:mm" + seconds(dates.values(), 1000) : "");
        } else {
            this.format = booleans ? BOOLEAN : TEXT;
        }
    }

    private static String format(Values values, Unit unit) {
        return switch (unit.kind()) {
            // General would show twelve digits as 1.2E+11.
            case NONE ->
                values.isWhole() && largest(values) >= 1e11 && largest(values) < 1e15 ? "0" : SavedCell.GENERAL;
            case NAMED -> SavedFormats.ofUnit(unit.symbol());
            case PERCENT -> "0" + decimals(values, 0) + "%";
            case MONEY ->
                SavedFormats.quoted(unit.symbol()
                                + (Character.isLetter(unit.symbol()
                                                .charAt(unit.symbol().length() - 1))
                                        ? " "
                                        : ""))
                        + "#,##0" + decimals(values, values.isWhole() ? 0 : 2);
            case DURATION -> "[h]:mm:ss" + (values.isWhole() ? "" : ".000");
            case TIME_OF_DAY -> (values.min() < 0 || values.max() >= 86_400 ? "[h]:mm" : "hh:mm") + seconds(values, 1);
        };
    }

    private static double largest(Values values) {
        return values.finiteCount() == 0 ? 0 : Math.max(values.max(), -values.min());
    }

    private static DoubleStream finite(Values values) {
        return IntStream.range(0, values.size()).mapToDouble(values::get).filter(Double::isFinite);
    }

    /** Shows every decimal if there are few, and else two, or three digits of the largest number. */
    private static String decimals(Values values, int least) {
        int count = finite(values)
                .mapToInt(
                        value -> BigDecimal.valueOf(value).stripTrailingZeros().scale())
                .reduce(least, Math::max);
        if (count > MOST_DECIMALS) {
            count = Math.min(15, Math.max(2, 2 - (int) Math.floor(Math.log10(largest(values)))));
        }
        return count == 0 ? "" : "." + "0".repeat(count);
    }

    private static String seconds(Values times, double second) {
        return finite(times).anyMatch(time -> time % second != 0)
                ? ":ss.000"
                : finite(times).anyMatch(time -> time % (60 * second) != 0) ? ":ss" : "";
    }

    /** Returns a width in characters. A number that does not fit would show as hash signs. */
    int width() {
        int content = IntStream.range(0, column instanceof ContinuousColumn ? 0 : Math.min(column.size(), 1000))
                .map(row -> column instanceof DateColumn
                        ? cell(row).format().length()
                        : column.text(row).length())
                .max()
                .orElse(0);
        if (column instanceof ContinuousColumn numbers) {
            int digits = (int) Math.log10(Math.max(1, largest(numbers.values()))) + 1;
            content = format.length() + (format.startsWith(SavedCell.GENERAL) ? 3 : digits * 4 / 3);
        }
        return Math.min(WIDEST, Math.max(content, column.name().length() * 6 / 5) + 3);
    }

    /** Returns the side of the cells on which a spreadsheet puts these values. */
    String alignment() {
        return booleans ? "center" : format.equals(TEXT) ? "left" : "right";
    }

    SavedCell cell(int row) {
        if (column instanceof DateColumn dates) {
            return date(dates, row);
        }
        if (column.isMissing(row)) {
            return new SavedCell(null, format);
        }
        if (!(column instanceof ContinuousColumn numbers)) {
            return new SavedCell(booleans ? Boolean.valueOf(column.text(row)) : column.text(row), format);
        }
        if (Double.isInfinite(numbers.get(row))) {
            return new SavedCell(Double.toString(numbers.get(row)), format);
        }
        BigDecimal number = BigDecimal.valueOf(numbers.get(row));
        if (numbers.isDuration() || numbers.isTimeOfDay()) {
            return new SavedCell(number.divide(SECONDS_PER_DAY, DIGITS), format);
        }
        return new SavedCell(numbers.isPercent() ? number.scaleByPowerOfTen(-2) : number, format);
    }

    /** An instant is the time on its own clock, whose offset is in the format. */
    private SavedCell date(DateColumn dates, int row) {
        if (dates.isMissing(row)) {
            return new SavedCell(null, format);
        }
        OffsetDateTime own = Zones.at(dates, row).toOffsetDateTime();
        OffsetDateTime time =
                own.getOffset().getTotalSeconds() % 60 == 0 ? own : own.withOffsetSameInstant(ZoneOffset.UTC);
        String named = dates.hasInstants() ? format + SavedFormats.ofOffset(time.getOffset()) : format;
        LocalDateTime local = time.toLocalDateTime();
        if (local.isBefore(FIRST_SERIAL) || local.getYear() > LAST_YEAR) {
            return new SavedCell(
                    (dates.hasInstants() ? time : dates.hasTimes() ? local : local.toLocalDate()).toString(), named);
        }
        return new SavedCell(
                BigDecimal.valueOf(Duration.between(SERIAL_ZERO, local).toMillis())
                        .divide(MILLIS_PER_DAY, DIGITS),
                named);
    }
}
