package dev.pergola.data.internal;

import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads ISO 8601 dates and times. If any has an offset they are instants, and those that have none are in UTC. */
final class IsoDateParser {
    private static final Pattern STAMP = Pattern.compile("(\\d{4})[-/](\\d\\d)[-/](\\d\\d)"
            + "(?:[T ](\\d\\d):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9}))?)?"
            + " ?(Z|UTC|[-+]\\d\\d(?::?\\d\\d)?)?(?:\\[[\\w/+-]+])?)?");
    private static final Pattern WEEK_DAY = Pattern.compile("\\d{4}-W\\d\\d-[1-7]");

    private record Stamp(long millis, boolean instant, int offset) {}

    private IsoDateParser() {}

    static Optional<Coercion> read(DistinctCells cells) {
        return cells.parse(IsoDateParser::parse).map(stamps -> {
            Values millis = cells.values(cell -> (double) stamps.get(cell).millis);
            return new Coercion(
                    Coercion.Kind.ISO_DATES,
                    stamps.stream().anyMatch(Stamp::instant)
                            ? Zones.instants(cells.name(), millis, cells.values(cell -> stamps.get(cell).offset))
                            : DateColumn.of(cells.name(), millis),
                    Coercion.Trust.DRAWN);
        });
    }

    private static @Nullable Stamp parse(String text) {
        Matcher match = STAMP.matcher(text);
        try {
            if (!match.matches()) {
                return WEEK_DAY.matcher(text).matches()
                        ? new Stamp(
                                LocalDate.parse(text, DateTimeFormatter.ISO_WEEK_DATE)
                                                .toEpochDay()
                                        * DateGrain.MILLIS_PER_DAY,
                                false,
                                0)
                        : null;
            }
            String offset = match.group(8);
            ZoneOffset zone = offset == null || offset.equals("UTC") ? ZoneOffset.UTC : ZoneOffset.of(offset);
            long seconds = LocalDate.of(field(text, match, 1), field(text, match, 2), field(text, match, 3))
                    .toEpochSecond(
                            LocalTime.of(field(text, match, 4), field(text, match, 5), field(text, match, 6)), zone);
            int millis = match.group(7) == null ? 0 : Integer.parseInt(match.group(7) + "00", 0, 3, 10);
            return new Stamp(seconds * 1000 + millis, offset != null, zone.getTotalSeconds());
        } catch (DateTimeException noSuchDate) {
            return null;
        }
    }

    private static int field(String text, Matcher match, int group) {
        return match.start(group) < 0 ? 0 : Integer.parseInt(text, match.start(group), match.end(group), 10);
    }
}
