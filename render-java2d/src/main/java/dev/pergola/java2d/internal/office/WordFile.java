package dev.pergola.java2d.internal.office;

import static dev.pergola.java2d.internal.office.Xml.each;
import static dev.pergola.java2d.internal.office.Xml.hex;
import static dev.pergola.java2d.internal.office.Xml.replace;
import static dev.pergola.java2d.internal.office.Xml.tag;
import static dev.pergola.java2d.internal.office.Xml.twips;
import static dev.pergola.java2d.internal.office.Xml.val;
import static dev.pergola.java2d.internal.office.Xml.when;

import dev.pergola.java2d.internal.office.WordStyles.Style;
import dev.pergola.label.Label;
import dev.pergola.label.internal.Prose;
import dev.pergola.label.internal.Shades;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.Figure;
import dev.pergola.plot.Chart;
import dev.pergola.report.DataTable;
import dev.pergola.report.PaperSize;
import dev.pergola.report.Report;
import dev.pergola.report.internal.document.Block;
import dev.pergola.report.internal.document.Document;
import dev.pergola.report.internal.document.Grid;
import dev.pergola.report.internal.document.ReportAccess;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Size;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.jspecify.annotations.Nullable;

/** Writes figures and reports as a Word file. */
final class WordFile {
    private static final String KEEP = "<w:keepNext/>";

    /** For a paragraph that only ends a table or a section. */
    private static final String THIN = "<w:spacing w:before='0' w:after='0' w:line='%s' w:lineRule='exact'/>";

    private static final Pattern NUMBERED = Pattern.compile("([^0-9]*)([0-9]+)([^0-9]*)");

    private final Job job;
    private final WordStyles styles;
    private final WordText text;
    private final double em;
    private final WordPages pages = new WordPages();

    /** The markup of the body. That of a table of contents can be had only when the pages are counted. */
    private final List<Supplier<String>> body = new ArrayList<>();

    private final Map<String, Integer> pageOfBookmark = new HashMap<>();
    private int lists;
    private int bookmarks;
    private boolean breakBefore;
    private boolean hasContents;

    /** Viewers draw an opaque picture more sharply, but it would hide a watermark. */
    private Color ground = Color.TRANSPARENT;

    private WordFile(Job job, XWPFDocument file) {
        this.job = job;
        styles = new WordStyles(job, true);
        text = new WordText(job, new Part(file.getPackagePart(), 0), styles);
        em = job.theme.font().exactSize();
    }

    static byte[] bytes(Job job, List<? extends Figure> figures) throws IOException {
        try (XWPFDocument file = new XWPFDocument()) {
            return new WordFile(job, file).write(figures, file);
        }
    }

    private byte[] write(List<? extends Figure> figures, XWPFDocument file) throws IOException {
        // Figures that are not reports follow one another, on the same pages.
        List<Document> documents = new ArrayList<>();
        Report loose = null;
        for (int i = 0; i < figures.size(); i++) {
            Figure figure = figures.get(i);
            if (figure instanceof Report report) {
                documents.add(ReportAccess.document(report, job.context));
                continue;
            }
            loose = withFigure(loose == null ? Report.create() : loose, figure);
            if (i + 1 == figures.size() || figures.get(i + 1) instanceof Report) {
                documents.add(ReportAccess.document(loose, job.context));
                loose = null;
            }
        }
        String section = "";
        for (Document document : documents) {
            endSection(section);
            section = document(document);
        }
        Color page = job.theme.backgroundSeen();
        boolean tinted = !page.equals(Color.WHITE);
        replace(
                file.getDocument(),
                when(tinted, "<w:background w:color='" + hex(page) + "'/>")
                        + tag("w:body", each(body, Supplier::get), when(body.isEmpty(), "<w:p/>"), section));
        job.report();
        Document first = documents.get(0);
        text.part
                .add("styles.xml", Part.TYPES + "wordprocessingml.styles+xml", "styles")
                .part()
                .write("w:styles", styles.markup(first.about().language()));
        text.part
                .add("numbering.xml", Part.TYPES + "wordprocessingml.numbering+xml", "numbering")
                .part()
                .write("w:numbering", styles.numbering(lists));
        replace(
                file.getSettings().getCTSettings(),
                when(tinted, "<w:displayBackgroundShape/>")
                        + when(hasContents, val("w:updateFields", true))
                        + tag(
                                "w:compat",
                                "<w:compatSetting w:name='compatibilityMode' w:uri='http://schemas.microsoft.com/office/word' w:val='15'/>"));
        Packages.describe(file, first.title().text(), first.about());
        return Packages.bytes(file);
    }

    private static Report withFigure(Report report, Figure figure) {
        return figure instanceof DataTable || figure instanceof Label
                ? report.add(figure)
                : report.add(new Alone(figure));
    }

    /** A figure that was given outside a report. It has the renderer's size, and is scaled down to fit the page. */
    private record Alone(Figure figure) implements Figure {
        @Override
        public void draw(Drawing drawing, Rect bounds) {
            figure.draw(drawing, bounds);
        }
    }

    /** Adds a document, and returns the properties of its last section. */
    private String document(Document document) {
        ground = document.watermark().isBlank() ? job.source.ground() : Color.TRANSPARENT;
        text.bookmarks.clear();
        for (Block block : document.blocks()) {
            if (block instanceof Block.Heading heading) {
                text.bookmarks.put(heading.anchor(), "_Toc" + (100_000 + ++bookmarks));
            }
        }
        WordPaper paper = paper(document, document.paper());
        titles(document, paper);
        for (Block block : document.blocks()) {
            if (block instanceof Block.Break next && next.paper() != null) {
                // The cover has ended its own section.
                endSection(pages.isEmpty() && !body.isEmpty() ? "" : paper.section(false));
                paper = paper(document, next.paper());
            } else {
                block(block, paper.body);
            }
        }
        return paper.section(false);
    }

    private WordPaper paper(Document document, @Nullable PaperSize size) {
        WordPaper paper = new WordPaper(
                text,
                styles,
                document,
                Objects.requireNonNullElse(size, PaperSize.A4).size());
        pages.height(paper.body.height());
        return paper;
    }

    private void endSection(String properties) {
        if (!properties.isEmpty()) {
            add(text.paragraph(Style.NORMAL, THIN.formatted(20) + properties, ""));
            pages.turn();
        }
        breakBefore = false;
    }

    private void titles(Document document, WordPaper paper) {
        double width = paper.body.width();
        Font font = styles.font(Style.TITLE);
        Prose title = job.prose(document.title()
                .orElse(
                        document.cover() ? font.size(Math.min(3.6 * em, width / 12)) : font,
                        styles.color(Style.TITLE)));
        Prose subtitle = job.prose(document.subtitle()
                .orElse(
                        document.cover() ? job.theme.font().size(1.6 * em) : styles.font(Style.SUBTITLE),
                        styles.color(Style.SUBTITLE)));
        if (document.cover()) {
            String lower = "<w:spacing w:before='0' w:after='" + twips(paper.body.height() / 4) + "'/>";
            add(text.paragraph(Style.FIGURE, lower, paper.logo(text, new Size(width / 3, 5 * em))));
        }
        paragraph(Style.TITLE, "", title, width);
        paragraph(Style.SUBTITLE, "", subtitle, width);
        if (!document.title().isEmpty() || !document.subtitle().isEmpty()) {
            add(text.paragraph(
                    Style.NORMAL,
                    tag("w:pBdr", text.border("top", Pen.of(Shades.accent(job.theme), 2), 1))
                            + THIN.formatted(twips(em)),
                    ""));
            pages.add(em + 3, false);
        }
        if (document.cover()) {
            paragraph(
                    Style.NORMAL,
                    "",
                    job.prose(document.about().author(), styles.font(Style.SUBTITLE), job.theme.textColor()),
                    width);
            endSection(paper.section(true));
        }
    }

    private void block(Block block, Size room) {
        if (block instanceof Block.Heading heading) {
            Style style = heading.level() == 1 ? Style.HEADING1 : Style.HEADING2;
            Prose prose = job.prose(heading.text());
            String name = Objects.requireNonNull(text.bookmarks.get(heading.anchor()));
            String id = name.substring("_Toc".length());
            add(
                    style,
                    "",
                    text.look(prose),
                    "<w:bookmarkStart w:id='" + id + "' w:name='" + name + "'/>" + text.runs(prose.runs(), style)
                            + "<w:bookmarkEnd w:id='" + id + "'/>");
            pages.note(page -> pageOfBookmark.put(name, page));
            pages.add(height(style, prose, room.width()), true);
        } else if (block instanceof Block.Text paragraph) {
            paragraph(Style.NORMAL, "", job.prose(paragraph.text()), room.width());
        } else if (block instanceof Block.Items items) {
            String list = tag("w:numPr", val("w:ilvl", 0), val("w:numId", items.numbered() ? 1 + ++lists : 1));
            items.items()
                    .forEach(item -> paragraph(
                            items.numbered() ? Style.LISTNUMBER : Style.LISTBULLET,
                            list,
                            job.prose(item),
                            room.width() - 2 * em));
        } else if (block instanceof Block.Contents contents) {
            contents(contents, room.width());
        } else if (block instanceof Block.Figures figures) {
            figures(figures.row(), room);
        } else if (block instanceof Block.Table table) {
            table(table, room.width());
        } else if (!pages.isEmpty()) {
            breakBefore = true;
            pages.turn();
        }
    }

    private void contents(Block.Contents contents, double width) {
        paragraph(Style.TOCHEADING, "", job.prose(contents.title()), width);
        // The contents of a report within another are not those that Word would find.
        boolean field = contents.headings().size() == text.bookmarks.size() && bookmarks == text.bookmarks.size();
        hasContents = true;
        String tab = "<w:tabs><w:tab w:val='right' w:leader='dot' w:pos='" + twips(width) + "'/></w:tabs>";
        for (int i = 0; i < contents.headings().size(); i++) {
            Block.Heading heading = contents.headings().get(i);
            Style style = heading.level() == 1 ? Style.TOC1 : Style.TOC2;
            String name = Objects.requireNonNull(text.bookmarks.get(heading.anchor()));
            String start = when(field && i == 0, WordText.fieldStart("TOC \\o \"1-2\" \\h \\z"));
            String end = when(field && i + 1 == contents.headings().size(), WordText.fieldMark("end"));
            body.add(() -> text.paragraph(
                    style,
                    tab,
                    start + "<w:hyperlink w:anchor='" + name + "'>"
                            + WordText.plain(heading.text().text()) + "<w:r><w:tab/></w:r>"
                            + WordText.field(
                                    "PAGEREF " + name + " \\h",
                                    WordText.plain("" + pageOfBookmark.getOrDefault(name, pages.number())))
                            + "</w:hyperlink>" + end));
            pages.add(height(style, job.prose(Label.of(heading.text().text())), width - 3 * em), false);
        }
    }

    private void figures(List<Block.Shown> row, Size room) {
        double gap = 2 * em;
        double width = (room.width() - gap * (row.size() - 1)) / row.size();
        double below = row.stream()
                .mapToDouble(shown -> height(Style.CAPTION, job.prose(shown.caption()), width))
                .max()
                .orElse(0);
        // A heading must find room on the figure's page too.
        double most = Math.max(em, room.height() - below - pages.waiting() - 3 * em);
        if (row.get(0).figure() instanceof Alone alone) {
            Size asked = job.source.size(alone.figure());
            double zoom = Math.min(1, Math.min(width / asked.width(), most / asked.height()));
            add(
                    Style.FIGURE,
                    "",
                    "",
                    text.figure(
                            job.drawn(alone.figure(), job.source.scene(alone.figure(), asked))
                                    .on(ground),
                            zoom));
            pages.add(zoom * asked.height() + em, false);
            return;
        }
        double wanted = Math.min(job.height(row, width), most);
        // A chart of no set height gives up a little, rather than leave the rest of its page empty.
        double free = Math.floor(pages.free() - below - 3 * em);
        boolean gives = row.stream().allMatch(shown -> shown.height() == 0 && shown.figure() instanceof Chart<?>);
        double height = gives && free >= 0.7 * wanted ? Math.min(wanted, free) : wanted;
        List<Scene> scenes = job.row(row, new Size(width, height));
        List<String> cells = new ArrayList<>();
        for (int i = 0; i < row.size(); i++) {
            Block.Shown shown = row.get(i);
            String keep =
                    when(!shown.caption().isEmpty() && row.size() == 1, KEEP) + when(row.size() == 1, pageBreak());
            cells.add(text.paragraph(
                            Style.FIGURE,
                            keep,
                            text.figure(job.drawn(shown.figure(), scenes.get(i)).on(ground), 1))
                    + (shown.caption().isEmpty()
                            ? ""
                            : text.paragraph(
                                    Style.CAPTION,
                                    text.look(job.prose(shown.caption())),
                                    caption(shown.caption(), shown.figure()))));
        }
        pages.add(height + em + below, false);
        if (row.size() == 1) {
            add(cells.get(0));
            return;
        }
        List<Double> widths = IntStream.range(0, row.size())
                .mapToObj(i -> i + 1 < row.size() ? width + gap : width)
                .toList();
        addTable(WordTable.start(widths, 0, 0, job.context.isRightToLeft(), "")
                + tag(
                        "w:tr",
                        "<w:trPr><w:cantSplit/></w:trPr>",
                        each(
                                IntStream.range(0, row.size()).boxed().toList(),
                                i -> tag("w:tc", tag("w:tcPr", WordTable.width("w:tcW", widths.get(i))), cells.get(i))))
                + "</w:tbl>");
        add(text.paragraph(Style.NORMAL, THIN.formatted(20), ""));
    }

    private void table(Block.Table block, double width) {
        WordTable table = WordTable.fitted(block.table(), width, text);
        Grid grid = table.cells().grid;
        if (!block.caption().isEmpty()) {
            add(Style.CAPTION, KEEP, text.look(job.prose(block.caption())), caption(block.caption(), block.table()));
            pages.add(height(Style.CAPTION, job.prose(block.caption()), width), true);
        }
        for (Label label : List.of(grid.title(), grid.subtitle())) {
            if (!label.isEmpty()) {
                add(
                        Style.NORMAL,
                        KEEP,
                        text.look(job.prose(label)),
                        text.runs(job.prose(label).runs(), Style.NORMAL));
                pages.add(height(Style.NORMAL, job.prose(label), width), true);
            }
        }
        addTable(table.markup());
        TableCells cells = table.cells();
        for (int row = 0; row < cells.heights.length; row++) {
            pages.add(table.zoom() * cells.heights[row], cells.staysWithNext(row));
            pages.repeat(row < cells.headerRows ? 0 : table.zoom() * cells.height(0, cells.headerRows));
        }
        pages.repeat(0);
        grid.notes().forEach(note -> paragraph(Style.TABLENOTE, "", job.prose(note), width));
        add(text.paragraph(Style.NORMAL, THIN.formatted(twips(em)), ""));
        pages.add(em, false);
    }

    /** The number of a caption is a field, so that Word counts on when a figure is added. */
    private String caption(Label caption, Figure figure) {
        List<Prose.Run> runs = job.prose(caption).runs();
        Prose.Run lead = runs.get(0);
        Matcher parts = NUMBERED.matcher(lead.text());
        if (!parts.matches()) {
            return text.runs(runs, Style.CAPTION);
        }
        IntFunction<String> part = group ->
                text.run(new Prose.Run(parts.group(group), lead.font(), lead.color(), lead.level(), ""), Style.CAPTION);
        // The numbers of each report start again.
        String instruction = "SEQ " + (figure instanceof DataTable ? "Table" : "Figure")
                + when(parts.group(2).equals("1"), " \\r 1") + " \\* ARABIC";
        // A field takes its look from the runs of its instruction.
        String look = tag("w:rPr", styles.differences(lead.font(), lead.color(), Style.CAPTION));
        return part.apply(1)
                + WordText.fieldStart(instruction).replace("<w:r>", "<w:r>" + look)
                + part.apply(2)
                + WordText.fieldMark("end")
                + part.apply(3)
                + text.runs(runs.subList(1, runs.size()), Style.CAPTION);
    }

    private void paragraph(Style style, String list, Prose prose, double width) {
        if (!prose.text().isBlank()) {
            add(style, "", list + text.look(prose), text.runs(prose.runs(), style));
            pages.flow(height(style, prose, width), style == Style.TOCHEADING);
        }
    }

    private double height(Style style, Prose prose, double width) {
        double lines = new TextLines(prose, width, job.context).height() / TextLines.LEADING;
        return prose.text().isBlank() ? 0 : lines * WordStyles.SINGLE * style.lines + (style.before + style.after) * em;
    }

    /** Adds a paragraph from the properties that come before a page break, and those after. */
    private void add(Style style, String keep, String properties, String content) {
        add(text.paragraph(style, keep + pageBreak() + properties, content));
    }

    private void addTable(String table) {
        add(when(breakBefore, text.paragraph(Style.NORMAL, KEEP + "<w:pageBreakBefore/>" + THIN.formatted(20), ""))
                + table);
        breakBefore = false;
    }

    private String pageBreak() {
        String property = when(breakBefore, "<w:pageBreakBefore/>");
        breakBefore = false;
        return property;
    }

    private void add(String markup) {
        body.add(() -> markup);
    }
}
