package dev.pergola.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the unit in a name, such as "Memory (bytes)" or "request_duration_seconds_total". */
public final class UnitName {
    private static final String WORDS =
            "(?:bytes|bits)(?:[ _]?per[ _]?second|/s(?:ec)?)?|(?:nano|micro|milli)?seconds|nanos|micros|millis"
                    + "|watts|volts|amperes|joules|hertz";

    /** Only prefixes that are in use, since MA, PA and TV are not units. */
    private static final String SYMBOLS = "[nµμum]?s|sec|(?:[KMGTP]i|[kKMGT])?B(?:/s)?|[kKMGT]?(?:bps|bit/s)|[kMGT]b/s"
            + "|[µμmkMGT]?(?:Wh?|Hz|Ω|J)|[nµμmk]?(?:V|Ah?|N)|[kMG]?Pa|[pnµμ]F";

    private static final Pattern BRACKETED =
            Pattern.compile("(?:^|[ _])[(\\[](?:in )?((?i:" + WORDS + "|minutes|hours|days)|" + SYMBOLS + ")[)\\]]");

    /** Bytes are bytes wherever they stand, while other words need the style of a program's names. */
    private static final Pattern UNBRACKETED = Pattern.compile(
            "(?:(?:^|\\.|(?: in)? )(?=[Bb]ytes)|_|(?<=\\p{Ll})(?=\\p{Lu}))((?i:" + WORDS + "|ms|ns|[kmgt]i?b|kwh?|hz))"
                    + "(?=(?i:[_ ]?(?:total|sum|max|in|out|sent|received|read|written|used|free))?$)");

    /** The sales of Great Britain are not gigabytes, and a count or a rate is not in the unit that follows it. */
    private static final Pattern OTHER_QUANTITY = Pattern.compile(
            "(?i)(?<!\\p{L})(?:sales|revenue|population|cases|price|count|distinct|rank|index$|timestamp|epoch|log2|log10|per(?![ _]second))"
                    + "(?!\\p{L})(?! \\p{L}+ [(\\[])");

    private static final Pattern MULTIPLIER = Pattern.compile(
            "(?i)(?:nano|micro|milli|kilo|mega|giga|tera|thousands?|[mb]illions?|000|(?<!\\p{L})[kmgt]i?)(?: of)?$");

    private static final String STORAGE = "mem|heap|disk|file|payload|rss|storage";

    /** These may be billions, grades or countries, unless the name says what is measured. */
    private static final Map<String, String> DOUBTFUL = Map.of(
            "A",
            "current",
            "B",
            STORAGE,
            "J",
            "energy",
            "N",
            "force",
            "V",
            "volt",
            "W",
            "power|load|consumption|output",
            "gb",
            STORAGE,
            "tb",
            STORAGE);

    private UnitName() {}

    /** Returns the symbol of the unit that a name gives; empty if it gives none, or may mean something else. */
    public static String symbol(String name) {
        Matcher match = find(name);
        if (match == null
                || OTHER_QUANTITY.matcher(name).find()
                || MULTIPLIER.matcher(name.substring(0, match.start())).find()) {
            return "";
        }
        String symbol = symbolOf(match.group(1));
        if (List.of("min", "h", "d").contains(symbol)) {
            // These take no prefix, so the title is the place for them.
            return "";
        }
        String measured = DOUBTFUL.get(match.group(1));
        return measured == null
                        || Pattern.compile("(?i)" + measured).matcher(name).find()
                ? symbol
                : "";
    }

    /** Returns the symbol in a title's brackets, whatever the rest of it says; empty if there is none. */
    public static String bracketed(String title) {
        Matcher match = BRACKETED.matcher(title);
        return match.find() ? symbolOf(match.group(1)) : "";
    }

    /** Returns a name without its unit, unless that is all of it. */
    public static String without(String name) {
        Matcher match = find(name);
        return match == null || match.start() == 0
                ? name
                : name.substring(0, match.start()) + name.substring(match.end());
    }

    private static @Nullable Matcher find(String name) {
        Matcher bracketed = BRACKETED.matcher(name);
        if (bracketed.find()) {
            return bracketed;
        }
        Matcher suffix = UNBRACKETED.matcher(name);
        return suffix.find() ? suffix : null;
    }

    private static String symbolOf(String written) {
        String word = written.toLowerCase(Locale.ROOT);
        if (word.startsWith("bytes") || word.startsWith("bits")) {
            return (word.startsWith("bytes") ? "B" : "bit") + (word.length() > "bytes".length() ? "/s" : "");
        }
        return switch (word) {
            case "nanoseconds", "nanos", "ns" -> "ns";
            case "microseconds", "micros", "us" -> "µs";
            case "milliseconds", "millis", "ms" -> "ms";
            case "seconds", "sec" -> "s";
            case "minutes" -> "min";
            case "hours" -> "h";
            case "days" -> "d";
            case "kb", "mb", "gb", "tb" -> written.equals("kB") ? written : word.toUpperCase(Locale.ROOT);
            case "watts" -> "W";
            case "volts" -> "V";
            case "amperes" -> "A";
            case "joules" -> "J";
            case "hertz", "hz" -> "Hz";
            case "kw", "kwh" -> "kW" + word.substring(2);
            case "kib", "mib", "gib", "tib" -> word.substring(0, 1).toUpperCase(Locale.ROOT) + "iB";
            default -> written;
        };
    }
}
