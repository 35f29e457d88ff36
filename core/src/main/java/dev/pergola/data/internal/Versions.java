package dev.pergola.data.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells versions and section numbers, in which 1.10 follows 1.9, from decimals. */
public final class Versions {
    private static final Pattern VERSION = Pattern.compile("(\\d{1,4})[.,](0|[1-9]\\d?)");
    private static final Pattern NAME =
            Pattern.compile("(?iu)(?<!\\p{L})versi[oó]ne?$|(?-i:Version)$|^(release|chapter|clause)$");
    private static final int MOST_UNNAMED = 200;

    private Versions() {}

    /** Returns whether some cells have one digit after the point and some two, and the name, or .10 after .9 or beside .1, shows why. */
    public static boolean are(String name, Stream<String> cells) {
        boolean named = NAME.matcher(name).find();
        double[] places = cells.limit(named ? Long.MAX_VALUE : MOST_UNNAMED)
                .distinct()
                .mapToDouble(Versions::place)
                .toArray();
        DoubleSummaryStatistics minors =
                Arrays.stream(places).map(place -> place % 100).summaryStatistics();
        boolean rises = IntStream.range(1, places.length).allMatch(i -> places[i] > places[i - 1]);
        boolean passesTen = Arrays.stream(places)
                .filter(place -> place % 100 == 10)
                .anyMatch(ten ->
                        Arrays.stream(places).anyMatch(place -> place == ten - 9 || (rises && place == ten - 1)));
        return minors.getMin() < 10
                && minors.getMax() >= 10
                && (named || (passesTen && NameHint.of(name) != NameHint.OTHER));
    }

    static double place(String label) {
        Matcher match = VERSION.matcher(label);
        return match.matches()
                ? 100.0 * Integer.parseInt(match.group(1)) + Integer.parseInt(match.group(2))
                : Double.NaN;
    }
}
