package dev.pergola.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.charts.LinePlot;
import dev.pergola.charts.ScatterPlot;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Exhibit;
import dev.pergola.examples.report.MonthlyReport;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.java2d.Format;
import dev.pergola.label.Label;
import dev.pergola.layout.Figure;
import dev.pergola.report.DataTable;
import dev.pergola.report.PaperSize;
import dev.pergola.report.Report;
import dev.pergola.scene.Color;
import dev.pergola.scene.ShapeNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.verapdf.core.VeraPDFException;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.PDFAParser;
import org.verapdf.pdfa.PDFAValidator;
import org.verapdf.pdfa.flavours.PDFAFlavour;

/** Holds PDF files to PDF/UA-1 and PDF/A-2u, by veraPDF. */
class PdfStandardsTest {
    private static final ChartRenderer RENDERER = ChartRenderer.of(400, 300);
    private static final LinePlot CHART = LinePlot.of(new double[] {1, 2, 3}, new double[] {2, 5, 4});

    @BeforeAll
    static void start() {
        VeraGreenfieldFoundryProvider.initialise();
    }

    static List<Exhibit> exhibits() throws IOException {
        return Exhibit.findAll(Path.of("src/main/java"));
    }

    @ParameterizedTest
    @MethodSource("exhibits")
    void eachExampleConforms(Exhibit exhibit) throws Exception {
        ChartRenderer renderer = exhibit.example().renderer();
        Figure figure = exhibit.example().figure();
        assertEquals(List.of(), broken(renderer.bytes(figure, Format.PDF), PDFAFlavour.PDFUA_1));
        // veraPDF takes seconds over a crowd of stamps, so this time round it is an image.
        byte[] kept = renderer.archival().rasterCrowds().bytes(figure, Format.PDF);
        assertEquals(List.of(), broken(kept, PDFAFlavour.PDFA_2_U, PDFAFlavour.PDFUA_1));
    }

    @Test
    void theMonthlyReportConforms(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("report.pdf");
        MonthlyReport.main(new String[] {file.toString()});
        assertEquals(List.of(), broken(Files.readAllBytes(file), PDFAFlavour.PDFUA_1));
    }

    @Test
    void aReportWithEveryPartConforms() throws Exception {
        Dataset orders = Dataset.builder()
                .categorical(
                        "Region",
                        IntStream.range(0, 50)
                                .mapToObj(row -> "Region " + row / 20)
                                .toArray(String[]::new))
                .categorical(
                        "Shop",
                        IntStream.range(0, 50).mapToObj(row -> "Shop " + row).toArray(String[]::new))
                .continuous("May", new Random(1).doubles(50).toArray())
                .continuous("June", new Random(2).doubles(50).toArray())
                .build();
        DataTable table = DataTable.of(orders)
                .title("Orders")
                .rowGroups("Region")
                .subtotals("May")
                .totals("May")
                .striped()
                .link("Shop", row -> "shops")
                .footnote("Provisional", "June")
                .sparklines("Trend", "May", "June");
        Report report = Report.create()
                .title("Year")
                .author("A & B")
                .subject("Sales")
                .paper(PaperSize.A4)
                .cover()
                .watermark("Draft")
                .header("{title}")
                .footer("{page}")
                .contents()
                .heading("Charts")
                .sideBySide(CHART.title("Left"), CHART)
                .caption("One", "Two")
                .bullets("Pears and plums ripen late. ".repeat(200), "Figs")
                .numbered("Pick", "Pack")
                .paragraph(Label.of("See ")
                        .append("the long list ".repeat(20), style -> style.link("https://example.com/")))
                .section(PaperSize.A4.landscape())
                .subheading("Tables")
                .add(table)
                .caption("Grouped")
                .add(table.mergeGroups())
                .caption("Merged");
        assertConforms(RENDERER, List.of(report, report.language(Locale.GERMANY)));
    }

    @Test
    void anUntitledChartConformsByItsDescription() throws Exception {
        assertConforms(RENDERER, List.of(CHART));
    }

    @Test
    void linksShapedTextCrowdsAndOddTitlesConform() throws Exception {
        double[] noise = new Random(1).doubles(6000).toArray();
        Dataset data = Dataset.builder()
                .continuous("x", noise)
                .continuous("y", new Random(2).doubles(6000).toArray())
                .build();
        assertConforms(
                RENDERER,
                List.of(
                        CHART.title("R&D <net> (\\ 100%s) Größe").link(datum -> "rows/ä " + datum.row()),
                        Label.of("רווח \ufeff 5"),
                        ScatterPlot.of(data).x("x").y("y"),
                        DataTable.of(data.filter(row -> false))));
    }

    @Test
    void aPageOfOver200InchesConforms() throws Exception {
        assertConforms(RENDERER.size(400, 20_000), List.of(CHART));
    }

    @Test
    void aFileThatCannotConformLacksOnlyTheClaimAndWhatWasNamed() throws Exception {
        Figure blot = (drawing, bounds) -> drawing.add(ShapeNode.of(bounds).fill(Color.BLACK));
        byte[] file = RENDERER.archival().bytes(blot, Format.PDF);
        assertEquals(
                List.of("5-1", "7.1-9", "7.3-1"),
                broken(file, PDFAFlavour.PDFUA_1).stream()
                        .map(rule -> rule.split(" ", 2)[0])
                        .toList());
        assertEquals(List.of(), broken(file, PDFAFlavour.PDFA_2_U));
    }

    private static void assertConforms(ChartRenderer renderer, List<? extends Figure> figures) throws Exception {
        assertEquals(List.of(), broken(renderer.bytes(figures, Format.PDF), PDFAFlavour.PDFUA_1));
        assertEquals(
                List.of(),
                broken(renderer.archival().bytes(figures, Format.PDF), PDFAFlavour.PDFA_2_U, PDFAFlavour.PDFUA_1));
    }

    /** Returns the rules that a file breaks. */
    private static List<String> broken(byte[] file, PDFAFlavour... standards) throws IOException, VeraPDFException {
        try (PDFAParser parser =
                        Foundries.defaultInstance().createParser(new ByteArrayInputStream(file), standards[0]);
                PDFAValidator validator = Foundries.defaultInstance().createValidator(List.of(standards))) {
            parser.setFlavours(List.of(standards));
            return validator.validateAll(parser).stream()
                    .flatMap(result -> result.getTestAssertions().stream())
                    .map(failed -> failed.getRuleId().getClause() + "-"
                            + failed.getRuleId().getTestNumber() + " " + failed.getMessage())
                    .distinct()
                    .sorted()
                    .toList();
        }
    }
}
