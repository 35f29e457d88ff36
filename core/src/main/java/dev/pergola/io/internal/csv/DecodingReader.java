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
import java.util.Optional;

/**
 * Decodes a stream in one pass. Where nothing says what the encoding is, it reads UTF-8 and takes any byte that does
 * not fit as Windows-1252, which is right both for a legacy file and for a stray byte. It leaves the stream open.
 */
public final class DecodingReader extends Reader {
    private static final Charset FALLBACK = Charset.forName("windows-1252");
    private static final int BUFFER = 1 << 15;

    private final InputStream in;
    private final long size;
    private final CharsetDecoder decoder;
    private final boolean fallsBack;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER);
    private final CharBuffer chars = CharBuffer.allocate(BUFFER).limit(0);
    private boolean ended;
    private long bytesRead;
    private long charsDecoded;
    private long firstFault = -1;

    /** Takes a stream and its size, which is 0 if unknown. */
    public DecodingReader(InputStream in, long size, Settings settings, ImportLog log) throws IOException {
        byte[] start = in.readNBytes(Encodings.SAMPLE);
        Optional<String> format = Encodings.otherFormat(start);
        if (format.isPresent()) {
            throw log.error(1, "This is not text but " + format.get());
        }
        Charset charset = Encodings.marked(start)
                .or(() -> Optional.ofNullable(settings.charset()))
                .or(() -> Encodings.unmarkedUtf16(start))
                .orElse(StandardCharsets.UTF_8);
        this.in = in;
        this.size = size;
        this.decoder = charset.newDecoder();
        this.fallsBack = settings.charset() == null && charset.equals(StandardCharsets.UTF_8);
        this.bytesRead = start.length;
        bytes.put(start).flip();
    }

    /** Returns the encoding, as far as the bytes read so far show. */
    public Charset charset() {
        return fallsBack && firstFault >= 0 ? FALLBACK : decoder.charset();
    }

    /** Returns the share of the bytes that have been read; NaN if their number is unknown. */
    double fraction() {
        return size > 0 ? Math.min(1, (double) bytesRead / size) : Double.NaN;
    }

    /** Returns how many characters came before the first byte that did not fit; -1 if all have. */
    long firstFault() {
        return firstFault;
    }

    void warnOfFault(long line, ImportLog log) throws ImportException {
        String outcome = fallsBack ? "read as Windows-1252" : "replaced by \uFFFD";
        log.warn(
                fallsBack ? "charset-guessed" : "bytes-replaced",
                line,
                "Bytes that are not " + decoder.charset() + " were " + outcome
                        + "; use ImportInfo.charset(...) to set the encoding");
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
            if (firstFault < 0) {
                firstFault = charsDecoded + chars.position();
            }
            int faulty = fallsBack ? 1 : result.length();
            chars.put(
                    fallsBack
                            ? FALLBACK.decode(bytes.slice(bytes.position(), 1)).get()
                            : '\uFFFD');
            bytes.position(bytes.position() + faulty);
            result = decoder.decode(bytes, chars, ended);
        }
        charsDecoded += chars.flip().remaining();
        if (result.isUnderflow() && !ended) {
            fill();
        }
    }

    private void fill() throws IOException {
        bytes.compact();
        int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
        ended = count < 0;
        bytesRead += Math.max(count, 0);
        bytes.position(bytes.position() + Math.max(count, 0)).flip();
    }

    @Override
    public void close() {
        // The stream belongs to the caller.
    }
}
