package dev.pergola.java2d;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.WarningException;
import dev.pergola.canvas.Canvas;
import dev.pergola.charts.BarChart;
import dev.pergola.charts.LinePlot;
import dev.pergola.charts.Sparkline;
import dev.pergola.data.Dataset;
import dev.pergola.label.Label;
import dev.pergola.label.Picture;
import dev.pergola.layout.Figure;
import dev.pergola.report.DataTable;
import dev.pergola.report.Report;
import dev.pergola.scene.Color;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.Role;
import dev.pergola.scene.ShapeNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionGoTo;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageDestination;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;

/** The tags of a PDF, their order, and what the file claims. */
class TaggedPdfTest {
    private static final ChartRenderer RENDERER = ChartRenderer.of(500, 400);
    private static final LinePlot CHART =
            LinePlot.of(new double[] {1, 2, 3}, new double[] {2, 5, 4}).description("Up, then down.");
    private static final Figure BLOT =
            (drawing, bounds) -> drawing.add(ShapeNode.of(bounds).fill(Color.BLACK));

    private static final Figure DIAL = (drawing, bounds) -> {
        BLOT.draw(drawing, bounds);
        Figures.text("12").draw(drawing, bounds);
        drawing.describe("A dial.");
    };

    private static final Dataset SHOPS = Dataset.builder()
            .categorical("Region", "North", "North", "South")
            .categorical("Shop", "Quay", "Hill", "Mill")
            .continuous("May", 1, 2, 3)
            .continuous("June", 4, 5, 6)
            .build();

    private static String tags(Figure... figures) throws IOException {
        return PdfTags.of(RENDERER.bytes(List.of(figures), Format.PDF));
    }

    @Test
    void aChartIsAFigureBetweenItsTitlesAndItsCaption() throws IOException {
        assertEquals(
                "H1[Sales] P[In euros] Figure[Up, then down.] P[Made up]",
                tags(CHART.title("Sales").subtitle("In euros").caption("Made up")));
    }

    @Test
    void facetsAreOneFigureWithTheChartsDescription() throws IOException {
        assertEquals(
                "Figure[By region.]",
                tags(LinePlot.of(SHOPS)
                        .x("May")
                        .y("June")
                        .description("By region.")
                        .facet("Region")));
    }

    @Test
    void eachFigureOfAListStartsItsHeadingsAfresh() throws IOException {
        assertEquals(
                "H1[Year] H2[May] P[Text] H1[Sales] Figure[Up, then down.] Figure[A dial.]",
                tags(Report.create().title("Year").heading("May").paragraph("Text"), CHART.title("Sales"), DIAL));
    }

    @Test
    void headingsNestWithNoLevelSkipped() throws IOException {
        Canvas pair = Canvas.grid(1, 3)
                .put(0, 0, CHART.title("Left"))
                .put(0, 1, Label.of("Note"))
                .put(0, 2, DIAL)
                .title("Pair")
                .caption("Both");
        assertEquals(
                "H1[Year] H2[Early] H2[May] H3[Pair] H4[Left] Figure[Up, then down.] P[Note] Figure[A dial.] P[Both]"
                        + " H3[Alone] Figure[Up, then down.] H3[Detail] P[Text]",
                tags(Report.create()
                        .title("Year")
                        .footer("Page {page}")
                        .watermark("Draft")
                        .subheading("Early")
                        .heading("May")
                        .add(pair, 240)
                        .add(CHART.title("Alone"), 200)
                        .subheading("Detail")
                        .paragraph("Text")));
    }

    @Test
    void aFigureOfYourOwnKeepsItsDescriptionBesideAChart() throws IOException {
        assertEquals(
                "Figure[Up, then down.] Figure[A dial.]",
                tags(Report.create().add(CHART, 150).add(DIAL, 100)));
    }

    @Test
    void aParagraphOverPagesIsOneWithSpacesBetweenItsLines() throws IOException {
        String text = "Pears and plums ripen late. ".repeat(200).strip();
        assertTrue(RENDERER.pages(Report.create().paragraph(text)).size() > 2);
        assertEquals("P[" + text + "]", tags(Report.create().footer("{page}").paragraph(text)));
    }

    @Test
    void listsHaveLabelsAndBodies() throws IOException {
        assertEquals(
                "L[LI[Lbl[•] LBody[Pears]]] L[LI[Lbl[1.] LBody[Pick]] LI[Lbl[2.] LBody[Pack]]]",
                tags(Report.create().bullets("Pears").numbered("Pick", "Pack")));
    }

    @Test
    void aListOverPagesIsOne() throws IOException {
        String item = "Pears and plums ripen late. ".repeat(70).strip();
        assertEquals(
                "L[" + ("LI[Lbl[•] LBody[" + item + "]] ").repeat(3).strip() + "]",
                tags(Report.create().bullets(item, item, item)));
    }

    @Test
    void captionsFollowFiguresAndPrecedeTables() throws IOException {
        assertEquals(
                "Figure[Up, then down.] Caption[Figure 1. Sales] Caption[Table 1. Shops] Table[THead[TR[TH:Column[Shop]]] TBody[TR[TD[Quay]]]]",
                tags(Report.create()
                        .add(CHART, 150)
                        .caption("Sales")
                        .add(DataTable.of(SHOPS.head(1)).columns("Shop"))
                        .caption("Shops")));
    }

    @Test
    void aSpannedCellIsLeftOut() throws IOException {
        assertEquals(
                "H1[Shops] Table[THead[TR[TD:ColSpan=2[] TH:Column:ColSpan=2[Crates]]"
                        + " TR[TH:Column[Region] TH:Column[Shop] TH:Column[May] TH:Column[June]]]"
                        + " TBody[TR[TH:Row:RowSpan=2[North] TD[Quay] TD[1] TD[4]] TR[TD[Hill] TD[2] TD[5]]"
                        + " TR[TH:Row[South] TD[Mill] TD[3] TD[6]]]] P[Made up]",
                tags(DataTable.of(SHOPS)
                        .title("Shops")
                        .caption("Made up")
                        .rowGroups("Region")
                        .mergeGroups()
                        .columnGroup("Crates", "May", "June")));
    }

    @Test
    void aChartInACellIsAFigure() throws IOException {
        assertEquals(
                "Table[THead[TR[TH:Column[Shop] TH:Column[Trend]]] TBody[TR[TD[Quay] TD[Figure[Quay]]]]]",
                tags(DataTable.of(SHOPS.head(1))
                        .columns("Shop")
                        .figures(
                                "Trend",
                                row -> Sparkline.of(new double[] {1, 3, 2}).description("Quay"))));
    }

    @Test
    void aTableOverPagesIsOneWhoseHeaderIsReadOnce() throws IOException {
        String[] names = IntStream.range(0, 60).mapToObj(row -> "r" + row).toArray(String[]::new);
        Dataset rows = Dataset.builder()
                .categorical("Team", Collections.nCopies(60, "Red").toArray(String[]::new))
                .categorical("Name", names)
                .build();
        byte[] file = RENDERER.bytes(Report.create().add(DataTable.of(rows).rowGroups("Team")), Format.PDF);
        assertEquals(
                "Table[THead[TR[TH:Column[Name]]] TBody[TR[TH:Row[Red]] "
                        + Stream.of(names).map(name -> "TR[TD[" + name + "]]").collect(Collectors.joining(" ")) + "]]",
                PdfTags.of(file));
        try (PDDocument pdf = Loader.loadPDF(file)) {
            assertTrue(pdf.getNumberOfPages() > 2);
            assertEquals(pdf.getNumberOfPages(), Documents.count("Name", new PDFTextStripper().getText(pdf)));
        }
    }

    @Test
    void aLinkHoldsItsText() throws IOException {
        assertEquals(
                "P[See Link[the list] today]",
                tags(Label.of("See ")
                        .append("the list", style -> style.link("https://example.com/"))
                        .append(" today")));
    }

    @Test
    void theLinksOfMarksFollowTheirFigure() throws IOException {
        Figure bars = BarChart.of(SHOPS.head(2))
                .category("Shop")
                .value("May")
                .description("Two bars.")
                .link(datum -> "shops/" + datum.row());
        assertTrue(tags(bars).matches("Figure\\[Two bars.]( Link\\[[^]]*(Quay|Hill)[^]]*]){2}"), tags(bars));
    }

    @Test
    void theContentsOfEachReportLeadToItsOwnHeadings() throws IOException {
        Report report =
                Report.create().contents("Inside").pageBreak().heading("May").paragraph("Text");
        assertEquals("H1[Inside] TOC[TOCI[Reference[Link[May 2]]]] H1[May] P[Text]", tags(report));
        try (PDDocument pdf = Loader.loadPDF(RENDERER.bytes(List.of(report, report), Format.PDF))) {
            for (int page : new int[] {0, 2}) {
                List<PDAnnotation> links = pdf.getPage(page).getAnnotations();
                assertFalse(links.isEmpty());
                for (PDAnnotation link : links) {
                    PDActionGoTo jump = (PDActionGoTo) ((PDAnnotationLink) link).getAction();
                    assertEquals(
                            page + 1, pdf.getPages().indexOf(((PDPageDestination) jump.getDestination()).getPage()));
                }
            }
        }
    }

    @Test
    void aLinkThatLeadsNowhereIsAdvice() {
        try (CapturedLog log = new CapturedLog()) {
            RENDERER.strict().bytes(CHART.link(datum -> "#nowhere"), Format.PDF);
            assertTrue(log.messages.toString().matches(".*#nowhere.*advice-link-unresolved.*"), log.messages::toString);
        }
    }

    @Test
    void theFileSaysWhatTheReportIsAbout() throws IOException {
        Report report =
                Report.create().title("Année").author("A & B").subject("Sales").language(Locale.CANADA_FRENCH);
        try (PDDocument pdf = Loader.loadPDF(RENDERER.bytes(report, Format.PDF))) {
            var about = pdf.getDocumentInformation();
            assertEquals(
                    List.of("Année", "A & B", "Sales", "fr-CA"),
                    List.of(
                            about.getTitle(),
                            about.getAuthor(),
                            about.getSubject(),
                            pdf.getDocumentCatalog().getLanguage()));
        }
    }

    @Test
    void onlyAnArchivalRendererClaimsPdfA() {
        assertEquals("UA", claims(RENDERER, CHART, ""));
        assertEquals("UA A", claims(RENDERER.archival(), CHART, ""));
    }

    @Test
    void whatIsNotAccessibleIsAdviceAndNoClaim() {
        ChartRenderer strict = RENDERER.strict().archival();
        Report titled = Report.create().title("Year");
        Picture picture = Picture.of(RENDERER.bytes(BLOT, Format.PNG));
        GroupNode cell = GroupNode.of("", List.of()).role(Role.CELL);
        GroupNode ragged = GroupNode.of(
                        "",
                        List.of(
                                GroupNode.of("", List.of(cell)).role(Role.ROW),
                                GroupNode.of("", List.of(cell, cell)).role(Role.ROW)))
                .role(Role.TABLE);

        assertEquals("A", claims(strict, Label.of("Text"), "no title"));
        assertEquals(
                "A",
                claims(
                        strict,
                        titled.paragraph("a").pageBreak().add(picture),
                        "on page 2 a picture or figure has no description"));
        assertEquals("A", claims(strict, Canvas.grid(1, 2).put(0, 0, DIAL).put(0, 1, BLOT), "has no description"));
        assertEquals("A", claims(strict, titled.add(Figures.of(ragged)), "one cell for every column"));
        assertEquals("UA A", claims(strict, titled.logo(picture).add(CHART.logo(picture)), ""));
    }

    @Test
    void whatIsNotArchivalIsAWarningAndNoClaim() {
        assertEquals("", claims(RENDERER.archival(), CHART.title("\u0378"), "PDF/A-2u: on page 1 no font has a glyph"));
        Figure wordy = CHART.description("long ".repeat(7000));
        assertEquals("UA", claims(RENDERER.archival(), wordy, "32,767 bytes"));
        assertThrows(WarningException.class, () -> RENDERER.archival().strict().bytes(wordy, Format.PDF));
    }

    @Test
    void aPageOfOver200InchesHasLargerUnits() throws IOException {
        try (PDDocument pdf = Loader.loadPDF(RENDERER.size(480, 28_800).bytes(CHART, Format.PDF))) {
            PDPage page = pdf.getPage(0);
            assertTrue(page.getMediaBox().getHeight() <= 14_400);
            assertEquals(300 * 72, page.getUserUnit() * page.getMediaBox().getHeight(), 0.01);
        }
    }

    /** Returns the standards that a file claims, having checked that the log names a cause, or is empty. */
    private static String claims(ChartRenderer renderer, Figure figure, String cause) {
        try (CapturedLog log = new CapturedLog()) {
            String file = new String(renderer.bytes(figure, Format.PDF), StandardCharsets.ISO_8859_1);
            assertTrue(
                    cause.isEmpty()
                            ? log.messages.isEmpty()
                            : log.messages.toString().contains(cause),
                    log.messages::toString);
            return ((file.contains("<pdfuaid:part>") ? "UA" : "") + (file.contains("<pdfaid:part>") ? " A" : ""))
                    .strip();
        }
    }
}
