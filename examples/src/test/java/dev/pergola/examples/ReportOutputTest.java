package dev.pergola.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.LinePlot;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.examples.report.MonthlyReport;
import dev.pergola.io.Records;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.java2d.Format;
import dev.pergola.layout.Figure;
import dev.pergola.report.DataTable;
import dev.pergola.report.PaperSize;
import dev.pergola.report.Report;
import dev.pergola.scene.Color;
import dev.pergola.scene.ShapeNode;
import dev.pergola.testing.Scenes;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.print.PageFormat;
import java.awt.print.Pageable;
import java.awt.print.PrinterException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reports as files and on a printer. */
class ReportOutputTest {
    private static final ChartRenderer RENDERER = ChartRenderer.of(640, 480);
    private static final Figure CHART = LinePlot.of(new double[] {1, 2, 3}, new double[] {2, 5, 4});
    private static final Dataset ORDERS = Records.read(IntStream.range(0, 12)
            .mapToObj(i -> new Order(
                    LocalDate.of(2025, 5, 1 + i / 2),
                    i % 2 == 0 ? "Quay" : "Hill",
                    List.of("Plums", "Limes", "Dates").get(i % 3),
                    i < 5 ? "Early" : "Late",
                    i + 1,
                    2 * i + 5))
            .toList());
    private static final LinePlot LINES =
            LinePlot.of(ORDERS).x("day").y("crates").group("depot");

    private static Dataset rows(int count) {
        return Dataset.builder()
                .categorical(
                        "Name",
                        IntStream.range(0, count).mapToObj(row -> "r" + row).toArray(String[]::new))
                .categorical(
                        "Team",
                        IntStream.range(0, count)
                                .mapToObj(row -> "t" + row / 50)
                                .toArray(String[]::new))
                .continuous("Units", Values.generate(count, row -> row % 7).toArray())
                .build();
    }

    @Test
    void onePictureNeverLosesPagesSilently(@TempDir Path folder) {
        Report report = Report.create().add(DataTable.of(rows(60)));
        for (String name : List.of("r.png", "r.jpg", "r.svg")) {
            assertThrows(IllegalArgumentException.class, () -> RENDERER.save(report, folder.resolve(name)));
            assertFalse(Files.exists(folder.resolve(name)));
        }
        assertEquals(Set.of("pages-dropped"), Scenes.codes(RENDERER.scene(report)));
        assertTrue(RENDERER.strict().bytes(Report.create().add(CHART), Format.PNG).length > 0);
        assertEquals(1, RENDERER.pages(Report.create()).size());
    }

    @Test
    void printsEachPageAtItsTrueSize() throws PrinterException {
        Figure block = (drawing, bounds) -> drawing.add(ShapeNode.of(bounds).fill(Color.BLACK));
        Pageable pages = RENDERER.pageable(
                Report.create().margins(40).paragraph("a").pageBreak().add(block, 200));
        assertEquals(2, pages.getNumberOfPages());
        PageFormat format = pages.getPageFormat(1);
        assertEquals(List.of(480.0, 360.0), List.of(format.getWidth(), format.getHeight()));
        BufferedImage sheet = new BufferedImage(480, 360, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = sheet.createGraphics();
        assertEquals(java.awt.print.Printable.PAGE_EXISTS, pages.getPrintable(1).print(graphics, format, 1));
        assertEquals(
                java.awt.print.Printable.NO_SUCH_PAGE, pages.getPrintable(1).print(graphics, format, 2));
        assertEquals(Color.BLACK.argb(), sheet.getRGB(448, 178));
        assertEquals(Color.WHITE.argb(), sheet.getRGB(452, 178));
        assertEquals(Color.WHITE.argb(), sheet.getRGB(448, 182));
    }

    @Test
    void eachSectionIsPrintedOnItsOwnPaper() {
        Report report = Report.create().section(PaperSize.inches(4, 2)).paragraph("a");
        assertEquals(4 * 96, RENDERER.strict().scene(report).size().width());
        Pageable pages = RENDERER.pageable(Report.create().add(report).paragraph("b"));
        assertEquals(
                List.of(4 * 72.0, 0.75 * 640),
                List.of(
                        pages.getPageFormat(0).getWidth(),
                        pages.getPageFormat(1).getWidth()));
    }

    @Test
    void bookmarksNestAndLeadToTheirPages() throws IOException {
        Report report = Report.create()
                .heading("One")
                .paragraph("a")
                .pageBreak()
                .subheading("Detail")
                .paragraph("b");
        try (PDDocument pdf = Loader.loadPDF(RENDERER.bytes(List.of(CHART, report), Format.PDF))) {
            PDOutlineItem one = pdf.getDocumentCatalog().getDocumentOutline().getFirstChild();
            assertEquals(
                    List.of("One", "Detail"),
                    List.of(one.getTitle(), one.getFirstChild().getTitle()));
            assertEquals(1, pdf.getPages().indexOf(one.findDestinationPage(pdf)));
            assertEquals(2, pdf.getPages().indexOf(one.getFirstChild().findDestinationPage(pdf)));
        }
    }

    @Test
    void theMonthlyExampleListsEveryOrderOfSeptember(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("september.pdf");
        MonthlyReport.main(new String[] {file.toString()});
        List<String[]> orders =
                Files.readAllLines(Path.of("src/main/resources/dev/pergola/examples/report/made-up-orders.csv"))
                        .stream()
                        .map(line -> line.split(",", -1))
                        .filter(cells -> cells[1].startsWith("2025-09"))
                        .toList();
        double sales = orders.stream()
                .mapToDouble(cells -> Double.parseDouble(cells[6].substring(1)))
                .sum();
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            String text = new PDFTextStripper().getText(pdf);
            assertEquals("Sales in September 2025", pdf.getDocumentInformation().getTitle());
            assertEquals(595.3, pdf.getPage(2).getMediaBox().getWidth(), 0.1);
            orders.forEach(cells -> assertTrue(text.contains(cells[0] + " Sep "), cells[0]));
            assertTrue(text.contains(String.format(Locale.US, "$%,.2f", sales)));
        }
        assertTrue(Files.readAllLines(Path.of("src/main/java/dev/pergola/examples/report/MonthlyReport.java"))
                        .size()
                < 85);
    }

    public record Order(LocalDate day, String depot, String fruit, String van, double crates, double ordered) {}

    @Test
    void aReportIsSaved(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("orders.pdf");
        RENDERER.save(
                Report.create().footer("Page {page} of {pages}").add(LINES).add(DataTable.of(ORDERS)), file);
        assertTrue(Files.readString(file, StandardCharsets.ISO_8859_1).startsWith("%PDF-"));
    }

    @Test
    void pagesHaveTheRenderersSizeAndTheirNumbers(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("report.pdf");
        RENDERER.strict()
                .save(
                        Report.create()
                                .footer("Page {page} of {pages}")
                                .add(CHART)
                                .add(DataTable.of(rows(60))),
                        file);
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            assertEquals(480, pdf.getPage(1).getMediaBox().getWidth());
            assertEquals(360, pdf.getPage(1).getMediaBox().getHeight());
            String text = new PDFTextStripper().getText(pdf);
            for (int page = 1; page <= pdf.getNumberOfPages(); page++) {
                assertTrue(text.contains("Page " + page + " of " + pdf.getNumberOfPages()));
            }
            assertEquals(
                    60, Pattern.compile("(?m)^r\\d+ ").matcher(text).results().count());
        }
    }
}
