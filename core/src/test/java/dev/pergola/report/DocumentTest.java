package dev.pergola.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.charts.LinePlot;
import dev.pergola.label.Layouts;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.report.internal.document.Block;
import dev.pergola.report.internal.document.Document;
import dev.pergola.report.internal.document.ReportAccess;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class DocumentTest {
    private static final Figure CHART = LinePlot.of(new double[] {1, 2}, new double[] {2, 5});
    private static final DataTable TABLE = DataTable.of(ReportTest.rows(2));

    private static List<String> blocks(Report report, Locale locale) {
        return ReportAccess.document(report, Layouts.CONTEXT.locale(locale)).blocks().stream()
                .map(DocumentTest::brief)
                .toList();
    }

    private static String brief(Block block) {
        if (block instanceof Block.Heading heading) {
            return heading.text() + "#" + heading.anchor();
        }
        if (block instanceof Block.Contents contents) {
            return contents.title() + " "
                    + contents.headings().stream().map(DocumentTest::brief).toList();
        }
        if (block instanceof Block.Figures figures) {
            return figures.row().stream().map(Block.Shown::caption).toList().toString();
        }
        if (block instanceof Block.Table table) {
            return table.caption().text();
        }
        if (block instanceof Block.Break next) {
            return next.paper() == null
                    ? "break"
                    : next.paper().equals(PaperSize.A3) ? "A3" : next.paper().equals(PaperSize.A5) ? "A5" : "?";
        }
        return block instanceof Block.Items items
                ? items.items().toString()
                : ((Block.Text) block).text().text();
    }

    @Test
    void figuresAndTablesAreCountedApartInTheLocalesWords() {
        Report report = Report.create()
                .contents()
                .heading("H")
                .add(CHART)
                .sideBySide(CHART, CHART, TABLE)
                .caption("", "a", "b")
                .add(TABLE)
                .caption("c");
        assertEquals(
                List.of("Contents [H#heading-1]", "H#heading-1", "[]", "[, Figure 1. a, Table 1. b]", "Table 2. c"),
                blocks(report, Locale.US));
        assertEquals(
                "[, Abbildung 1: a, Tabelle 1: b]",
                blocks(report, Locale.GERMANY).get(3));
        assertEquals("Tableau 2. c", blocks(report, Locale.FRANCE).get(4));
        assertEquals(
                "[, Figura 1. a, Tabla 1. b]",
                blocks(report, Locale.forLanguageTag("es")).get(3));
    }

    @Test
    void anAddedReportKeepsItsPartsAndGivesThePaperBack() {
        Report part = Report.create()
                .paper(PaperSize.A3)
                .title("Annex")
                .cover()
                .watermark("Draft")
                .contents("Here")
                .subheading("S")
                .bullets("x")
                .add(CHART)
                .caption("b");
        Report whole = Report.create()
                .paper(PaperSize.A5)
                .contents()
                .add(CHART)
                .caption("a")
                .add(part)
                .paragraph("end")
                .add(Report.create().section(PaperSize.A3));
        assertEquals(
                List.of(
                        "Contents [Annex#heading-1, S#heading-2]",
                        "[Figure 1. a]",
                        "A3",
                        "Annex#heading-1",
                        "Here [S#heading-2]",
                        "S#heading-2",
                        "[x]",
                        "[Figure 2. b]",
                        "A5",
                        "end"),
                blocks(whole, Locale.US));
        assertEquals("Draft", ReportAccess.document(whole, Layouts.CONTEXT).watermark());
    }

    @Test
    void anOpeningSectionIsTheFirstPaper() {
        Document document = ReportAccess.document(
                Report.create().title("T").section(PaperSize.A3).add(CHART), Layouts.CONTEXT);
        assertEquals(PaperSize.A3, document.paper());
        assertEquals(1, document.blocks().size());
    }

    @Test
    void theLanguageIsTheLocaleUnlessItIsSet() {
        Report report = Report.create().author("Ann").subject("Stock");
        LayoutContext french = Layouts.CONTEXT.locale(Locale.FRANCE);
        assertEquals(
                new Document.About("Ann", "Stock", Locale.FRANCE),
                ReportAccess.document(report, french).about());
        assertEquals(
                Locale.ITALY,
                ReportAccess.document(report.language(Locale.ITALY), french)
                        .about()
                        .language());
    }
}
