package dev.pergola.java2d.internal.office;

import static dev.pergola.java2d.internal.office.Xml.SCHEMAS;
import static dev.pergola.java2d.internal.office.Xml.each;
import static dev.pergola.java2d.internal.office.Xml.emu;
import static dev.pergola.java2d.internal.office.Xml.escaped;
import static dev.pergola.java2d.internal.office.Xml.tag;
import static dev.pergola.java2d.internal.office.Xml.val;
import static dev.pergola.java2d.internal.office.Xml.when;

import dev.pergola.internal.TextDirection;
import dev.pergola.label.internal.Prose;
import dev.pergola.report.internal.chart.NativeChart;
import dev.pergola.scene.Color;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Size;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes the paragraphs, runs, fields and pictures of one part of a Word file. */
final class WordText {
    final Job job;
    final Part part;

    private final WordStyles styles;

    /** The bookmarks that links of {@code #name} lead to. */
    final Map<String, String> bookmarks = new HashMap<>();

    WordText(Job job, Part part, WordStyles styles) {
        this.job = job;
        this.part = part;
        this.styles = styles;
    }

    /** Returns a paragraph in a style, from its own properties in the schema's order, and its content. */
    String paragraph(WordStyles.Style style, String properties, String content) {
        return tag("w:p", tag("w:pPr", styles.reference(style), properties), content);
    }

    /** Returns the properties that a label has of its own, which come last among those of its paragraph. */
    String look(Prose prose) {
        String border = each(List.of("top", "left", "bottom", "right"), side -> border(side, prose.outline(), 4));
        String align = switch (prose.align()) {
            case START -> "";
            case CENTER -> "center";
            case END -> "right";
            case JUSTIFIED -> "both";
        };
        return when(prose.outline().isVisible(), tag("w:pBdr", border))
                + shading(prose.background())
                + when(!align.isEmpty(), val("w:jc", align));
    }

    String border(String side, Pen pen, int space) {
        return "<w:%s w:val='single' w:sz='%s' w:space='%s' w:color='%s'/>"
                .formatted(
                        side, Math.max(2, Math.min(96, Math.round(6 * pen.width()))), space, styles.solid(pen.color()));
    }

    String shading(Color color) {
        return when(color.isVisible(), "<w:shd w:val='clear' w:color='auto' w:fill='" + styles.solid(color) + "'/>");
    }

    String runs(List<Prose.Run> runs, WordStyles.Style style) {
        return each(runs, run -> linked(run.link(), run(run, style)));
    }

    String run(Prose.Run run, WordStyles.Style style) {
        String properties = styles.differences(run.font(), run.color(), style)
                + when(!run.link().isEmpty(), val("w:u", "single"))
                + when(
                        run.level() != Prose.Level.BASELINE,
                        val("w:vertAlign", run.level() == Prose.Level.RAISED ? "superscript" : "subscript"))
                + when(TextDirection.readsFromRight(run.text()), "<w:rtl/>");
        return tag(
                "w:r",
                when(!properties.isEmpty(), tag("w:rPr", properties)),
                run.text().concat("\n").lines().map(WordText::text).collect(Collectors.joining("<w:br/>")));
    }

    String linked(String address, String runs) {
        if (!address.startsWith("#")) {
            return address.isEmpty()
                    ? runs
                    : "<w:hyperlink r:id='" + part.link(address) + "'>" + runs + "</w:hyperlink>";
        }
        String bookmark = bookmarks.get(address.substring(1));
        if (bookmark == null) {
            job.unresolved(address);
            return runs;
        }
        return "<w:hyperlink w:anchor='" + bookmark + "'>" + runs + "</w:hyperlink>";
    }

    static String plain(String text) {
        return tag("w:r", text(text));
    }

    /** Returns a field, with the runs that it shows until Word works it out. */
    static String field(String instruction, String shown) {
        return fieldStart(instruction) + shown + fieldMark("end");
    }

    static String fieldStart(String instruction) {
        return fieldMark("begin") + "<w:r><w:instrText xml:space='preserve'> " + escaped(instruction)
                + " </w:instrText></w:r>" + fieldMark("separate");
    }

    static String fieldMark(String type) {
        return "<w:r><w:fldChar w:fldCharType='" + type + "'/></w:r>";
    }

    /** Returns a run that shows a figure: a native chart, or else a picture. */
    String figure(Job.Drawn figure, double zoom) {
        Size size = new Size(
                zoom * figure.scene().size().width(),
                zoom * figure.scene().size().height());
        int id = part.nextId();
        NativeChart chart = figure.chart();
        String graphic = chart != null
                ? ChartPart.add(part, chart, figure.scene(), zoom)
                : "<a:graphic><a:graphicData uri='" + SCHEMAS + "drawingml/2006/picture'>"
                        + tag(
                                "pic:pic",
                                tag(
                                        "pic:nvPicPr",
                                        "<pic:cNvPr id='0' name='" + figure.name() + "' descr='" + figure.alternative()
                                                + "'/><pic:cNvPicPr/>"),
                                Paints.picture("pic", part.picture(job.png(figure.scene()))),
                                tag("pic:spPr", Paints.transform(Rect.of(size), 0), Paints.RECTANGLE))
                        + "</a:graphicData></a:graphic>";
        return """
                <w:r><w:drawing><wp:inline distT='0' distB='0' distL='0' distR='0'><wp:extent cx='%s' cy='%s'/>
                <wp:docPr id='%s' name='%s' descr='%s'/>%s</wp:inline></w:drawing></w:r>
                """.formatted(emu(size.width()), emu(size.height()), id, figure.name(), figure.alternative(), graphic);
    }

    private static String text(String text) {
        return when(!text.isEmpty(), "<w:t xml:space='preserve'>" + escaped(text) + "</w:t>");
    }
}
