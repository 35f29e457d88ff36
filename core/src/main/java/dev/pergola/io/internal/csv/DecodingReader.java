package dev.pergola.io.internal.csv;

import dev.pergola.io.ImportException;
import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.Settings;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;

/**
 * Decodes a stream in one pass. Where nothing says what the encoding is, it is chosen at the first byte beyond ASCII,
 * from the bytes that follow. If that is UTF-8, any byte that does not fit is taken as Windows-1252, which is right for a
 * stray byte. It leaves the stream open.
 */
public final class DecodingReader extends Reader {
    private static final int BUFFER = 1 << 16;
    // How much text before the first non-ASCII byte is kept, so that the guess sees the whole word.
    private static final int CONTEXT = 16;

    final DecompressingInput in;
    private final boolean guesses;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER);
    private final CharBuffer chars = CharBuffer.allocate(BUFFER / 4).limit(0);
    private CharsetDecoder decoder;
    private boolean undecided;
    private boolean ended;
    private long charsDecoded;
    private long firstFault = -1;

    /** Takes a stream and its size, which is 0 if unknown. */
    public DecodingReader(InputStream stream, long size, Settings settings, ImportLog log) throws IOException {
        this.in = new DecompressingInput(stream, size, log);
        this.ended = in.fill(bytes.limit(Encodings.SAMPLE));
        byte[] start = Arrays.copyOf(bytes.array(), bytes.flip().limit());
        Optional<Charset> known = Encodings.known(start, settings.charset, log);
        this.decoder = known.orElse(StandardCharsets.US_ASCII).newDecoder();
        this.undecided = known.isEmpty();
        this.guesses = undecided || (settings.charset == null && isUtf8());
    }

    private boolean isUtf8() {
        return decoder.charset().equals(StandardCharsets.UTF_8);
    }

    /** Returns the encoding, as far as the bytes read so far show. */
    public Charset charset() {
        if (undecided) {
            return StandardCharsets.UTF_8;
        }
        return guesses && isUtf8() && firstFault >= 0 ? CharsetGuesser.WESTERN : decoder.charset();
    }

    /** Returns "gzip" or "zip" if the bytes were packed; else nothing. */
    public String packing() {
        return in.packing;
    }

    /** Returns the share of the bytes that have been read; NaN if their number is unknown. */
    public double fraction() {
        return in.fraction();
    }

    /** Returns how many characters came before the first byte that was not UTF-8, or did not fit the given encoding; else -1. */
    public long firstFault() {
        return firstFault;
    }

    public void warnOfFault(long line, ImportLog log) throws ImportException {
        String outcome = guesses
                ? "UTF-8 were read as " + CharsetGuesser.describe(charset())
                : decoder.charset() + " were replaced by \uFFFD";
        log.warn(
                guesses ? "charset-guessed" : "bytes-replaced",
                line,
                "Bytes that are not " + outcome + "; use ImportInfo.charset(...) to set the encoding");
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (ended && !bytes.hasRemaining()) {
                return -1;
            }
            decode();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(target, offset, count);
        return count;
    }

    private void decode() throws IOException {
        chars.clear();
        CoderResult result = decoder.decode(bytes, chars, ended);
        while (result.isError() && chars.hasRemaining()) {
            if (undecided) {
                decide();
            } else {
                noteFault();
                ByteBuffer stray = bytes.slice(bytes.position(), 1);
                chars.put(
                        guesses && isUtf8()
                                ? CharsetGuesser.WESTERN.decode(stray).get()
                                : '\uFFFD');
                bytes.position(bytes.position() + (guesses ? 1 : result.length()));
            }
            result = decoder.decode(bytes, chars, ended);
        }
        charsDecoded += chars.flip().remaining();
        if (result.isUnderflow() && !ended) {
            fill();
        }
    }

    private void noteFault() {
        if (firstFault < 0) {
            firstFault = charsDecoded + chars.position();
        }
    }

    private void decide() throws IOException {
        int context = Math.min(CONTEXT, bytes.position());
        bytes.position(bytes.position() - context);
        if (!ended) {
            fill();
        }
        decoder = CharsetGuesser.likeliest(bytes.slice()).newDecoder();
        bytes.position(bytes.position() + context);
        undecided = false;
        if (!isUtf8()) {
            noteFault();
        }
    }

    private void fill() throws IOException {
        ended = in.fill(bytes.compact());
        bytes.flip();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
