package dev.pergola.io.internal.csv;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * The records of a text, from one commons-csv parser after another. A parser stores references in itself for every
 * cell, and G1 makes that dear once the parser has lived through a few collections. So each is replaced while it is
 * young, by one that starts again at the record it has just read.
 */
final class Tokeniser {
    /** How many characters a parser reads in a small part of the time between two collections. */
    static final int USUAL_CHARS_PER_PARSER = 1 << 18;

    private final CSVFormat format;
    private final RewindingReader text;
    private final int charsPerParser;
    private CSVParser parser;
    private Iterator<CSVRecord> records;
    private long charsBefore;
    private long linesBefore;
    private long recordStart;

    Tokeniser(CSVFormat format, Reader text, int charsPerParser) throws IOException {
        this.format = format;
        this.text = new RewindingReader(text);
        this.charsPerParser = charsPerParser;
        this.parser = format.parse(this.text);
        this.records = parser.iterator();
    }

    /** Returns the cells of the next record; null after the last. */
    @Nullable
    String @Nullable [] next() throws IOException {
        long lines = linesRead();
        CSVRecord record = nextRecord();
        if (record == null) {
            return null;
        }
        recordStart = charsBefore + record.getCharacterPosition();
        if (record.getCharacterPosition() >= charsPerParser && text.rewindTo(recordStart)) {
            charsBefore = recordStart;
            linesBefore = lines;
            parser = format.parse(text);
            records = parser.iterator();
            return next();
        }
        return record.values();
    }

    private @Nullable CSVRecord nextRecord() throws IOException {
        try {
            return records.hasNext() ? records.next() : null;
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** Returns how many characters came before the last record. */
    long recordStart() {
        return recordStart;
    }

    /** Returns how many lines have ended. */
    long linesRead() {
        return linesBefore + parser.getCurrentLineNumber();
    }
}
