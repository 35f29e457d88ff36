package dev.pergola.style.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The units in which one quantity may be written, such as B, KiB and MiB.
 *
 * @param base what the units are multiples of
 * @param rungs the units, from the smallest up
 * @param own the unit that the numbers are counted in
 */
public record UnitLadder(String base, List<Rung> rungs, Rung own) {
    private static final String PREFIXES = "fpnµm kMGTPE";
    private static final Pattern BYTES = Pattern.compile("(?:([KMGTPE])i)?B(/\\p{L}+)?");
    private static final Pattern DIGITAL = Pattern.compile("([kKMGTPE]?)((?:B|bit|b)(?:/\\p{L}+)?|bps)");
    private static final Pattern PHYSICAL =
            Pattern.compile("([fpnµmkMGTPE]?)(Wh?|VA?|Ah?|J|N|Hz|Pa|Ω|eV|mol|F|H|[mgLl])");
    private static final Pattern UNPREFIXED = Pattern.compile(
            "(?:[^/]*[%‰°℃℉²³^\\d\\p{Sc}][^/]*|min|h|d|dB.?|[cd][mlL]|hPa|USD|EUR|GBP|CHF|JPY)(?:/.*)?");
    private static final List<ChronoUnit> TIMES = List.of(
            ChronoUnit.NANOS,
            ChronoUnit.MICROS,
            ChronoUnit.MILLIS,
            ChronoUnit.SECONDS,
            ChronoUnit.MINUTES,
            ChronoUnit.HOURS,
            ChronoUnit.DAYS);
    private static final List<String> TIME_SYMBOLS = List.of("ns", "µs", "ms", "s", "min", "h", "d");

    /** Ticks across less than this share of a unit would differ only in their third decimal. */
    private static final double LEAST_SPAN = 0.02;

    /** Minutes, hours and days have no tenths, so ticks need a few of them. */
    private static final double LEAST_CLOCK_SPAN = 2.5;

    /** A unit, and how many of the base it is. */
    public record Rung(String symbol, BigDecimal size) {}

    /** Returns the ladder that a unit is on; empty if it takes no prefix, or may be something else than it seems. */
    public static Optional<UnitLadder> of(String written) {
        // Greek letters and technical signs look alike.
        String symbol = written.replace('\u03bc', 'µ').replace('\u2126', 'Ω');
        symbol = switch (symbol) {
            case "us" -> "µs";
            case "sec", "secs", "seconds" -> "s";
            case "byte", "bytes", "Bytes" -> "B";
            case "bytes/s" -> "B/s";
            default -> symbol;
        };
        int time = TIME_SYMBOLS.subList(0, 4).indexOf(symbol);
        if (time >= 0) {
            return Optional.of(durations(TIMES.get(time)));
        }
        Matcher bytes = BYTES.matcher(symbol);
        if (bytes.matches()) {
            String base = symbol.substring(symbol.indexOf('B'));
            List<Rung> rungs = IntStream.rangeClosed(0, 6)
                    .mapToObj(i -> new Rung(
                            (i == 0 ? "" : "KMGTPE".charAt(i - 1) + "i") + base,
                            BigDecimal.valueOf(1024).pow(i)))
                    .toList();
            int own = bytes.group(1) == null ? 0 : 1 + "KMGTPE".indexOf(bytes.group(1));
            return Optional.of(new UnitLadder(base, rungs, rungs.get(own)));
        }
        // Degrees Fahrenheit, hours, nautical miles, and the afternoon.
        return List.of("F", "H", "b", "nm", "pm").contains(symbol) ? Optional.empty() : metric(symbol);
    }

    /** Returns the SI prefixes for any unit that takes them. It may have one already. */
    public static UnitLadder si(String symbol) {
        if (UNPREFIXED.matcher(symbol).matches()) {
            throw new IllegalArgumentException(
                    "The unit \"" + symbol + "\" takes no SI prefix; use number().suffix(\" " + symbol + "\")");
        }
        int slash = symbol.indexOf('/');
        if (slash > 0) {
            UnitLadder above = si(symbol.substring(0, slash));
            String per = symbol.substring(slash);
            return new UnitLadder(
                    above.base + per,
                    above.rungs.stream()
                            .map(rung -> new Rung(rung.symbol + per, rung.size))
                            .toList(),
                    new Rung(above.own.symbol + per, above.own.size));
        }
        return metric(symbol)
                .or(() -> of(symbol))
                .or(() -> prefixed("", symbol, PREFIXES))
                .orElseThrow();
    }

    public static UnitLadder durations(ChronoUnit unit) {
        List<Rung> rungs = IntStream.range(0, TIMES.size())
                .mapToObj(i -> new Rung(TIME_SYMBOLS.get(i), seconds(TIMES.get(i))))
                .toList();
        if (!TIMES.contains(unit)) {
            throw new IllegalArgumentException("A short duration is counted in one of " + TIMES + ", not in " + unit);
        }
        return new UnitLadder("s", rungs, rungs.get(TIMES.indexOf(unit)));
    }

    private static BigDecimal seconds(ChronoUnit unit) {
        return BigDecimal.valueOf(unit.getDuration().toNanos(), 9);
    }

    private static Optional<UnitLadder> metric(String symbol) {
        Matcher digital = DIGITAL.matcher(symbol);
        if (digital.matches()) {
            return prefixed(digital.group(1).replace('K', 'k'), digital.group(2), " kMGTPE");
        }
        Matcher physical = PHYSICAL.matcher(symbol);
        if (!physical.matches()) {
            return Optional.empty();
        }
        // Nobody says megametres or kilolitres.
        String usual = switch (physical.group(2)) {
            case "m", "g" -> "pnµm k";
            case "L", "l" -> "pnµm ";
            default -> PREFIXES;
        };
        return prefixed(physical.group(1), physical.group(2), usual);
    }

    private static Optional<UnitLadder> prefixed(String own, String base, String prefixes) {
        List<Rung> rungs = prefixes.chars()
                .mapToObj(prefix -> new Rung(
                        Character.toString(prefix).strip() + base,
                        BigDecimal.ONE.scaleByPowerOfTen(3 * (PREFIXES.indexOf(prefix) - PREFIXES.indexOf(' ')))))
                .toList();
        return rungs.stream()
                .filter(rung -> rung.symbol.equals(own + base))
                .findFirst()
                .map(rung -> new UnitLadder(base, rungs, rung));
    }

    /** Returns the ladder that writes these numbers in one unit alone; or this one, if that unit measures something else. */
    public UnitLadder only(String symbol) {
        return rungs.stream()
                .filter(rung -> !symbol.isEmpty() && rung.symbol.equals(symbol))
                .findFirst()
                .or(() -> of(symbol).filter(other -> other.base.equals(base)).map(UnitLadder::own))
                .map(rung -> new UnitLadder(base, List.of(rung), own))
                .orElse(this);
    }

    /** Returns what the numbers count, if they are durations that may be written in any unit of the clock. */
    public Optional<ChronoUnit> timeUnit() {
        return base.equals("s") && rungs.size() > 1 ? Optional.of(TIMES.get(rungs.indexOf(own))) : Optional.empty();
    }

    /** Returns the index of the largest unit that a number fills, or else of the smallest. Zero stays in its own. */
    public int rungOf(double value) {
        int rung = rungs.size() - 1;
        while (rung > 0 && (value == 0 ? size(rung) > 1 : size(rung) > Math.abs(value) * (1 + 1e-12))) {
            rung--;
        }
        return rung;
    }

    /** Returns the index of the unit in which the ticks between two numbers are round. */
    public int rungOf(double low, double high) {
        int rung = rungOf(Math.max(Math.abs(low), Math.abs(high)));
        while (rung > 0 && high > low && high - low < (isClock(rung) ? LEAST_CLOCK_SPAN : LEAST_SPAN) * size(rung)) {
            rung--;
        }
        return rung;
    }

    /** Returns whether a unit is minutes, hours or days. */
    public boolean isClock(int rung) {
        return base.equals("s") && rungs.get(rung).size.doubleValue() > 1;
    }

    /** Returns whether a number that is round in the own unit is round in all. */
    public boolean isDecimal() {
        return rungs.stream()
                .allMatch(rung -> in(rung, BigDecimal.ONE)
                                .stripTrailingZeros()
                                .unscaledValue()
                                .bitLength()
                        == 1);
    }

    /** Returns a unit as a number of the own unit. */
    public double size(int rung) {
        return rungs.get(rung).size.doubleValue() / own.size.doubleValue();
    }

    /** Returns a finite number in another unit, free of the noise of binary fractions. */
    public BigDecimal in(int rung, double value) {
        return in(rungs.get(rung), BigDecimal.valueOf(value));
    }

    private BigDecimal in(Rung rung, BigDecimal value) {
        return value.multiply(own.size).divide(rung.size, new MathContext(15));
    }

    /**
     * Returns the ticks of a log scale, from below min to above max. They are the multiples of every so many powers of ten,
     * which start anew with each unit: 10 KiB, 100 KiB, 1 MiB.
     */
    public double[] powers(double min, double max, int stride, int... multiples) {
        List<BigDecimal> decades = new ArrayList<>();
        int origin = 0;
        for (int rung = 0; rung < rungs.size(); rung++) {
            BigDecimal size = rungs.get(rung).size.divide(own.size, MathContext.DECIMAL128);

            int first = rung > 0 ? 0 : Math.min(0, (int) (Math.log10(min) - Math.log10(size(0))) - stride - 1);
            double last = rung + 1 < rungs.size()
                    ? Math.log10(size(rung + 1) / size(rung) / 4)
                    : Math.log10(max) - Math.log10(size(rung)) + stride;
            origin = rungs.get(rung).size.compareTo(BigDecimal.ONE) == 0 ? decades.size() - first : origin;
            for (int power = first; power <= last; power++) {
                decades.add(size.scaleByPowerOfTen(power));
            }
        }
        // A label at 50 s would crowd that at 1 min, while a minor tick may stand there.
        double reach = multiples.length > 3 ? 0.99 : 0.55;
        DoubleStream.Builder ticks = DoubleStream.builder();
        for (int i = Math.floorMod(origin, stride); i < decades.size(); i += stride) {
            double next = i + 1 < decades.size() ? decades.get(i + 1).doubleValue() : Double.POSITIVE_INFINITY;
            for (int multiple : multiples) {
                double tick =
                        decades.get(i).multiply(BigDecimal.valueOf(multiple)).doubleValue();
                if (tick > 0 && Double.isFinite(tick) && tick <= reach * next) {
                    ticks.add(tick);
                }
            }
        }
        double[] all = ticks.build().toArray();
        double below = Arrays.stream(all).filter(tick -> tick <= min).max().orElse(min);
        double above = Arrays.stream(all).filter(tick -> tick >= max).min().orElse(max);
        return Arrays.stream(all).filter(tick -> tick >= below && tick <= above).toArray();
    }
}
