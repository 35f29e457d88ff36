package dev.pergola.io.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.base.ParserBase;
import dev.pergola.io.ImportException;
import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.Limits;
import dev.pergola.io.internal.csv.DecodingReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import org.jspecify.annotations.Nullable;

/** Feeds text to a parser, looks ahead of it, and stops it in a row or a value that has no end. */
// The successors of the parser's methods for its place are not in older releases.
@SuppressWarnings("deprecation")
final class JsonText extends Reader {
    private static final int SAMPLE = 1 << 18;

    final JsonParser parser;
    private final Reader in;
    private final JsonFactory factory;
    private final Limits limits;
    private final ImportLog log;
    // Small beside the limit on a row, which is checked once for each piece.
    private final int largestPiece;
    // What was looked at before the parser asked for it.
    private CharBuffer ahead = CharBuffer.allocate(0);
    // What the parser was last given.
    private CharBuffer piece = ahead;
    private long given;
    private long rowStart;
    private long faultLine;
    private @Nullable Sample start;

    JsonText(Reader in, JsonFactory factory, Limits limits, ImportLog log) throws IOException {
        this.in = in;
        this.factory = factory;
        this.limits = limits;
        this.log = log;
        this.largestPiece = Math.max(1, limits.rowLength() / 64);
        this.parser = factory.createParser(this);
        lookAhead(0);
        if (ahead.hasRemaining() && ahead.get(0) == '\uFEFF') {
            ahead.get();
        }
    }

    /** Returns the values at the start of the text, as a list. */
    Sample sampleAll() throws IOException {
        start = start != null ? start : sample(ahead.position(), Integer.MAX_VALUE);
        return start;
    }

    /** Returns the list or object that the parser has just entered. */
    Sample sampleHere() throws IOException {
        int unparsed = (int) (given - place().getCharOffset()) + 1;
        lookAhead(unparsed);
        return sample(0, 1).children().get(0);
    }

    /** Fills the buffer, starting with the end of the last piece. */
    private void lookAhead(int again) throws IOException {
        CharBuffer next = CharBuffer.allocate(again + ahead.remaining() + piece.length() + 1024);
        next.put(piece.array(), piece.limit() - again, again).put(ahead);
        for (int count = 0; count >= 0 && next.position() < SAMPLE; count = in.read(next)) {
            next = next.hasRemaining()
                    ? next
                    : CharBuffer.allocate(2 * next.capacity()).put(next.flip());
        }
        ahead = next.flip().position(again);
    }

    private Sample sample(int from, int mostValues) throws IOException {
        try (JsonParser scout = factory.createParser(ahead.array(), from, ahead.limit() - from)) {
            return Sample.read(scout, mostValues, limits.depth());
        }
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        log.checkInterrupt();
        if (given - rowStart > limits.rowLength()) {
            throw log.error(place().getLineNr(), limits.rowTooLong());
        }
        // The parser holds a long value in pieces, and then whole.
        log.budget.require(2L * Character.BYTES * (given - rowStart));
        int wanted = Math.min(length, largestPiece);
        int count = Math.min(wanted, ahead.remaining());
        ahead.get(target, offset, count);
        count = count > 0 ? count : in.read(target, offset, wanted);
        if (count > 0) {
            piece = CharBuffer.wrap(target, offset, count);
            long fault = firstFault() - given;
            if (fault >= 0 && fault < count) {
                faultLine = place().getLineNr()
                        + piece.chars().limit(fault).filter(c -> c == '\n').count();
            }
            given += count;
        }
        return count;
    }

    /** Starts to count the length of a row anew. */
    void startRow() {
        rowStart = given;
    }

    JsonLocation place() {
        return parser.getCurrentLocation();
    }

    /** Returns the line on which the current token starts. */
    long line() {
        // A location for each row would be most of the garbage.
        return ((ParserBase) parser).getTokenLineNr();
    }

    /** Returns the share of the input that has been read; NaN if its size is unknown. */
    double fraction() {
        return in instanceof DecodingReader decoder ? decoder.fraction() : Double.NaN;
    }

    private long firstFault() {
        return in instanceof DecodingReader decoder ? decoder.firstFault() : -1;
    }

    void warnOfEncoding() throws ImportException {
        if (in instanceof DecodingReader decoder && decoder.firstFault() >= 0) {
            decoder.warnOfFault(faultLine, log);
        }
    }

    @Override
    public void close() {}
}
