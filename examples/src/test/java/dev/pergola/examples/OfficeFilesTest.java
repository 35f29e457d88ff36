package dev.pergola.examples;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.TimeLimitException;
import dev.pergola.WarningException;
import dev.pergola.axis.Axis;
import dev.pergola.charts.AreaPlot;
import dev.pergola.charts.BarChart;
import dev.pergola.charts.LinePlot;
import dev.pergola.charts.PieChart;
import dev.pergola.charts.ScatterPlot;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Exhibit;
import dev.pergola.examples.report.MonthlyReport;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.java2d.office.OfficeRenderer;
import dev.pergola.label.Label;
import dev.pergola.layout.Figure;
import dev.pergola.report.DataTable;
import dev.pergola.report.PaperSize;
import dev.pergola.report.Report;
import dev.pergola.style.Theme;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipInputStream;
import org.apache.poi.sl.usermodel.Placeholder;
import org.apache.poi.xslf.usermodel.SlideLayout;
import org.apache.poi.xslf.usermodel.XMLSlideShow;
import org.apache.poi.xslf.usermodel.XSLFChart;
import org.apache.poi.xslf.usermodel.XSLFGraphicFrame;
import org.apache.poi.xslf.usermodel.XSLFGroupShape;
import org.apache.poi.xslf.usermodel.XSLFShape;
import org.apache.poi.xslf.usermodel.XSLFSimpleShape;
import org.apache.poi.xslf.usermodel.XSLFSlide;
import org.apache.poi.xslf.usermodel.XSLFTable;
import org.apache.poi.xslf.usermodel.XSLFTableRow;
import org.apache.poi.xslf.usermodel.XSLFTextBox;
import org.apache.poi.xslf.usermodel.XSLFTextParagraph;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whole PowerPoint and Word files, and figures in files that are open. {@link OfficeParts} validates each. */
class OfficeFilesTest {
    private static final ChartRenderer RENDERER = ChartRenderer.of(800, 450);
    private static final OfficeRenderer OFFICE = OfficeRenderer.of(RENDERER);
    private static final OfficeRenderer STRICT = OfficeRenderer.of(RENDERER.strict());
    private static final Dataset FRUIT = Dataset.builder()
            .categorical("Fruit", "Figs", "Pears", "Plums")
            .continuous("Crates", 10, 40, 20)
            .build();
    private static final BarChart BARS = BarChart.of(FRUIT).category("Fruit").value("Crates");

    @Test
    void theWholeGalleryIsValid() throws IOException {
        List<Figure> figures = new ArrayList<>();
        for (Exhibit exhibit : Exhibit.findAll(Path.of("src/main/java"))) {
            figures.add(exhibit.example().figure());
        }
        OfficeParts deck = OfficeParts.deck(OFFICE.editableCharts(), figures.toArray(Figure[]::new));
        assertTrue(deck.named("ppt/slides/[^/]*").size() >= figures.size());
        assertTrue(deck.named("ppt/charts/[^/]*").size() >= 5);
        // In Word every chart is the same markup round another picture.
        OfficeParts word = OfficeParts.word(
                OFFICE,
                figures.stream()
                        .filter(figure -> figure instanceof DataTable || figure instanceof Report)
                        .toArray(Figure[]::new));
        assertTrue(word.text("word/document.xml").contains("<w:tbl>"));
    }

    @Test
    void theMonthlyReportIsADeckWithRealTitlesAndTables() throws IOException {
        Report report = MonthlyReport.report();
        try (XMLSlideShow show = new XMLSlideShow(OfficeParts.deck(STRICT, report).stream())) {
            assertEquals(
                    16.0 / 9, show.getPageSize().getWidth() / show.getPageSize().getHeight());
            assertEquals(
                    SlideLayout.TITLE, show.getSlides().get(0).getSlideLayout().getType());
            assertEquals(
                    RENDERER.scene(report).title(),
                    show.getSlides().get(0).getPlaceholder(0).getText());
            List<String> titles =
                    show.getSlides().stream().map(XSLFSlide::getTitle).toList();
            for (XSLFTableRow entry : shapes(show, XSLFTable.class).get(0)) {
                assertEquals(
                        String.valueOf(titles.indexOf(entry.getCells().get(0).getText()) + 1),
                        entry.getCells().get(1).getText());
            }
            assertTrue(shapes(show, XSLFTable.class).size() > 2);
            assertAllWithinTheirSlides(show);
        }
        assertTrue(OfficeParts.word(STRICT.editableCharts(), report)
                        .named("word/charts/[^/]*")
                        .size()
                > 0);
    }

    @Test
    void textAndTablesContinueOverSlides() throws IOException {
        String words = IntStream.range(0, 900).mapToObj(i -> "word" + i).collect(Collectors.joining(" "));
        String[] items = IntStream.range(0, 30).mapToObj(i -> "Item " + i).toArray(String[]::new);
        Report report = Report.create()
                .heading("Text")
                .paragraph(words)
                .heading("List")
                .numbered(items)
                .heading("Table")
                .add(DataTable.of(Dataset.builder().categorical("Name", items).build()));
        OfficeParts deck = OfficeParts.deck(STRICT, report);
        try (XMLSlideShow show = new XMLSlideShow(deck.stream())) {
            List<XSLFSlide> text = show.getSlides().stream()
                    .filter(slide -> slide.getTitle().equals("Text"))
                    .toList();
            assertTrue(text.size() > 3);
            assertEquals(
                    words,
                    text.stream()
                            .map(slide -> slide.getPlaceholder(1).getText())
                            .collect(Collectors.joining()));
            for (XSLFSlide slide : show.getSlides().stream()
                    .filter(each -> each.getTitle().equals("List"))
                    .toList()) {
                XSLFTextParagraph first =
                        slide.getPlaceholder(1).getTextParagraphs().get(0);
                assertEquals("Item " + (first.getAutoNumberingStartAt() - 1), first.getText());
            }
            List<String> cells = new ArrayList<>();
            for (XSLFTable table : shapes(show, XSLFTable.class)) {
                assertEquals("Name", table.getCell(0, 0).getText());
                table.getRows().stream()
                        .skip(1)
                        .forEach(row -> cells.add(row.getCells().get(0).getText()));
            }
            assertEquals(List.of(items), cells);
            assertAllWithinTheirSlides(show);
        }
    }

    @Test
    void aChartIsOneGroupOfShapesWithTextAndLinks() throws IOException {
        BarChart chart =
                BARS.title("Harvest").description("Pears lead").link(datum -> "https://example.com/a b/" + datum.row());
        OfficeParts deck = OfficeParts.deck(STRICT, chart);
        try (XMLSlideShow show = new XMLSlideShow(deck.stream())) {
            XSLFSlide slide = show.getSlides().get(0);
            assertEquals("Harvest", slide.getTitle());
            assertEquals(2, slide.getShapes().size());
            List<XSLFShape> parts = shapes(show, XSLFGroupShape.class).get(0).getShapes();
            assertTrue(parts.stream()
                    .anyMatch(part ->
                            part instanceof XSLFTextBox box && box.getText().equals("Plums")));
            List<XSLFShape> bars = parts.stream()
                    .filter(part -> part.getShapeName().equals("Mark"))
                    .toList();
            assertEquals(
                    4,
                    bars.get(1).getAnchor().getHeight()
                            / bars.get(0).getAnchor().getHeight(),
                    0.1);
            assertEquals(
                    "https://example.com/a%20b/2",
                    ((XSLFSimpleShape) bars.get(2)).getHyperlink().getAddress());
        }
        assertTrue(deck.text("ppt/slides/slide1.xml").contains("descr=\"Pears lead\""));
    }

    @Test
    void aCrowdIsOnePicture() throws IOException {
        double[] values = new Random(1).doubles(3000).toArray();
        OfficeParts deck = OfficeParts.deck(
                OFFICE, ScatterPlot.of(values, new Random(2).doubles(3000).toArray()));
        assertEquals(1, deck.find("ppt/slides/slide1.xml", "(<p:pic>)").size());
        assertTrue(deck.find("ppt/slides/slide1.xml", "(<p:sp>)").size() < 100);
    }

    @Test
    void marksAreCutAtAFixedRange() throws IOException {
        LinePlot line =
                LinePlot.of(new double[] {0, 1, 2}, new double[] {0, 1000, 0}).leftAxis(axis -> axis.range(0, 10));
        try (XMLSlideShow show = new XMLSlideShow(OfficeParts.deck(OFFICE, line).stream())) {
            XSLFGroupShape group = shapes(show, XSLFGroupShape.class).get(0);
            assertTrue(group.getShapes().stream()
                    .allMatch(shape -> shape.getAnchor().getMinY() >= 0));
        }
    }

    @Test
    void aWordFileHasStylesListsFieldsAndSections() throws IOException {
        Report report = Report.create()
                .title("Harvest")
                .author("Ann")
                .subject("Fruit")
                .language(Locale.UK)
                .cover()
                .watermark("Draft")
                .header("{title}", "{heading}")
                .footer("Page {page} of {pages}")
                .contents()
                .heading("One")
                .paragraph(Label.of("See ").append("this", run -> run.link("https://example.com/")))
                .numbered("a", "b")
                .numbered("c")
                .add(BARS.description("Pears lead"), 200)
                .caption("Crates")
                .section(PaperSize.A5.landscape())
                .subheading("Two")
                .add(DataTable.of(FRUIT).totals());
        OfficeParts word = OfficeParts.word(STRICT, report);
        try (XWPFDocument document = new XWPFDocument(word.stream())) {
            Map<String, XWPFParagraph> byText = new HashMap<>();
            document.getParagraphs().forEach(paragraph -> byText.put(paragraph.getText(), paragraph));
            assertEquals(
                    "heading 1",
                    document.getStyles().getStyle(byText.get("One").getStyle()).getName());
            assertEquals(
                    "heading 2",
                    document.getStyles().getStyle(byText.get("Two").getStyle()).getName());
            assertEquals("TOC1", byText.get("One\t2").getStyle());
            assertEquals("TOC2", byText.get("Two\t3").getStyle());
            assertEquals("decimal", byText.get("a").getNumFmt());
            assertEquals(byText.get("a").getNumID(), byText.get("b").getNumID());
            assertFalse(byText.get("a").getNumID().equals(byText.get("c").getNumID()));
            assertEquals("Caption", byText.get("Figure 1. Crates").getStyle());
            XWPFTable table = document.getTables().get(0);
            assertTrue(table.getRow(0).isRepeatHeader());
            assertEquals("70", table.getRow(4).getCell(1).getText());
            assertEquals("https://example.com/", document.getHyperlinks()[0].getURL());
            assertEquals("Ann", document.getProperties().getCoreProperties().getCreator());
            assertEquals("Fruit", document.getProperties().getCoreProperties().getSubject());
        }
        // A4 twice, and then A5 on its side, in twentieths of a point.
        assertEquals(
                List.of(297, 297, 148),
                word.find("word/document.xml", "<w:pgSz w:w=\"\\d+\" w:h=\"(\\d+)").stream()
                        .map(twips -> (int) Math.round(Integer.parseInt(twips) * 25.4 / 1440))
                        .toList());
        assertTrue(word.text("word/document.xml").contains("descr=\"Pears lead\""));
        assertTrue(word.text("word/document.xml").contains("TOC \\o"));
        assertEquals(List.of("PAGE", "NUMPAGES"), word.find("word/footer2.xml", "instrText[^>]*> (\\w+)"));
        assertEquals(List.of("Draft", "Draft", "Draft"), word.find("word/header.*", "string=\"(\\w+)"));
        assertTrue(word.text("word/styles.xml").contains("en-GB"));
        assertTrue(OfficeParts.deck(STRICT, report).text("ppt/slideMasters/.*").contains(">Draft<"));
    }

    @Test
    void anEditableChartHasItsDataBehindItAndTextStaysText() throws Exception {
        Dataset data = Dataset.builder()
                .categorical("Name", "=1+1", "a<b&\u0001", "=1+1", "_x0041_")
                .continuous("Crates", 1, 20, 4, 3)
                .build();
        OfficeParts deck = OfficeParts.deck(
                OFFICE.editableCharts(),
                BarChart.of(data).category("Name").value("Crates").sorted());
        try (XMLSlideShow show = new XMLSlideShow(deck.stream())) {
            XSLFChart chart = shapes(show, XSLFGraphicFrame.class).get(0).getChart();
            XSSFSheet sheet = chart.getWorkbook().getSheetAt(0);
            List<String> cells = new ArrayList<>();
            sheet.forEach(row -> row.forEach(cell -> cells.add(cell.getCellType() + " " + cell)));
            assertEquals(
                    List.of(
                            "STRING Name",
                            "STRING Crates",
                            "STRING a<b&\ufffd",
                            "NUMERIC 20.0",
                            "STRING =1+1",
                            "NUMERIC 5.0",
                            "STRING _x0041_",
                            "NUMERIC 3.0"),
                    cells);
        }
        assertEquals(
                List.of("Sheet1!$B$1", "Sheet1!$A$2:$A$4", "Sheet1!$B$2:$B$4"),
                deck.find("ppt/charts/[^/]*", "<c:f>(.*?)<"));
        assertTrue(deck.text("ppt/charts/[^/]*")
                .contains(Theme.LIGHT.palette().color(0).toString().substring(1).toUpperCase(Locale.ROOT)));
    }

    @Test
    void eachKindOfEditableChartIsValid() throws IOException {
        Dataset days = Dataset.builder()
                .dates("Day", LocalDate.of(2025, 1, 1), LocalDate.of(2025, 1, 2), LocalDate.of(2025, 1, 9))
                .continuous("A", 1, 2, 3)
                .continuous("B", 5, 40, 600)
                .build();
        PieChart pie = PieChart.of(FRUIT).category("Fruit").value("Crates");
        OfficeParts word = OfficeParts.word(
                OFFICE.editableCharts(),
                BARS.valueLabels().highlight("Figs").title("Bars").caption("Made up"),
                LinePlot.of(days).x("Day").y("A", "B").markers(),
                AreaPlot.of(days).x("Day").y("A", "B").stacked(),
                pie,
                pie.donut("All"),
                ScatterPlot.of(days).x("A").y("B").leftAxis(Axis::log));
        assertEquals(
                List.of("bar", "line", "area", "pie", "doughnut", "scatter"),
                word.find("word/charts/[^/]*", "<c:(\\w+)Chart>"));
    }

    @Test
    void figuresGoIntoFilesThatAreOpen() throws IOException {
        for (OfficeRenderer office : List.of(STRICT, STRICT.editableCharts())) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            try (XMLSlideShow show = new XMLSlideShow()) {
                XSLFSlide slide =
                        show.createSlide(show.getSlideMasters().get(0).getLayout(SlideLayout.TITLE_AND_CONTENT));
                Rectangle2D place = slide.getPlaceholder(1).getAnchor();
                office.add(BARS, slide.getPlaceholder(1));
                office.add(DataTable.of(FRUIT), slide, new Rectangle2D.Double(10, 10, 300, 100));
                slide.createTextBox();
                assertEquals(4, slide.getShapes().size());
                assertEquals(place, slide.getShapes().get(1).getAnchor());
                assertEquals(
                        "Pears",
                        ((XSLFTable) slide.getShapes().get(2)).getCell(2, 0).getText());
                show.write(out);
            }
            OfficeParts deck = new OfficeParts(out.toByteArray());
            out.reset();
            try (XWPFDocument document = new XWPFDocument()) {
                office.add(BARS, document);
                office.add(DataTable.of(FRUIT).bars("Crates").title("Fruit"), document);
                office.add(BARS, document.createParagraph());
                assertEquals(
                        "Pears",
                        document.getTables().get(0).getRow(2).getCell(0).getText());
                document.write(out);
            }
            assertEquals(
                    5,
                    new OfficeParts(out.toByteArray())
                            .find("word/document.xml", "(<wp:inline)")
                            .size());
            out.reset();
            try (XSSFWorkbook book = new XSSFWorkbook()) {
                office.add(BARS, book.createSheet("Mine"), "E2");
                assertEquals(1 + deck.named("ppt/charts/[^/]*").size(), book.getNumberOfSheets());
                assertThrows(IllegalArgumentException.class, () -> office.add(BARS, book.getSheetAt(0), "2E"));
                assertThrows(
                        IllegalArgumentException.class, () -> office.add(Report.create(), book.getSheetAt(0), "A1"));
                book.write(out);
            }
            assertEquals(
                    List.of("4", "1"),
                    new OfficeParts(out.toByteArray()).find("xl/drawings/drawing1.xml", "<xdr:(?:col|row)>(\\d+)"));
        }
    }

    @Test
    void theTimeLimitHolds() {
        assertThrows(
                TimeLimitException.class,
                () -> OfficeParts.deck(OfficeRenderer.of(RENDERER.timeLimit(Duration.ofNanos(1))), Label.of("Text")));
    }

    @Test
    void awkwardContentStillGivesValidFiles() throws IOException {
        String odd = "<&'\">\u0000\ud800 %s {page} \u05d0\u05d1";
        DataTable wide = DataTable.of(Dataset.builder()
                        .categorical(odd, "x".repeat(3000), "word ".repeat(900))
                        .build())
                .title(odd);
        Report report = Report.create()
                .title(odd)
                .author(odd)
                .watermark(odd)
                .header(odd)
                .footer(odd, "")
                .contents()
                .heading(odd)
                .heading("")
                .paragraph(Label.of(odd + "\n\n")
                        .append("a", run -> run.link("https://example.com/%zz|\u00e9#a#b"))
                        .append("b", run -> run.link("#nowhere")))
                .add(wide)
                .add(DataTable.of(FRUIT.head(0)))
                .add(BarChart.of(FRUIT.head(0)).category("Fruit"))
                .add(BARS.title(odd), 5000)
                .pageBreak()
                .bullets(odd);
        for (Locale locale : List.of(Locale.US, Locale.forLanguageTag("ar-EG"))) {
            OfficeRenderer office = OfficeRenderer.of(RENDERER.locale(locale)).editableCharts();
            for (OfficeParts file : List.of(
                    OfficeParts.deck(office, report, BARS, Report.create()),
                    OfficeParts.word(office, report, BARS, Report.create()))) {
                assertTrue(file.text(".*\\.rels").contains("https://example.com/%25zz%7C%C3%A9#a%23b"));
            }
        }
    }

    @Test
    void aStrictRendererLeavesTheSlideAsItWas() throws IOException {
        try (XMLSlideShow show = new XMLSlideShow()) {
            XSLFSlide slide = show.createSlide();
            assertThrows(
                    WarningException.class,
                    () -> STRICT.add(
                            BARS.leftAxis(axis -> axis.max(15)), slide, new Rectangle2D.Double(0, 0, 400, 300)));
            assertEquals(List.of(), slide.getShapes());
        }
    }

    @Test
    void savingGoesByTheExtensionAndHasNoTimeInIt(@TempDir Path folder) throws IOException {
        RENDERER.save(List.of(BARS, BARS), folder.resolve("a.PPTX"));
        RENDERER.save(BARS, folder.resolve("a.docx"));
        assertArrayEquals(OfficeParts.deck(OFFICE, BARS, BARS).bytes, Files.readAllBytes(folder.resolve("a.PPTX")));
        assertArrayEquals(OfficeParts.word(OFFICE, BARS).bytes, Files.readAllBytes(folder.resolve("a.docx")));
        OfficeParts word = OfficeParts.word(OFFICE.editableCharts(), BARS);
        for (OfficeParts file : List.of(
                word,
                OfficeParts.deck(OFFICE, BARS),
                new OfficeParts(word.parts.get("word/embeddings/figure1.xlsx")))) {
            assertEquals(List.of(), file.find("docProps/core.xml", "<dcterms:(\\w+)"));
            try (ZipInputStream zip = new ZipInputStream(file.stream())) {
                assertEquals(1980, zip.getNextEntry().getTimeLocal().getYear());
            }
        }
        assertThrows(IllegalArgumentException.class, () -> OFFICE.save(BARS, folder.resolve("a.png")));
    }

    @Test
    void withoutPoiTheRendererLoadsAndNamesTheDependency(@TempDir Path folder) throws Exception {
        try (URLClassLoader bare = without("poi|xmlbeans")) {
            Class<?> type = bare.loadClass(ChartRenderer.class.getName());
            assertTrue(type.getDeclaredMethods().length > 0);
            Object renderer = type.getMethod("of", int.class, int.class).invoke(null, 400, 300);
            Object report =
                    bare.loadClass(Report.class.getName()).getMethod("create").invoke(null);
            Throwable fault = assertThrows(
                            ReflectiveOperationException.class,
                            () -> type.getMethod("save", List.class, Path.class)
                                    .invoke(renderer, List.of(report), folder.resolve("a.docx")))
                    .getCause();
            assertTrue(fault.getMessage().contains("org.apache.poi:poi-ooxml"), fault.toString());
        }
    }

    @Test
    void theSchemasThatComeWithPoiAreEnough() throws Exception {
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader lite = without("poi-ooxml-full")) {
            Thread.currentThread().setContextClassLoader(lite);
            assertEquals(
                    3,
                    ((Callable<?>) lite.loadClass(EveryCall.class.getName())
                                    .getConstructor()
                                    .newInstance())
                            .call());
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    /** Returns the number of things that it has added to a slide, a document and a sheet. */
    public static final class EveryCall implements Callable<Integer> {
        @Override
        public Integer call() throws IOException {
            OfficeRenderer office = OFFICE.editableCharts();
            Report report = Report.create()
                    .title("All")
                    .watermark("Draft")
                    .contents()
                    .heading("One")
                    .add(BARS)
                    .add(DataTable.of(FRUIT));
            office.writePptx(report, OutputStream.nullOutputStream());
            office.writeDocx(report, OutputStream.nullOutputStream());
            try (XMLSlideShow show = new XMLSlideShow();
                    XWPFDocument document = new XWPFDocument(bytes(report));
                    XSSFWorkbook book = new XSSFWorkbook()) {
                office.add(DataTable.of(FRUIT), show.createSlide(), new Rectangle2D.Double(0, 0, 400, 300));
                office.add(BARS, document);
                office.add(DataTable.of(FRUIT), document);
                office.add(BARS, book.createSheet(), "A1");
                return show.getSlides().get(0).getShapes().size()
                        + (document.getTables().size() - 1)
                        + book.getSheetAt(0).getDrawingPatriarch().getShapes().size();
            }
        }
    }

    private static InputStream bytes(Report report) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        OFFICE.writeDocx(report, out);
        return new ByteArrayInputStream(out.toByteArray());
    }

    /** Returns a loader of the class path without the JARs whose names start in some way. */
    private static URLClassLoader without(String names) throws IOException {
        List<URL> path = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            if (!Path.of(entry).getFileName().toString().matches("(" + names + ").*\\.jar")) {
                path.add(Path.of(entry).toUri().toURL());
            }
        }
        return new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }

    private static void assertAllWithinTheirSlides(XMLSlideShow show) {
        for (XSLFShape shape : shapes(show, XSLFShape.class)) {
            boolean footer =
                    shape.getPlaceholder() == Placeholder.FOOTER || shape.getPlaceholder() == Placeholder.SLIDE_NUMBER;
            assertTrue(
                    new Rectangle2D.Double(0, 0, 960, footer ? 540 : 500).contains(shape.getAnchor()),
                    shape.getShapeName() + shape.getAnchor());
        }
    }

    private static <T> List<T> shapes(XMLSlideShow show, Class<T> type) {
        return show.getSlides().stream()
                .flatMap(slide -> slide.getShapes().stream())
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }
}
