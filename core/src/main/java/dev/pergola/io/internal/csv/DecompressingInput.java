package dev.pergola.io.internal.csv;

import dev.pergola.io.ImportException;
import dev.pergola.io.internal.ImportLog;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** The bytes of a stream, unpacked if they are gzip or a zip of one table. It leaves the stream open. */
final class DecompressingInput {
    private static final int BUFFER = 1 << 14;

    /** "gzip", "zip" or empty. */
    final String packing;

    private final PushbackInputStream start;
    private final InputStream source = new Counted();
    private final InputStream unpacked;
    private final ImportLog log;
    private final long size;
    private long sourceBytes;
    private long unpackedBytes;

    DecompressingInput(InputStream in, long size, ImportLog log) throws IOException {
        this.start = new PushbackInputStream(in, 4);
        byte[] first = start.readNBytes(4);
        start.unread(first);
        String magic = new String(first, StandardCharsets.ISO_8859_1);
        this.packing = magic.startsWith("\37\u008B") ? "gzip" : magic.equals("PK\3\4") ? "zip" : "";
        this.size = size;
        this.log = log;
        try {
            this.unpacked = switch (packing) {
                case "gzip" -> new GZIPInputStream(source, BUFFER);
                case "zip" -> new ZippedTable(new BufferedInputStream(source, BUFFER), log);
                default -> source;
            };
        } catch (ZipException | EOFException e) {
            throw damaged(e);
        }
    }

    private boolean isPacked() {
        return unpacked != source;
    }

    /** Looks through the rest of a zip for other tables, since a reader may stop before the end of the first. */
    void finish() throws IOException {
        ByteBuffer rest = ByteBuffer.allocate(BUFFER);
        for (boolean ended = !(unpacked instanceof ZippedTable); !ended; ) {
            ended = fill(rest.clear());
        }
    }

    /** Returns the share of the bytes that have been read; NaN if their number is unknown. */
    double fraction() {
        return size > 0 ? Math.min(1, (double) sourceBytes / size) : Double.NaN;
    }

    /** Fills what remains of a buffer, and returns whether the bytes ended before it was full. */
    boolean fill(ByteBuffer buffer) throws IOException {
        try {
            int count =
                    unpacked.readNBytes(buffer.array(), buffer.arrayOffset() + buffer.position(), buffer.remaining());
            unpackedBytes += isPacked() ? count : 0;
            log.checkUnpacked((double) unpackedBytes);
            return buffer.position(buffer.position() + count).hasRemaining();
        } catch (ZipException | EOFException e) {
            throw isPacked() ? damaged(e) : e;
        }
    }

    /** Frees the memory that unpacking takes outside the heap. */
    void close() throws IOException {
        unpacked.close();
    }

    private ImportException damaged(IOException cause) {
        ImportException error = log.error(
                0,
                "The " + packing + " file is damaged" + (packing.equals("zip") ? ", encrypted" : "") + " or cut short");
        error.initCause(cause);
        return error;
    }

    private final class Counted extends InputStream {

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return readNBytes(one, 0, 1) == 1 ? one[0] & 0xFF : -1;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            log.checkInterrupt();

            int count = start.read(target, offset, length);
            sourceBytes += Math.max(count, 0);
            return count;
        }

        /** If nothing seems available, GZIPInputStream stops after the first member of a joined file. */
        @Override
        public int available() {
            return 1;
        }
    }
}
