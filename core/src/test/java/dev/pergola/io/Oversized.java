package dev.pergola.io;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pergola.data.Dataset;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Reads and shapes what cannot fit, in a JVM of its own for {@link SmallHeapTest}, and prints a line for each. */
final class Oversized {
    private static final int ENDLESS = Integer.MAX_VALUE;
    private static final String LONG = "x".repeat(999_000);
    private static final String CELL = "<c t='s'><v>0</v></c>";

    private final Path file;

    private Oversized(Path file) {
        this.file = file;
    }

    /** Takes a folder to write in. */
    public static void main(String[] args) throws IOException {
        Oversized cases = new Oversized(Path.of(args[0], "upload"));
        cases.text();
        json();
        cases.workbooks();
        shapes();
    }

    private void text() throws IOException {
        try (Writer out = new OutputStreamWriter(new GZIPOutputStream(Files.newOutputStream(file)), UTF_8)) {
            String row = ("x".repeat(9000) + ",").repeat(100) + "\n";
            for (int i = 0; i < 200; i++) {
                out.write(row);
            }
        }
        ImportInfo upload =
                ImportInfo.create().limits(l -> l.rows(100_000).columns(200).cellLength(10_000));
        attempt("packed long cells", () -> Csv.read(file, upload));
        csv("longest cells", "a\n", i -> LONG + "\n", 40);
        csv("long comments", "", i -> "# " + LONG.substring(99_000) + "\n", 200);
        csv("padded rows", "a,b\n" + "1,2\n".repeat(300), i -> "1," + " ".repeat(900_000) + "2\n", 200);
        csv("distinct texts", "a\n", i -> "t" + i + "\n", 3_000_000);
        String remark = "some words of a remark ".repeat(9);
        csv("endless remarks", "a,n\n", i -> remark + i + ",1\n", ENDLESS);
        csv("remarks that just fit", "a,n\n", i -> remark + i + ",1\n", 215_000);
        csv("wide rows", "c,".repeat(19_000) + "c\n", i -> "1.5,".repeat(19_000) + "1\n", ENDLESS);
        attempt(
                "spanning header",
                () -> Csv.read(
                        text(LONG + "\n", i -> i < 5000 ? "c" + i + "," : "\n" + "1,".repeat(5000), 5010),
                        ImportInfo.create().headerLine(1).headerRows(2).separator(',')));
        attempt(
                "kept warnings",
                () -> Csv.read(
                        text("a,b\n" + "1,2\n".repeat(300), i -> "a,b\n", ENDLESS),
                        ImportInfo.create().limits(l -> l.warnings(ENDLESS))));
    }

    private static void json() {
        attempt("json texts", () -> Json.read(text("[", i -> "{\"a\":\"" + i + LONG + "\"},", ENDLESS)));
        attempt("sparse json", () -> Json.read(text("[", i -> "{\"k" + i % 15_000 + "\":1},", ENDLESS)));
        String fields = String.join(
                "", IntStream.range(0, 2000).mapToObj(i -> "\"f" + i + "\":1,").toList());
        attempt(
                "unrolled json",
                () -> Json.read(
                        text("[{" + fields + "\"items\":[", i -> "1,", ENDLESS),
                        ImportInfo.create().pointer("/*/items")));
        attempt(
                "empty pages",
                () -> Json.read(
                        text("[", i -> "[],".repeat(1000), ENDLESS),
                        ImportInfo.create().pointer("/*/*")));
    }

    private void workbooks() throws IOException {
        String last = "<row r='1'><c r='A1' t='s'><v>3999999</v></c></row>";
        xlsx("shared strings", UTF_8, i -> "<si><t>a</t></si>".repeat(1000), 4000, last);
        xlsx("shared strings in UTF-16", UTF_16, i -> "<si/>".repeat(1000), 4000, last);
        String first = "<row r='1'>" + CELL + "</row>";
        xlsx("rich text", UTF_8, i -> i == 0 ? "<si>" : i == 40 ? "</si>" : "<r><t>" + LONG + "</t></r>", 41, first);
        xlsx(
                "one string in every cell",
                UTF_8,
                i -> "<si><t>" + LONG + "</t></si>",
                1,
                "<row r='1'>" + CELL.repeat(10_000) + "</row>");
        xlsx("endless sheet row", UTF_8, i -> "<si/>", 1, "<row r='1'>" + "<c/>".repeat(3_000_000) + "</row>");
        xlsx("spaced type", UTF_8, i -> "<si/>".repeat(1000), 4000, last.replace("t='s'", "t = 's'"));
        xlsx(
                "first of many shared strings",
                UTF_8,
                i -> "<si><t>a</t></si>".repeat(1000),
                4000,
                first + "<row r='2'><c><v>3999999</v></c></row>");
        xlsx("small workbook", UTF_8, i -> "<si><t>a</t></si>", 1, first + "<row r='2'><c><v>1</v></c></row>");
        try (InputStream in = Files.newInputStream(file)) {
            attempt("no temporary folder", () -> Xlsx.read(in));
        }
    }

    private static void shapes() {
        Dataset names = Dataset.builder()
                .continuous("n", IntStream.range(0, 10_000).asDoubleStream().toArray())
                .build()
                .deriveCategorical("name", row -> "c" + row.index())
                .derive("v", row -> 1);
        attempt("pivotWider", () -> names.pivotWider("name", "v"));
        Dataset wide = names.head(3000).derive("n", row -> 1).pivotWider("name", "v");
        Dataset ones = names.derive("n", row -> 1);
        attempt("join", () -> ones.join(wide, "n"));
        attempt("append", () -> ones.append(wide));
        List<String> half = IntStream.range(0, 1500).mapToObj(i -> "c" + i).toList();
        attempt("pivotLonger", () -> wide.rows(new int[20]).pivotLonger(half, "name", "v"));
        String list = "a;".repeat(10_000);
        attempt("splitCells", () -> names.deriveCategorical("name", row -> list).splitCells("name", ";"));
        Dataset days = names.head(30)
                .deriveCategorical("name", row -> "g" + row.index() % 3)
                .deriveDates(
                        "day",
                        row -> Optional.of(LocalDate.of(row.index() == 0 ? 9999 : 2025, 1, 1 + row.index() / 3)
                                .atStartOfDay()));
        attempt("fillAbsent", () -> days.along("day").by("name").fillAbsent(0));
    }

    private static Reader text(String start, IntFunction<String> piece, int pieces) {
        return new SmallHeap.Generated(start, piece, pieces);
    }

    private static void csv(String name, String start, IntFunction<String> piece, int pieces) {
        attempt(name, () -> Csv.read(text(start, piece, pieces)));
    }

    private void xlsx(String name, Charset charset, IntFunction<String> strings, int pieces, String rows)
            throws IOException {
        String types = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.setLevel(Deflater.BEST_SPEED);
            part(
                    zip,
                    "[Content_Types].xml",
                    "<Types><Override PartName='/xl/workbook.xml' ContentType='" + types
                            + "sheet.main+xml'/><Override PartName='/xl/texts' ContentType='" + types
                            + "sharedStrings+xml'/></Types>");
            part(
                    zip,
                    "xl/workbook.xml",
                    "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>"
                            + "<sheets><sheet name='Data' sheetId='1' r:id='a'/></sheets></workbook>");
            part(
                    zip,
                    "xl/_rels/workbook.xml.rels",
                    "<Relationships><Relationship Id='a' Target='sheet.xml'/></Relationships>");
            part(zip, "xl/sheet.xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
            zip.putNextEntry(new ZipEntry("xl/texts"));
            Writer out = new BufferedWriter(new OutputStreamWriter(zip, charset));
            out.write("<sst>");
            for (int i = 0; i < pieces; i++) {
                out.write(strings.apply(i));
            }
            out.append("</sst>").flush();
        }
        attempt(name, () -> Xlsx.read(file));
    }

    private static void part(ZipOutputStream zip, String name, String xml) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(xml.getBytes(UTF_8));
    }

    private static void attempt(String name, Callable<Dataset> call) {
        try {
            System.out.println(name + ": " + call.call().rowCount() + " rows");
        } catch (Exception | OutOfMemoryError e) {
            System.out.println(name + ": " + e);
        }
    }
}
