package dev.pergola.io.internal.xlsx;

import dev.pergola.io.ImportException;
import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.Libraries;
import dev.pergola.io.internal.Limits;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Checks a workbook against the limits, and for damage, before the xlsx library is let near it: that has no limits. */
final class XlsxArchive {
    private static final int BUFFER = 1 << 16;
    // The longest that XML makes a character: "&#x20AC;".
    private static final int BYTES_PER_CHARACTER = 8;
    // The last four bytes when a cell's address starts.
    private static final int ADDRESS_START = ' ' << 24 | 'r' << 16 | '=' << 8 | '"';
    private static final int MOST_COLUMN_LETTERS = 3;
    private static final Pattern XML_START = Pattern.compile("[\\xEF\\xBB\\xBF\\xFE\\xFF\\x00]{0,3}[<\\s]");

    private final Limits limits;
    private final ImportLog log;
    private final byte[] buffer = new byte[BUFFER];
    private final XlsxParts parts = new XlsxParts();
    private long unpacked;
    private long sinceTag;
    private int lastFour;
    private int columnLetters = -1;

    private XlsxArchive(Limits limits, ImportLog log) {
        this.limits = limits;
        this.log = log;
    }

    static void copy(InputStream in, Path target, Limits limits, ImportLog log) throws IOException {
        XlsxArchive archive = new XlsxArchive(limits, log);
        try (OutputStream out = Files.newOutputStream(target)) {
            for (int count = archive.read(in); count >= 0; count = archive.read(in)) {
                out.write(archive.buffer, 0, count);
            }
        }
    }

    static XlsxParts check(Path file, Limits limits, ImportLog log) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            log.budget.require((long) XlsxWeight.BYTES_PER_PART * zip.size());
            List<? extends ZipEntry> entries = Collections.list(zip.entries());
            // The declared sizes give a quick refusal, but they can lie, so the real ones are counted too.
            log.checkUnpacked(entries.stream().mapToDouble(ZipEntry::getSize).sum());
            XlsxArchive archive = new XlsxArchive(limits, log);
            for (ZipEntry entry : entries) {
                archive.checkEntry(zip, entry);
            }
            if (zip.getEntry(XlsxParts.CONTENT_TYPES) == null) {
                throw new ZipException("no " + XlsxParts.CONTENT_TYPES);
            }
            archive.parts.notes = SavedNotes.read(zip);
            return archive.parts;
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw unreadable(e, log);
        }
    }

    static ImportException unreadable(Exception cause, ImportLog log) {
        ImportException error = log.error(
                0,
                "This is not an xlsx workbook, or it is damaged or encrypted; save an xls file as xlsx, and read text "
                        + "with Csv.read (" + ImportLog.quote(String.valueOf(cause.getMessage())) + ")");
        error.initCause(cause);
        return error;
    }

    static boolean isXml(ZipEntry entry) {
        return entry.getName().endsWith(".xml") || entry.getName().endsWith(".rels");
    }

    private void checkEntry(ZipFile zip, ZipEntry entry) throws IOException {
        CRC32 checksum = new CRC32();
        XmlTags tags = new XmlTags();
        boolean xml = isXml(entry);
        boolean first = true;
        try (InputStream in = zip.getInputStream(entry)) {
            for (int count = read(in); count >= 0; count = read(in)) {
                checksum.update(buffer, 0, count);
                // A workbook says for itself where its parts are, so they may have any name.
                xml |= first
                        && XML_START
                                .matcher(new String(buffer, 0, Math.min(count, 8), StandardCharsets.ISO_8859_1))
                                .lookingAt();
                first = false;
                if (xml) {
                    checkXml(count);
                    noteTags(entry.getName(), tags, count);
                }
            }
        }
        parts.weight.endPart(entry.getName());
        if (checksum.getValue() != entry.getCrc()) {
            throw new ZipException("wrong checksum in " + entry.getName());
        }
    }

    private void noteTags(String part, XmlTags tags, int count) throws ImportException {
        for (int i = 0; i < count; i++) {
            // Without its zeros, the markup of UTF-16 reads as that of UTF-8.
            if (buffer[i] == 0) {
                continue;
            }
            if (tags.ends(buffer[i])) {
                parts.note(part, tags, log);
            } else if (!tags.isOpen()) {
                parts.weight.text(buffer[i]);
            }
        }
        log.budget.require(parts.weight.bookBytes());
    }

    private int read(InputStream in) throws IOException {
        log.checkInterrupt();
        int count = in.read(buffer);
        unpacked += Math.max(count, 0);
        log.checkUnpacked((double) unpacked);
        return count;
    }

    private void checkXml(int count) throws ImportException {
        for (int i = 0; i < count; i++) {
            byte b = buffer[i];
            sinceTag = b == '<' ? 0 : sinceTag + 1;
            lastFour = lastFour << 8 | (b & 0xFF);
            if (lastFour == ADDRESS_START) {
                columnLetters = 0;
            } else if (columnLetters >= 0) {
                columnLetters = Character.isLetter(b) ? columnLetters + 1 : -1;
                if (columnLetters > MOST_COLUMN_LETTERS && b <= 'Z' && sinceTag < 16) {
                    throw log.error(0, "A cell's address lies beyond the last column that a sheet can have");
                }
            }
        }
        if (sinceTag > (long) BYTES_PER_CHARACTER * limits.cellLength() + BUFFER) {
            throw log.error(0, limits.cellTooLong());
        }
    }

    /** The library reports faults in the content with exceptions of many types. */
    static <T> T guarded(ImportLog log, Callable<T> call) throws ImportException {
        try {
            return call.call();
        } catch (Exception e) {
            throw unreadable(e, log);
        } catch (LinkageError e) {
            throw Libraries.explained("Reading xlsx", e);
        }
    }
}
