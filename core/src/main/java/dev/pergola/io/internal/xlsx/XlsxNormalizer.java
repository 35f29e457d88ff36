package dev.pergola.io.internal.xlsx;

import dev.pergola.io.internal.ImportLog;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Copies a workbook into the form that the library reads: without strict namespaces, and with ISO dates as text. */
final class XlsxNormalizer {
    static final String STRICT = "http://purl.oclc.org/ooxml/";

    private static final Pattern STRICT_NAME = Pattern.compile(Pattern.quote(STRICT) + "(\\w++)/");
    private static final Pattern ISO_TYPE = Pattern.compile("(\\st=[\"'])d");
    private static final int BUFFER = 1 << 16;

    private XlsxNormalizer() {}

    /** Takes a workbook that {@link XlsxArchive} has checked. */
    static void copy(Path file, Path target, ImportLog log) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile());
                ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(target)))) {
            out.setLevel(Deflater.BEST_SPEED);
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (XlsxArchive.isXml(entry)) {
                    out.putNextEntry(new ZipEntry(entry.getName()));
                    try (InputStream in = zip.getInputStream(entry)) {
                        mend(in, out, log);
                    }
                }
            }
        } catch (ZipException e) {
            throw XlsxArchive.unreadable(e, log);
        }
    }

    private static void mend(InputStream in, OutputStream out, ImportLog log) throws IOException {
        XmlTags tags = new XmlTags();
        ByteArrayOutputStream mended = new ByteArrayOutputStream();
        byte[] buffer = new byte[BUFFER];
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            log.checkInterrupt();
            for (int i = 0; i < count; i++) {
                if (tags.ends(buffer[i])) {
                    mended.writeBytes(mended(tags).getBytes(StandardCharsets.ISO_8859_1));
                } else if (!tags.isOpen()) {
                    mended.write(buffer[i]);
                }
            }
            mended.writeTo(out);
            mended.reset();
        }
    }

    private static String mended(XmlTags tags) {
        String tag = tags.raw();
        if (tags.isCell("d")) {
            return ISO_TYPE.matcher(tag).replaceFirst("$1str");
        }
        return tag.contains(STRICT)
                ? STRICT_NAME.matcher(tag).replaceAll("http://schemas.openxmlformats.org/$1/2006/")
                : tag;
    }
}
