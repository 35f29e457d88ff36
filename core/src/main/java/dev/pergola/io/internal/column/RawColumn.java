package dev.pergola.io.internal.column;

import dev.pergola.io.ImportException;
import dev.pergola.io.NumberStyle;
import dev.pergola.io.internal.Budget;
import dev.pergola.io.internal.cell.IsoDay;
import dev.pergola.io.internal.cell.NumberScanner;
import dev.pergola.io.internal.cell.PlainDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A column's exact text, kept in few bytes until its type is known. See {@link CellEncoding}. */
public final class RawColumn {
    private static final int MOST_CODES = 1 << (Short.SIZE - CellEncoding.FORM_BITS);
    private static final int DICTIONARY_BYTES_PER_TABLE = 8 << 20;
    private static final int BYTES_PER_ENTRY = 100;
    // With the objects that typing it takes.
    private static final int BYTES_PER_COLUMN = 600;
    private static final int FIRST_CHUNK = 64;
    // Small enough that no collector treats a chunk as a huge object, and that chunks with their headers fill a region.
    private static final int LARGEST_CHUNK = (1 << 16) - 32;

    private final List<Chunk> chunks = new ArrayList<>();
    private final List<String> codedTexts;
    private final Budget budget;
    // Dropped when it is full, since a column of so many texts has few repeats to find.
    private @Nullable TextDictionary dictionary;
    private long dictionaryBytes;
    private long dictionaryBytesLeft;
    private Chunk last = new Chunk(0);
    private int size;
    private int textCells;
    private long allocated;

    /** Takes the number of columns in the table, whose dictionaries share a fixed amount of memory. */
    public RawColumn(int columnCount, Budget budget) throws ImportException {
        this.budget = budget;
        spend(BYTES_PER_COLUMN);
        dictionary = new TextDictionary();
        codedTexts = dictionary.texts;
        dictionaryBytesLeft = DICTIONARY_BYTES_PER_TABLE / columnCount;
    }

    public int size() {
        return size;
    }

    /** Returns how many texts have a {@link CellCursor#code()}. */
    int codeCount() {
        return codedTexts.size();
    }

    /** Returns whether every cell is empty. */
    public boolean isBlank() {
        // An empty cell takes one byte, and any other more.
        return chunks.stream().mapToLong(chunk -> chunk.used).sum() == size;
    }

    /** Returns whether the cells count the rows from 0 or 1, or are three or more of such numbers with some left out. */
    public boolean isRowNumbers() {
        CellCursor cell = cursor();
        NumberScanner numbers = new NumberScanner(NumberStyle.DECIMAL_POINT);
        double first = size == 0 ? 0 : cell.next().parsePacked(numbers);
        double last = first;
        for (int row = 1; row < size; row++) {
            double number = cell.next().parsePacked(numbers);
            if (!(number > last) || number != Math.rint(number)) {
                return false;
            }
            last = number;
        }
        // Years also rise, but are data rather than row numbers, hence the limit of 1000.
        return first >= 0 && first < 1000 && (size >= 3 || (first <= 1 && last - first == size - 1));
    }

    /** Returns the bytes that the column has spent of the budget. */
    long bytes() {
        return allocated;
    }

    /** Returns the fewest bytes more that the column will take once it has its type. */
    public long growth() {
        return Math.max(0, Integer.BYTES * (2L * size - textCells) - allocated);
    }

    private void spend(long bytes) throws ImportException {
        budget.spend(bytes);
        allocated += bytes;
    }

    /** Adds a stretch of text as a cell. */
    public void add(char[] text, int from, int to) throws ImportException {
        size++;
        long day = IsoDay.pack(text, from, to);
        if (day != IsoDay.NONE) {
            write(CellEncoding.DAY, day, Integer.BYTES);
            return;
        }
        long decimal = PlainDecimal.pack(text, from, to);
        if (decimal == PlainDecimal.NONE) {
            addText(text, from, to);
        } else if (decimal <= Integer.MAX_VALUE >> CellEncoding.FORM_BITS) {
            write(CellEncoding.SHORT_DECIMAL, decimal, Integer.BYTES);
        } else {
            write(CellEncoding.LONG_DECIMAL, decimal, Long.BYTES);
        }
    }

    private void addText(char[] text, int from, int to) throws ImportException {
        textCells++;
        if (dictionary == null || from == to) {
            spellOut(text, from, to - from);
        } else {
            write(CellEncoding.CODED, codeOf(text, from, to, dictionary), Short.BYTES);
        }
    }

    private int codeOf(char[] text, int from, int to, TextDictionary known) throws ImportException {
        int count = codedTexts.size();
        int code = known.codeOf(text, from, to);
        if (code == count) {
            spend(known.bytes() - dictionaryBytes);
            dictionaryBytes = known.bytes();
            dictionaryBytesLeft -= BYTES_PER_ENTRY + (long) Character.BYTES * (to - from);
            if (dictionaryBytesLeft < 0 || codedTexts.size() == MOST_CODES) {
                dictionary = null;
            }
        }
        return code;
    }

    private void write(int form, long value, int length) throws ImportException {
        CellEncoding.WORDS.set(roomFor(0), last.used, value << CellEncoding.FORM_BITS | form);
        last.used += length;
    }

    private void spellOut(char[] text, int from, int length) throws ImportException {
        byte[] bytes = roomFor(length);
        int at = writeHeader(length << 1);
        int allBits = 0;
        for (int i = 0; i < length; i++) {
            char c = text[from + i];
            allBits |= c;
            bytes[at + i] = (byte) c;
        }
        if (allBits > 0xFF) {
            spellOutWide(text, from, length);
        } else {
            last.used = at + length;
        }
    }

    private void spellOutWide(char[] text, int from, int length) throws ImportException {
        byte[] bytes = roomFor(2 * length);
        int at = writeHeader(length << 1 | 1);
        for (int i = from; i < from + length; i++) {
            bytes[at++] = (byte) (text[i] >> 8);
            bytes[at++] = (byte) text[i];
        }
        last.used = at;
    }

    private byte[] roomFor(int characterBytes) throws ImportException {
        // Every cell starts with a whole word, or a header, which is shorter.
        int needed = Long.BYTES + characterBytes;
        if (last.bytes.length - last.used < needed) {
            int usual = Math.max(FIRST_CHUNK, 2 * Math.min(last.bytes.length, LARGEST_CHUNK / 2));
            spend(Budget.array(Math.max(needed, usual)));
            last = new Chunk(Math.max(needed, usual));
            chunks.add(last);
        }
        return last.bytes;
    }

    private int writeHeader(long header) {
        int at = last.used;
        long rest = header << CellEncoding.FORM_BITS | CellEncoding.SPELT_OUT;
        for (; rest >= 0x80; rest >>>= 7) {
            last.bytes[at++] = (byte) (rest | 0x80);
        }
        last.bytes[at] = (byte) rest;
        return at + 1;
    }

    /** Returns a cursor that stands before the first cell. */
    CellCursor cursor() {
        return new CellCursor(chunks, codedTexts);
    }

    /** Returns the text of each cell, made only when it is reached. */
    Stream<String> texts() {
        CellCursor cell = cursor();
        return Stream.generate(() -> cell.next().text().toString()).limit(size);
    }

    /** Returns the code of each cell. */
    int[] codesIn(TextDictionary texts) {
        int[] byStoredCode = new int[codeCount()];
        Arrays.fill(byStoredCode, -1);
        int[] result = new int[size()];
        CellCursor cell = cursor();
        for (int row = 0; row < result.length; row++) {
            int stored = cell.next().code();
            int known = stored < 0 ? -1 : byStoredCode[stored];
            result[row] = known >= 0 ? known : texts.codeOf(cell.text().toString());
            if (stored >= 0) {
                byStoredCode[stored] = result[row];
            }
        }
        return result;
    }
}
