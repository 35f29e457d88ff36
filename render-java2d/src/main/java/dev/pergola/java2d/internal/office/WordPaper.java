package dev.pergola.java2d.internal.office;

import static dev.pergola.java2d.internal.office.Xml.POINTS_PER_PIXEL;
import static dev.pergola.java2d.internal.office.Xml.each;
import static dev.pergola.java2d.internal.office.Xml.escaped;
import static dev.pergola.java2d.internal.office.Xml.family;
import static dev.pergola.java2d.internal.office.Xml.tag;
import static dev.pergola.java2d.internal.office.Xml.twips;
import static dev.pergola.java2d.internal.office.Xml.when;

import dev.pergola.java2d.internal.office.WordStyles.Style;
import dev.pergola.label.Picture;
import dev.pergola.label.internal.LabelAccess;
import dev.pergola.report.internal.document.Block;
import dev.pergola.report.internal.document.Document;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Font;
import dev.pergola.scene.Insets;
import dev.pergola.scene.Size;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** The pages of one section of a Word file: their size and margins, header, footer, logo and watermark. */
final class WordPaper {
    /** The room for text. */
    final Size body;

    private final WordText main;
    private final WordStyles styles;
    private final Job job;
    private final Document document;
    private final Size sheet;
    private final Insets margins;
    private final double head;
    private final double foot;

    WordPaper(WordText main, WordStyles styles, Document document, Size sheet) {
        this.main = main;
        this.styles = styles;
        this.document = document;
        this.sheet = sheet;
        job = main.job;
        margins = Objects.requireNonNullElse(
                document.margins(), Insets.all(Math.floor(Math.min(sheet.width(), sheet.height()) / 14)));
        double em = job.theme.font().exactSize();
        head = document.logo() != null ? 3.5 * em : document.header().isEmpty() ? 0 : 2.5 * em;
        foot = document.footer().isEmpty() ? 0 : 2.5 * em;
        double width = sheet.width() - margins.left() - margins.right();
        double height = sheet.height() - margins.top() - margins.bottom() - head - foot;
        if (width <= 0 || height <= 0) {
            throw new IllegalArgumentException("The margins " + margins + " leave no room on a page of " + sheet);
        }
        body = new Size(width, height);
    }

    /** Returns a run with the logo, no larger than some room; empty if there is none. */
    String logo(WordText text, Size room) {
        Picture logo = document.logo();
        if (logo == null) {
            return "";
        }
        Size size = LabelAccess.inRole(logo, room, 1).preferredSize(job.context, room);
        return text.figure(job.small(logo.height(size.height()).anchor(Anchor.CENTER), size), 1);
    }

    /** Returns the properties of the section. One without a header of its own would have that of the one before. */
    String section(boolean cover) {
        return tag(
                "w:sectPr",
                reference(
                        "header",
                        "w:hdr",
                        text -> line(
                                text,
                                Style.HEADER,
                                cover ? List.of() : document.header(),
                                cover ? "" : logo(text, logoRoom()),
                                watermark(text))),
                reference(
                        "footer",
                        "w:ftr",
                        text -> line(text, Style.FOOTER, cover ? List.of() : document.footer(), "", "")),
                "<w:pgSz w:w='%s' w:h='%s'%s/>"
                        .formatted(
                                twips(sheet.width()),
                                twips(sheet.height()),
                                when(sheet.width() > sheet.height(), " w:orient='landscape'")),
                "<w:pgMar w:top='%s' w:right='%s' w:bottom='%s' w:left='%s' w:header='%s' w:footer='%s' w:gutter='0'/>"
                        .formatted(
                                twips(margins.top() + head),
                                twips(margins.right()),
                                twips(margins.bottom() + foot),
                                twips(margins.left()),
                                twips(head == 0 ? 0 : margins.top()),
                                twips(foot == 0 ? 0 : margins.bottom())),
                when(job.context.isRightToLeft(), "<w:bidi/>"));
    }

    private Size logoRoom() {
        return new Size(body.width() / 5, 2 * job.theme.font().exactSize());
    }

    private String reference(String kind, String root, Function<WordText, String> content) {
        Part.Child child = main.part.add(kind + "#.xml", Part.TYPES + "wordprocessingml." + kind + "+xml", kind);
        child.part().write(root, content.apply(new WordText(job, child.part(), styles)));
        return "<w:" + kind + "Reference w:type='default' r:id='" + child.id() + "'/>";
    }

    private String line(WordText text, Style style, List<String> texts, String logo, String behind) {
        List<String> filled = texts.stream()
                .map(line -> PageFields.markup(line, document, WordText::plain, field -> switch (field) {
                    case "page" -> WordText.field("PAGE", WordText.plain("1"));
                    case "pages" -> WordText.field("NUMPAGES", WordText.plain("1"));
                    default ->
                        when(
                                document.blocks().stream()
                                        .anyMatch(block ->
                                                block instanceof Block.Heading heading && heading.level() == 1),
                                WordText.field("STYLEREF 1", ""));
                }))
                .toList();
        String tab = "<w:r><w:tab/></w:r>";
        boolean centred = filled.size() == 1;
        String stops = when(centred, "<w:tab w:val='center' w:pos='" + twips(body.width() / 2) + "'/>")
                + "<w:tab w:val='right' w:pos='" + twips(body.width()) + "'/>";
        String start = filled.isEmpty() ? "" : when(centred, tab) + filled.get(0);
        String end = (filled.size() == 2 ? filled.get(1) + when(!logo.isEmpty(), WordText.plain("   ")) : "") + logo;
        return text.paragraph(style, tag("w:tabs", stops), behind + start + when(!end.isEmpty(), tab + end));
    }

    /** This is the shape that Word's own command makes, so that it can replace or remove it. */
    private String watermark(WordText text) {
        if (document.watermark().isBlank()) {
            return "";
        }
        Font font = job.theme.titleFont().bold();
        double shape = job.context.width(document.watermark(), font) / font.exactSize();
        double height = POINTS_PER_PIXEL
                * Math.min(
                        Math.min(body.width(), body.height()) / 5, 0.9 * Math.min(body.width(), body.height()) / shape);
        return """
                <w:r><w:pict><v:shapetype id='_x0000_t136' coordsize='21600,21600' o:spt='136' adj='10800' path='m@7,l@8,m@5,21600l@6,21600e'>
                <v:formulas>%s</v:formulas><v:path textpathok='t'/><v:textpath on='t' fitshape='t'/></v:shapetype>
                <v:shape id='PowerPlusWaterMarkObject%s' type='#_x0000_t136' o:allowincell='f' fillcolor='#%s' stroked='f' \
                style='position:absolute;margin-left:0;margin-top:0;width:%spt;height:%spt;rotation:315;z-index:-251658752;\
                mso-position-horizontal:center;mso-position-horizontal-relative:margin;\
                mso-position-vertical:center;mso-position-vertical-relative:margin'>
                <v:fill opacity='.5'/><v:textpath style='font-family:"%s";font-size:1pt' string='%s'/></v:shape></w:pict></w:r>
                """.formatted(
                        each(
                                List.of(
                                        "sum #0 0 10800",
                                        "prod #0 2 1",
                                        "sum 21600 0 @1",
                                        "sum 0 0 @2",
                                        "sum 21600 0 @3",
                                        "if @0 @3 0",
                                        "if @0 21600 @1",
                                        "if @0 0 @2",
                                        "if @0 @4 21600"),
                                formula -> "<v:f eqn='" + formula + "'/>"),
                        text.part.nextId(),
                        styles.solid(job.theme.textColor().opacity(0.2)),
                        Math.round(shape * height),
                        Math.round(height),
                        family(font),
                        escaped(document.watermark()));
    }
}
