package consumer;

import dev.pergola.MissingDependencyException;
import dev.pergola.charts.LinePlot;
import dev.pergola.io.Csv;
import dev.pergola.io.Json;
import dev.pergola.io.Xlsx;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.java2d.Format;
import dev.pergola.label.Picture;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;

/** Uses each feature that has a dependency. The argument, plain, optional or office, says which libraries are present. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) throws Exception {
        byte[] csv = "Week,Grade\n1,71\n2,78\n3,84\n".getBytes(StandardCharsets.UTF_8);
        LinePlot plain = LinePlot.of(Csv.read(new ByteArrayInputStream(csv)))
                .x("Week")
                .y("Grade")
                .title("Grades");
        ChartRenderer renderer = ChartRenderer.of(400, 300).strict();
        // A picture needs ImageIO, and Hebrew the JDK's font system.
        LinePlot chart =
                plain.logo(Picture.of(renderer.bytes(plain, Format.JPEG))).caption("\u05e6\u05d9\u05d5\u05df");

        boolean hasLocales = ModuleLayer.boot().findModule("jdk.localedata").isPresent();
        check(renderer.locale(Locale.GERMANY).scene(chart).warnings().isEmpty() == hasLocales, "locale data");

        LinePlot empty = LinePlot.of(Csv.read(new ByteArrayInputStream(csv)).head(0))
                .x("Week")
                .y("Grade");
        String page = ChartRenderer.of(400, 300).locale(Locale.GERMANY).web().html(empty);
        check(page.contains("Keine Daten"), "German words");
        check(renderer.web().html(chart).contains("pergola-tooltip"), "the page's script and styles");

        for (Format format : new Format[] {Format.PNG, Format.JPEG}) {
            check(
                    ImageIO.read(new ByteArrayInputStream(renderer.bytes(chart, format)))
                                    .getWidth()
                            == 400,
                    format.name());
        }
        Map<String, Callable<Boolean>> optional = Map.of(
                "org.apache.pdfbox:pdfbox",
                () -> text(renderer.archival().bytes(chart, Format.PDF)).contains("<pdfaid:part>"),
                "org.apache.poi:poi-ooxml",
                () -> {
                    for (String suffix : new String[] {".pptx", ".docx"}) {
                        Path file = Files.createTempFile("chart", suffix);
                        try {
                            renderer.save(chart, file);
                            check(text(Files.readAllBytes(file)).contains("[Content_Types].xml"), suffix);
                        } finally {
                            Files.delete(file);
                        }
                    }
                    return true;
                },
                "org.dhatim:fastexcel:",
                () -> {
                    ByteArrayOutputStream saved = new ByteArrayOutputStream();
                    Xlsx.write(Csv.read(new ByteArrayInputStream(csv)), saved);
                    return Xlsx.read(new ByteArrayInputStream(saved.toByteArray()))
                                    .rowCount()
                            == 3;
                },
                "com.fasterxml.jackson.core:jackson-core",
                () -> Json.read(new StringReader("[{\"Grade\": 71}]")).rowCount() == 1,
                "org.dhatim:fastexcel-reader",
                () -> Xlsx.read(new ByteArrayInputStream(workbook()))
                                .continuous("Grade")
                                .get(0)
                        == 71);
        boolean plainOnly = arguments[0].equals("plain");
        // JFreeSVG quotes its attributes with apostrophes.
        String svg = text(renderer.bytes(chart, Format.SVG));
        check(svg.contains(">Grades</text>") && svg.contains(" d='") != plainOnly, "SVG");
        for (var feature : optional.entrySet()) {
            boolean present = feature.getKey().contains("poi") ? arguments[0].equals("office") : !plainOnly;
            try {
                check(feature.getValue().call() && present, feature.getKey());
            } catch (MissingDependencyException e) {
                check(!present && e.getMessage().contains(feature.getKey()), e.getMessage());
                boolean inOsgi =
                        Main.class.getClassLoader().getClass().getName().contains("felix");
                check(e.getMessage().contains("OSGi") == inOsgi, e.getMessage());
            }
        }
    }

    private static void check(boolean holds, String what) {
        if (!holds) {
            throw new AssertionError("Unexpected result: " + what);
        }
    }

    private static String text(byte[] file) {
        return new String(file, StandardCharsets.ISO_8859_1);
    }

    /** Returns the smallest workbook that holds one column. */
    private static byte[] workbook() throws IOException {
        String relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType="
                        + "'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/>"
                        + "<Override PartName='/xl/styles.xml' ContentType="
                        + "'application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml'/></Types>",
                "xl/styles.xml",
                "<styleSheet><cellXfs><xf numFmtId='0'/></cellXfs></styleSheet>",
                "xl/workbook.xml",
                "<workbook xmlns:r='" + relations
                        + "'><sheets><sheet name='A' sheetId='1' r:id='s'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='s' Type='" + relations
                        + "/worksheet' Target='a.xml'/></Relationships>",
                "xl/a.xml",
                "<worksheet><sheetData><row r='1'><c r='A1' t='inlineStr'><is><t>Grade</t></is></c></row>"
                        + "<row r='2'><c r='A2'><v>71</v></c></row></sheetData></worksheet>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (var part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
