package dev.pergola.io.internal.csv;

import dev.pergola.io.internal.Libraries;
import java.io.CharArrayReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.csv.QuoteMode;
import org.jspecify.annotations.Nullable;

/** Has commons-csv read records that have quoted cells. One parser is fed one whole record at a time. */
final class QuotedRecords {
    private final Feed feed = new Feed();
    private final Iterator<CSVRecord> records;

    QuotedRecords(char separator, char quote) throws IOException {
        try {
            this.records = CSVFormat.DEFAULT
                    .builder()
                    .setDelimiter(separator)
                    .setQuote(quote)
                    // In this mode an empty cell is null unless it is quoted.
                    .setQuoteMode(QuoteMode.ALL_NON_NULL)
                    .setIgnoreEmptyLines(false)
                    .setIgnoreSurroundingSpaces(true)
                    .get()
                    .parse(feed)
                    .iterator();
        } catch (LinkageError e) {
            throw Libraries.explained("Reading quoted cells", e);
        }
    }

    /** Returns the cells of a well-formed record, which is given without its line end. */
    @Nullable
    String[] cells(char[] text, int from, int to) throws IOException {
        feed.show(text, from, to);
        try {
            return records.next().values();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** Gives a record and a line feed, past which the parser does not look. */
    private static final class Feed extends CharArrayReader {
        Feed() {
            super(new char[0]);
        }

        void show(char[] text, int from, int to) {
            pos = 0;
            count = to - from + 1;
            buf = buf.length < count ? new char[2 * count] : buf;
            System.arraycopy(text, from, buf, 0, to - from);
            buf[to - from] = '\n';
        }
    }
}
