package dev.pergola.java2d.internal.office;

import static dev.pergola.java2d.internal.office.Xml.each;
import static dev.pergola.java2d.internal.office.Xml.escaped;
import static dev.pergola.java2d.internal.office.Xml.family;
import static dev.pergola.java2d.internal.office.Xml.tag;
import static dev.pergola.java2d.internal.office.Xml.when;

import dev.pergola.label.TextAlign;
import dev.pergola.label.internal.Prose;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import dev.pergola.scene.Rect;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * Writes paragraphs on a slide. A run states only what differs from the style that it inherits, so that it follows the
 * master.
 *
 * @param zoom what the fonts of the runs are enlarged by
 * @param inherited the font at its size on the slide
 */
record SlideText(Slide slide, Locale language, double zoom, Font inherited, Color color) {
    /** For boxes whose text starts at their very edge. */
    static final String FLUSH = "lIns='0' tIns='0' rIns='0' bIns='0'";

    /** Returns a writer for tables and text boxes, which inherit only Office's 18 points. */
    static SlideText loose(Slide slide, Locale language, double zoom) {
        return new SlideText(slide, language, zoom, Font.of(24).family("+mn-lt"), Color.TRANSPARENT);
    }

    /** Takes more attributes and the children of the paragraph's properties. */
    String paragraph(Prose prose, String attributes, String children) {
        boolean fromRight = slide.job.context.isRightToLeft();
        String align = switch (prose.align()) {
            case START -> "";
            case CENTER -> "ctr";
            case END -> fromRight ? "l" : "r";
            case JUSTIFIED -> "just";
        };
        String own = when(!align.isEmpty() && !attributes.contains("algn"), " algn='" + align + "'");
        return tag(
                "a:p",
                "<a:pPr " + attributes + own + when(fromRight, " rtl='1'") + ">" + children + "</a:pPr>",
                each(prose.runs(), this::run),
                "<a:endParaRPr"
                        + size(zoom
                                * (prose.runs().isEmpty()
                                        ? slide.job.theme.font().exactSize()
                                        : TextLines.size(prose)))
                        + "/>");
    }

    /** Adds a text box that holds one paragraph. */
    void box(String name, Rect area, Prose prose) {
        boolean mirrored = slide.job.context.isRightToLeft() && prose.align() == TextAlign.START;
        slide.text(
                name,
                Paints.transform(area, 0) + Paints.RECTANGLE,
                "<a:bodyPr " + FLUSH + "/>" + paragraph(prose, when(mirrored, "algn='r'"), ""));
    }

    String run(Prose.Run run) {
        Font font = run.font();
        String properties = "<a:rPr lang='" + language.toLanguageTag() + "'" + size(zoom * font.exactSize())
                + when(font.isBold() != inherited.isBold(), " b='" + (font.isBold() ? 1 : 0) + "'")
                + when(font.isItalic() != inherited.isItalic(), " i='" + (font.isItalic() ? 1 : 0) + "'")
                + when(
                        run.level() != Prose.Level.BASELINE,
                        " baseline='" + (run.level() == Prose.Level.RAISED ? 30_000 : -25_000) + "'")
                + ">" + when(!run.color().equals(color), Paints.fill(run.color()))
                + when(!font.family().equals(inherited.family()), "<a:latin typeface='" + family(font) + "'/>")
                + slide.link(run.link()) + "</a:rPr>";
        return run.text()
                .concat("\n")
                .lines()
                .map(line -> when(!line.isEmpty(), tag("a:r", properties, tag("a:t", escaped(line)))))
                .collect(Collectors.joining(tag("a:br", properties)));
    }

    private String size(double pixels) {
        return when(Paints.size(pixels) != Paints.size(inherited.exactSize()), " sz='" + Paints.size(pixels) + "'");
    }
}
