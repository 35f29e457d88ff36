package dev.pergola.io.internal.csv;

import dev.pergola.io.internal.ImportLog;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/** The bytes of the one table in a zip. A zip is read as a stream, so that a second table is an error only at the end of the first. */
final class ZippedTable extends InputStream {
    private static final Pattern NO_TABLE = Pattern.compile(
            "(?is)(.*/)?(|__MACOSX/.*|\\.[^/]*|(readme|licen[cs]e)(\\.txt)?|thumbs\\.db|desktop\\.ini|[^/]*\\.(md|pdf|html?|docx?|png|jpe?g))");
    // The parts of an xlsx or ods file.
    private static final Pattern WORKBOOK_PART =
            Pattern.compile("\\[Content_Types]\\.xml|(_rels|docProps|xl)/.*|mimetype");
    private static final int MOST_NAMED = 20;

    private final ZipInputStream zip;
    private final ImportLog log;
    private final List<String> tables = new ArrayList<>();
    private final byte[] scrap = new byte[1 << 12];
    private long passedOver;

    ZippedTable(InputStream in, ImportLog log) throws IOException {
        // Names that are not marked as UTF-8 may have any bytes.
        this.zip = new ZipInputStream(in, StandardCharsets.ISO_8859_1);
        this.log = log;
        if (!nextTable()) {
            throw log.error(1, "This is a binary zip file that holds no table; read a workbook with Xlsx.read");
        }
    }

    private boolean nextTable() throws IOException {
        for (ZipEntry entry = nextEntry(); entry != null; entry = nextEntry()) {
            String name = entry.getName().replace('\\', '/');
            if (WORKBOOK_PART.matcher(name).matches()) {
                throw log.error(1, "This is not text but a binary workbook; read an xlsx file with Xlsx.read");
            }
            if (!NO_TABLE.matcher(name).matches()) {
                tables.add(ImportLog.quote(name));
                return true;
            }
        }
        return false;
    }

    private @Nullable ZipEntry nextEntry() throws IOException {
        for (int count = zip.read(scrap); count >= 0; count = zip.read(scrap)) {
            passedOver += count;
            log.checkUnpacked((double) passedOver);
        }
        try {
            return zip.getNextEntry();
        } catch (IllegalArgumentException e) {
            throw new ZipException(e.getMessage());
        }
    }

    @Override
    public int read() throws IOException {
        return read(scrap, 0, 1) < 0 ? -1 : scrap[0] & 0xFF;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        int count = zip.read(target, offset, length);
        for (boolean more = count < 0; more; ) {
            more = nextTable() && tables.size() < MOST_NAMED;
        }
        if (tables.size() > 1) {
            throw log.error(
                    0,
                    "The zip file holds several tables, " + (tables.size() == MOST_NAMED ? "such as " : "")
                            + String.join(", ", tables)
                            + "; read one of them by its Path in FileSystems.newFileSystem(zip)");
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
