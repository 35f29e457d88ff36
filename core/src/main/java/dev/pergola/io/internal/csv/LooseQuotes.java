package dev.pergola.io.internal.csv;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts a line whose quotes break the rules: they open a cell without wrapping it, or stand undoubled inside one. */
final class LooseQuotes {
    private LooseQuotes() {}

    /** Returns the cells; null if a double quote is not closed on the line. An apostrophe need not be. */
    static String @Nullable [] cells(String line, char separator, char quote) {
        List<String> cells = new ArrayList<>();
        for (int start = 0; start <= line.length(); ) {
            int plainEnd = line.indexOf(separator, start);
            plainEnd = plainEnd < 0 ? line.length() : plainEnd;
            boolean opens = line.substring(start, plainEnd).stripLeading().indexOf(quote) == 0;
            int end = opens ? endOfQuoted(line, line.indexOf(quote, start), separator, quote) : -1;
            if (opens && end < 0 && quote == '"') {
                return null;
            }
            String cell = end < 0
                    ? line.substring(start, plainEnd)
                    : unwrapped(line.substring(start, end).strip(), quote);
            if (separator != ' ' || opens || !cell.isEmpty()) {
                cells.add(cell);
            }
            start = Math.max(end, plainEnd) + 1;
        }
        return cells.toArray(String[]::new);
    }

    /**
     * Returns the first separator or line end with the quotes before it in pairs. One that follows an odd quote will do
     * if the next cell opens with a quote too, or there is no other.
     */
    private static int endOfQuoted(String line, int opening, char separator, char quote) {
        int afterOddQuote = -1;
        boolean paired = false;
        char last = separator;
        for (int at = opening + 1; at <= line.length(); at++) {
            char c = at < line.length() ? line.charAt(at) : separator;
            if (c == separator && paired) {
                return at;
            } else if (c == separator && last == quote && afterOddQuote < 0) {
                afterOddQuote = at;
            } else if (c == quote && last == separator && afterOddQuote >= 0) {
                break;
            }
            paired ^= c == quote;
            last = c == ' ' && separator != ' ' ? last : c;
        }
        return afterOddQuote;
    }

    /** Takes off the outer quotes, unless they belong to different phrases, as in {@code "Big" and "small"}. */
    private static String unwrapped(String cell, char quote) {
        if (cell.charAt(cell.length() - 1) != quote) {
            return cell;
        }
        String inner = cell.substring(1, cell.length() - 1);
        int first = inner.indexOf(quote);
        boolean phrases = first > 0
                && inner.charAt(first - 1) != ' '
                && inner.startsWith(" ", first + 1)
                && inner.chars().filter(c -> c == quote).count() % 2 == 0;
        String one = String.valueOf(quote);
        return phrases ? cell : inner.replace(one + one, one);
    }
}
