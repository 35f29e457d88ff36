package dev.pergola.report.internal.chart;

import dev.pergola.internal.LocaleData;
import dev.pergola.internal.Printable;
import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the number format of Office that writes numbers as a chart has, whatever function it used. */
final class NumberCodes {
    /** A power of ten of 0 is the number itself, -2 a percentage, and 3 thousands. */
    private static final List<Integer> EXPONENTS = List.of(0, -2, 3, 6, 9, 12);

    private final Pattern number;

    /** A text taken apart, and the power of ten that it counts in. */
    record Written(String prefix, double shown, int decimals, boolean grouped, String suffix, int exponent) {
        double value() {
            return BigDecimal.valueOf(shown).scaleByPowerOfTen(exponent).doubleValue();
        }

        /** Returns whether this is a value, rounded to its last digit. */
        boolean rounds(double exact) {
            return Math.abs(value() - exact) <= 0.500001 * Math.pow(10, exponent - decimals);
        }
    }

    NumberCodes(Locale locale) {
        DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(LocaleData.forNumbers(locale));
        String group = Pattern.quote(Printable.line(String.valueOf(symbols.getGroupingSeparator())));
        String point = Pattern.quote(String.valueOf(symbols.getDecimalSeparator()));
        number = Pattern.compile(
                "([-−]?)([^\\p{N}−-]*)([0-9]+(?:" + group + "[0-9]{3})*)(?:" + point + "([0-9]+))?(\\P{N}*)");
    }

    /** Returns the first reading of a text that passes a test. */
    Optional<Written> read(String text, Predicate<Written> fits) {
        Matcher parts = number.matcher(Printable.line(text));
        if (!parts.matches()) {
            return Optional.empty();
        }
        String whole = parts.group(3).replaceAll("\\D", "");
        String fraction = Objects.requireNonNullElse(parts.group(4), "");
        double shown = Double.parseDouble((parts.group(1).isEmpty() ? "" : "-") + whole + "." + fraction);
        String suffix = parts.group(5);
        return EXPONENTS.stream()
                .filter(exponent -> exponent == 0 || (exponent < 0 ? suffix.contains("%") : !suffix.isEmpty()))
                .map(exponent -> new Written(
                        parts.group(2), shown, fraction.length(), !whole.equals(parts.group(3)), suffix, exponent))
                .filter(fits)
                .findFirst();
    }

    /** Returns one format for all the ticks of an axis. It has a section for each multiple, such as "k" and "M". */
    static String code(List<Written> ticks) {
        NavigableMap<Integer, List<Written>> byExponent = new TreeMap<>();
        ticks.stream()
                .filter(tick -> tick.shown() != 0)
                .forEach(tick -> byExponent
                        .computeIfAbsent(tick.exponent(), key -> new ArrayList<>())
                        .add(tick));
        if (byExponent.isEmpty()) {
            return ticks.isEmpty() ? "General" : section(ticks);
        }
        List<Written> zeros = ticks.stream().filter(tick -> tick.shown() == 0).toList();
        List<Written> smallest = byExponent.firstEntry().getValue();
        if (byExponent.size() == 1) {
            String all = section(smallest);
            return zeros.isEmpty()
                            || zeros.get(0).suffix().equals(smallest.get(0).suffix())
                    ? all
                    : all + ";-" + all + ";" + section(zeros);
        }
        NotNative.unless(
                byExponent.size() <= 3
                        && byExponent.firstKey() >= 0
                        && ticks.stream().allMatch(tick -> tick.shown() >= 0),
                "its number format");
        StringBuilder code = new StringBuilder();
        byExponent
                .tailMap(byExponent.firstKey(), false)
                .descendingMap()
                .forEach((exponent, alike) -> code.append("[>=1")
                        .append("0".repeat(exponent))
                        .append(']')
                        .append(section(alike))
                        .append(';'));
        return byExponent.size() == 2 && byExponent.firstKey() > 0 && !zeros.isEmpty()
                ? code + "[>0]" + section(smallest) + ";" + section(zeros)
                : code + section(smallest);
    }

    private static String section(List<Written> alike) {
        Written first = alike.get(0);
        NotNative.unless(
                alike.stream()
                        .allMatch(each -> each.prefix().equals(first.prefix())
                                && each.suffix().equals(first.suffix())),
                "its number format");
        int decimals = alike.stream().mapToInt(Written::decimals).max().orElse(0);
        boolean grouped = alike.stream().anyMatch(Written::grouped)
                || alike.stream().allMatch(each -> Math.abs(each.shown()) < 1000);
        int percent = first.exponent() < 0 ? first.suffix().indexOf('%') : -1;
        return quoted(first.prefix())
                + (grouped && percent < 0 ? "#,##0" : "0")
                + (decimals > 0 ? "." + "0".repeat(decimals) : "")
                + ",".repeat(Math.max(0, first.exponent() / 3))
                + (percent < 0
                        ? quoted(first.suffix())
                        : quoted(first.suffix().substring(0, percent)) + "%"
                                + quoted(first.suffix().substring(percent + 1)));
    }

    private static String quoted(String text) {
        NotNative.unless(!text.contains("\""), "its number format");
        return text.isEmpty() ? "" : '"' + text + '"';
    }
}
