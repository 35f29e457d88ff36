package dev.pergola.java2d.internal.office;

import static dev.pergola.java2d.internal.office.Xml.POINTS_PER_PIXEL;
import static dev.pergola.java2d.internal.office.Xml.each;
import static dev.pergola.java2d.internal.office.Xml.family;
import static dev.pergola.java2d.internal.office.Xml.hex;
import static dev.pergola.java2d.internal.office.Xml.tag;
import static dev.pergola.java2d.internal.office.Xml.twips;
import static dev.pergola.java2d.internal.office.Xml.val;
import static dev.pergola.java2d.internal.office.Xml.when;

import dev.pergola.label.internal.Shades;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import dev.pergola.style.Theme;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The styles of a Word file, under Word's own names. In a file of the application's there are none of ours. */
final class WordStyles {
    /** The height of a single-spaced line of Arial, in font sizes. */
    static final double SINGLE = 1.15;

    /** A style of paragraphs, with its spacing in sizes of the theme's font, and the height of its lines in single ones. */
    enum Style {
        NORMAL("Normal", 0, 0.75, 1.15),
        TITLE("Title", 0, 0.4, 1),
        SUBTITLE("Subtitle", 0, 0.75, 1),
        HEADING1("heading 1", 1.6, 0.6, 1),
        HEADING2("heading 2", 1.1, 0.4, 1),
        TOCHEADING("TOC Heading", 1.6, 0.6, 1),
        TOC1("toc 1", 0, 0.45, 1),
        TOC2("toc 2", 0, 0.45, 1),
        LISTBULLET("List Bullet", 0, 0.35, 1.15),
        LISTNUMBER("List Number", 0, 0.35, 1.15),
        CAPTION("caption", 0.5, 0.75, 1),
        FIGURE("Figure", 0.75, 0.25, 1),
        TABLETEXT("Table Text", 0, 0, 1),
        TABLENOTE("Table Note", 0.4, 0, 1),
        HEADER("header", 0, 0, 1),
        FOOTER("footer", 0, 0, 1);

        final String label;
        final double before;
        final double after;
        final double lines;

        Style(String label, double before, double after, double lines) {
            this.label = label;
            this.before = before;
            this.after = after;
            this.lines = lines;
        }

        /** Returns the id that Word gives the style, such as "Heading1". */
        String id() {
            return label.startsWith("toc")
                    ? name()
                    : Character.toUpperCase(label.charAt(0))
                            + label.substring(1).replace(" ", "");
        }
    }

    private final Job job;
    private final Theme theme;
    private final boolean own;

    WordStyles(Job job, boolean own) {
        this.job = job;
        this.own = own;
        theme = job.theme;
    }

    Font font(Style style) {
        double em = theme.font().exactSize();
        return switch (style) {
            case TITLE -> theme.titleFont().size(2.3 * em);
            case SUBTITLE -> theme.font().size(1.25 * em);
            case HEADING1, TOCHEADING -> theme.titleFont().size((int) Math.round(1.65 * em));
            case HEADING2 -> theme.titleFont().size((int) Math.round(1.3 * em));
            case TABLENOTE, HEADER, FOOTER -> theme.smallFont();
            default -> theme.font();
        };
    }

    Color color(Style style) {
        return switch (style) {
            case HEADING1, HEADING2, TOCHEADING -> Shades.accent(theme);
            case SUBTITLE, CAPTION, TABLENOTE, HEADER, FOOTER -> theme.mutedColor();
            default -> theme.textColor();
        };
    }

    String reference(Style style) {
        return when(own && style != Style.NORMAL, val("w:pStyle", style.id()));
    }

    /** Returns the properties of a run that its paragraph's style does not give it. */
    String differences(Font font, Color color, Style style) {
        return own ? properties(font, color, font(style), color(style)) : properties(font, color, null, null);
    }

    /** Word has no translucent colours, so this is what one looks like on the page. */
    String solid(Color color) {
        return hex(theme.backgroundSeen().mix(color.opacity(1), color.opacity()));
    }

    String markup(Locale language) {
        Font normal = font(Style.NORMAL);
        String tag = language.toLanguageTag();
        return tag(
                        "w:docDefaults",
                        tag(
                                "w:rPrDefault",
                                tag(
                                        "w:rPr",
                                        properties(normal, color(Style.NORMAL), null, null),
                                        "<w:lang w:val='" + tag + "'"
                                                + when(job.context.isRightToLeft(), " w:bidi='" + tag + "'") + "/>")),
                        tag("w:pPrDefault", tag("w:pPr", when(job.context.isRightToLeft(), "<w:bidi/>"))))
                + each(List.of(Style.values()), this::style)
                + "<w:style w:type='table' w:default='1' w:styleId='TableNormal'><w:name w:val='Normal Table'/></w:style>";
    }

    private String style(Style style) {
        double em = theme.font().exactSize();
        boolean heads = style == Style.HEADING1 || style == Style.HEADING2;
        String paragraph = when(heads || style == Style.TOCHEADING, "<w:keepNext/><w:keepLines/>") + "<w:widowControl/>"
                + when(style == Style.LISTBULLET, tag("w:numPr", val("w:numId", 1)))
                + "<w:spacing w:before='%s' w:after='%s' w:line='%s' w:lineRule='auto'/>"
                        .formatted(twips(style.before * em), twips(style.after * em), Math.round(240 * style.lines))
                + when(style == Style.TOC2, "<w:ind w:left='" + twips(1.5 * em) + "'/>")
                + when(heads, val("w:outlineLvl", style == Style.HEADING1 ? 0 : 1));
        return "<w:style w:type='paragraph'" + when(style == Style.NORMAL, " w:default='1'") + " w:styleId='"
                + style.id() + "'>"
                + val("w:name", style.label) + when(style != Style.NORMAL, val("w:basedOn", "Normal"))
                + when(heads, val("w:next", "Normal")) + "<w:qFormat/>"
                + tag("w:pPr", paragraph)
                + tag("w:rPr", properties(font(style), color(style), font(Style.NORMAL), color(Style.NORMAL)))
                + "</w:style>";
    }

    /** Returns the bullets, and after them some lists that each count from 1. */
    String numbering(int lists) {
        long indent = twips(2 * theme.font().exactSize());
        BiFunction<Integer, String, String> kind = (id, format) -> """
                <w:abstractNum w:abstractNumId='%s'><w:multiLevelType w:val='singleLevel'/><w:lvl w:ilvl='0'><w:start w:val='1'/>
                %s<w:lvlJc w:val='left'/><w:pPr><w:ind w:left='%s' w:hanging='%s'/></w:pPr></w:lvl></w:abstractNum>
                """.formatted(id, format, indent, indent * 3 / 4);
        return kind.apply(0, val("w:numFmt", "bullet") + val("w:lvlText", "•"))
                + kind.apply(1, val("w:numFmt", "decimal") + val("w:lvlText", "%1."))
                + "<w:num w:numId='1'><w:abstractNumId w:val='0'/></w:num>"
                + each(
                        IntStream.range(0, lists).boxed().toList(),
                        list -> "<w:num w:numId='" + (list + 2)
                                + "'><w:abstractNumId w:val='1'/><w:lvlOverride w:ilvl='0'><w:startOverride w:val='1'/></w:lvlOverride></w:num>");
    }

    private String properties(Font font, Color color, @Nullable Font base, @Nullable Color baseColor) {
        long size = Math.max(2, Math.round(2 * POINTS_PER_PIXEL * font.exactSize()));
        return when(
                        base == null || !base.family().equals(font.family()),
                        "<w:rFonts w:ascii='%1$s' w:hAnsi='%1$s' w:cs='%1$s'/>".formatted(family(font)))
                + when(
                        font.isBold() != (base != null && base.isBold()),
                        val("w:b", font.isBold()) + val("w:bCs", font.isBold()))
                + when(
                        font.isItalic() != (base != null && base.isItalic()),
                        val("w:i", font.isItalic()) + val("w:iCs", font.isItalic()))
                + when(!color.equals(baseColor), val("w:color", solid(color)))
                + when(base == null || base.exactSize() != font.exactSize(), val("w:sz", size) + val("w:szCs", size));
    }
}
