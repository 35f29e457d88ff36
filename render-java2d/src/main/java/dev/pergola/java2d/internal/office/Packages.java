package dev.pergola.java2d.internal.office;

import dev.pergola.internal.Printable;
import dev.pergola.report.internal.document.Document;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ooxml.POIXMLDocument;
import org.apache.poi.ooxml.POIXMLProperties;

/** Finishes a file, so that the same content always has the same bytes. */
final class Packages {
    private static final LocalDateTime NO_TIME = LocalDateTime.of(1980, 2, 1, 0, 0);

    private Packages() {}

    static void describe(POIXMLDocument file, String title, Document.About about) {
        POIXMLProperties.CoreProperties core = file.getProperties().getCoreProperties();
        core.setTitle(Printable.line(title));
        core.setCreator(Printable.line(about.author()));
        core.setLastModifiedByUser(Printable.line(about.author()));
        core.setSubjectProperty(Printable.line(about.subject()));
        core.getUnderlyingProperties().setLanguageProperty(about.language().toLanguageTag());
    }

    static byte[] bytes(POIXMLDocument file) throws IOException {
        file.getProperties().getCoreProperties().setCreated(Optional.empty());
        file.getProperties().getCoreProperties().setModified(Optional.empty());
        ByteArrayOutputStream dated = new ByteArrayOutputStream();
        file.write(dated);
        ByteArrayOutputStream undated = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(dated.toByteArray()));
                ZipOutputStream out = new ZipOutputStream(undated)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                ZipEntry copy = new ZipEntry(entry.getName());
                copy.setTimeLocal(NO_TIME);
                out.putNextEntry(copy);
                in.transferTo(out);
            }
        }
        return undated.toByteArray();
    }
}
