package dev.pergola.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.java2d.office.OfficeRenderer;
import dev.pergola.layout.Figure;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.namespace.QName;
import org.apache.xmlbeans.SchemaType;
import org.apache.xmlbeans.SchemaTypeLoader;
import org.apache.xmlbeans.XmlCursor;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlException;
import org.apache.xmlbeans.XmlObject;
import org.apache.xmlbeans.XmlOptions;
import org.openxmlformats.schemas.drawingml.x2006.main.CTTable;

/** The parts of an Office file, which are held to their schemas as it is opened. */
final class OfficeParts {
    /** Only {@code poi-ooxml-full} has all that these refer to. */
    private static final SchemaTypeLoader SCHEMAS = CTTable.type.getTypeSystem();

    final byte[] bytes;
    final Map<String, byte[]> parts = new TreeMap<>();

    OfficeParts(byte[] bytes) throws IOException {
        this.bytes = bytes;
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                parts.put(entry.getName(), zip.readAllBytes());
            }
        }
        for (String name : parts.keySet()) {
            if (name.endsWith(".xlsx")) {
                assertEquals(
                        1,
                        new OfficeParts(parts.get(name))
                                .named("xl/worksheets/[^/]*")
                                .size());
            } else if (name.matches("(ppt|word|xl)/.*\\.xml")) {
                assertEquals(List.of(), faults(name), name);
            }
        }
    }

    static OfficeParts deck(OfficeRenderer office, Figure... figures) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        office.writePptx(List.of(figures), out);
        return new OfficeParts(out.toByteArray());
    }

    static OfficeParts word(OfficeRenderer office, Figure... figures) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        office.writeDocx(List.of(figures), out);
        return new OfficeParts(out.toByteArray());
    }

    InputStream stream() {
        return new ByteArrayInputStream(bytes);
    }

    List<String> named(String pattern) {
        return parts.keySet().stream().filter(name -> name.matches(pattern)).toList();
    }

    /** Returns the text of all the parts whose names match, with double quotes throughout. */
    String text(String pattern) {
        return named(pattern).stream()
                .map(name -> new String(parts.get(name), StandardCharsets.UTF_8))
                .collect(Collectors.joining())
                .replace('\'', '"');
    }

    List<String> find(String pattern, String group) {
        return Pattern.compile(group)
                .matcher(text(pattern))
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    private List<String> faults(String name) throws IOException {
        try {
            XmlObject part = XmlObject.Factory.parse(new ByteArrayInputStream(parts.get(name)));
            QName root;
            try (XmlCursor cursor = part.newCursor()) {
                cursor.toFirstChild();
                root = cursor.getName();
            }
            SchemaType type = SCHEMAS.findDocumentType(root);
            if (type == null) {
                return List.of("No schema for " + root);
            }
            part = SCHEMAS.parse(new ByteArrayInputStream(parts.get(name)), type, null);
            List<XmlError> errors = new ArrayList<>();
            part.validate(new XmlOptions().setErrorListener(errors));
            List<String> faults = new ArrayList<>(
                    errors.stream().map(XmlError::getMessage).distinct().toList());
            String relations = text(Pattern.quote(name.replaceFirst("[^/]*$", "_rels/$0.rels")));
            find(Pattern.quote(name), " r:(?:id|embed)=\"([^\"]*)\"").stream()
                    .filter(id -> !relations.contains("Id=\"" + id + "\""))
                    .forEach(id -> faults.add("No relation " + id));
            List<String> ids = find(Pattern.quote(name), "<(?:p:cNvPr|wp:docPr|xdr:cNvPr) id=\"(\\d+)\"");
            if (Set.copyOf(ids).size() < ids.size()) {
                faults.add("Shapes share an id");
            }
            return faults;
        } catch (XmlException e) {
            return List.of(String.valueOf(e.getMessage()));
        }
    }
}
