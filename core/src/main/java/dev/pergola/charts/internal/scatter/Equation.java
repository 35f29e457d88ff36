package dev.pergola.charts.internal.scatter;

import dev.pergola.charts.internal.scatter.Space.Kind;
import dev.pergola.internal.LocaleData;
import dev.pergola.internal.Numerals;
import dev.pergola.layout.LayoutContext;
import dev.pergola.style.ValueFormat;
import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormatSymbols;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Writes a trend's equation, with enough digits to give back its curve, and its R². */
record Equation(TrendLine line, Kind x, Kind y, LayoutContext context) {
    private static final int FEWEST_DIGITS = 3;
    private static final int MOST_DIGITS = 15;
    private static final double TOLERANCE = 0.005;
    private static final String MINUS = "−";
    private static final List<String> POWERS = List.of("", "", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸");

    String text(boolean overDates) {
        double[] terms = line.fit().coefficients();
        String formula = terms.length == 0
                        || x == Kind.OTHER
                        || y == Kind.OTHER
                        || !Arrays.stream(terms).allMatch(Double::isFinite)
                ? ""
                : overDates ? rate(terms) : formula(terms, digits(terms));
        double share = line.fit().rSquared();
        if (Double.isNaN(share)) {
            return formula;
        }
        // A fit that is not perfect must not read 1.
        int decimals = share < 0.995 || share > 1 - 1e-9 ? 2 : (int) Math.ceil(-Math.log10(1 - share));
        return (formula.isEmpty() ? "" : formula + "   ") + "R² = "
                + ValueFormat.number().decimals(decimals).format(share, context.locale());
    }

    /** An equation in epoch milliseconds would tell nothing, so a straight trend gives its change in a unit of time. */
    private String rate(double[] terms) {
        if (terms.length > 2) {
            return "";
        }
        double span = line.x().max() - line.x().min();
        ChronoUnit unit = List.of(ChronoUnit.YEARS, ChronoUnit.DAYS, ChronoUnit.HOURS).stream()
                .filter(each -> span >= 1.5 * each.getDuration().toMillis())
                .findFirst()
                .orElse(ChronoUnit.SECONDS);
        double change = terms[1] * unit.getDuration().toMillis();
        double share = StrictMath.expm1(y == Kind.LOG ? change * StrictMath.log(10) : change);
        if (y != Kind.PLAIN && !Double.isFinite(100 * share)) {
            return "";
        }
        String amount = y == Kind.PLAIN ? number(change, FEWEST_DIGITS) : number(100 * share, FEWEST_DIGITS) + "%";
        return context.word("scatter.per-" + unit.name().toLowerCase(Locale.ROOT), (change > 0 ? "+" : "") + amount);
    }

    private String formula(double[] terms, int digits) {
        double factor = y == Kind.LOG ? StrictMath.pow(10, terms[0]) : StrictMath.exp(terms[0]);
        if (y == Kind.PLAIN || terms.length > 2 || factor == 0 || Double.isInfinite(factor)) {
            return (y == Kind.PLAIN ? "y" : y == Kind.LOG ? "log y" : "ln y") + " = " + polynomial(terms, digits);
        }
        String start = "y = " + number(factor, digits);
        return x == Kind.LOG
                ? start + " x^" + number(terms[1], digits)
                : start + (y == Kind.LOG ? timesTenTo() : " e^(") + number(terms[1], digits) + "x)";
    }

    /** Arabic numbers with only signs between them would be read from the right. */
    private String timesTenTo() {
        String ten = number(10, 2);
        String mark =
                Character.getDirectionality(ten.charAt(0)) == Character.DIRECTIONALITY_ARABIC_NUMBER ? "\u200e" : "";
        return mark + " · " + ten + mark + "^(";
    }

    private String polynomial(double[] terms, int digits) {
        StringBuilder sum = new StringBuilder();
        for (int power = terms.length - 1; power >= 0; power--) {
            if (isNoise(terms, power)) {
                continue;
            }
            String sign = terms[power] < 0 ? MINUS : "+";
            sum.append(!sum.isEmpty() ? " " + sign + " " : terms[power] < 0 ? MINUS : "")
                    .append(number(Math.abs(terms[power]), digits))
                    .append(power == 0 ? "" : x == Kind.PLAIN ? "x" : power == 1 ? " log x" : " (log x)")
                    .append(POWERS.get(power));
        }
        return sum.isEmpty() ? "0" : sum.toString();
    }

    /** A term that is only the rounding error of an exact fit. */
    private boolean isNoise(double[] terms, int power) {
        double furthest = Math.max(Math.abs(place(0)), Math.abs(place(line.x().size() - 1)));
        double largest = IntStream.range(0, terms.length)
                .mapToDouble(each -> Math.abs(terms[each]) * StrictMath.pow(furthest, each))
                .max()
                .orElse(0);
        return Math.abs(terms[power]) * StrictMath.pow(furthest, power) <= 1e-13 * largest;
    }

    /** Over years, say, the terms nearly cancel, and three digits of each would give quite another curve. */
    private int digits(double[] terms) {
        double[] places =
                IntStream.range(0, line.x().size()).mapToDouble(this::place).toArray();
        var fitted = Arrays.stream(places).map(line.fit()::at).summaryStatistics();
        double allowed = TOLERANCE * Math.max(fitted.getMax() - fitted.getMin(), 0.1 * Math.abs(fitted.getAverage()));
        for (int digits = FEWEST_DIGITS; digits < MOST_DIGITS; digits++) {
            int kept = digits;
            double[] written = Arrays.stream(terms)
                    .map(term -> rounded(term, kept).doubleValue())
                    .toArray();
            if (Arrays.stream(places).allMatch(place -> Math.abs(at(written, place) - at(terms, place)) <= allowed)) {
                return digits;
            }
        }
        return MOST_DIGITS;
    }

    private double place(int sample) {
        return x == Kind.LOG ? Math.log10(line.x().get(sample)) : line.x().get(sample);
    }

    private static double at(double[] terms, double place) {
        double sum = 0;
        for (int power = terms.length - 1; power >= 0; power--) {
            sum = sum * place + terms[power];
        }
        return sum;
    }

    private static BigDecimal rounded(double value, int digits) {
        return new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    }

    private String number(double value, int digits) {
        BigDecimal size = rounded(Math.abs(value), digits);
        int exponent = size.precision() - size.scale() - 1;
        boolean plain = exponent >= -5 && exponent <= 9;
        String figures = (plain ? size : size.movePointLeft(exponent)).toPlainString();
        char point = DecimalFormatSymbols.getInstance(LocaleData.forNumbers(context.locale()))
                .getDecimalSeparator();
        String text = (value < 0 ? "-" : "") + figures.replace('.', point) + (plain ? "" : "E" + exponent);
        return Numerals.localized(text.replace("-", MINUS), context.locale());
    }
}
