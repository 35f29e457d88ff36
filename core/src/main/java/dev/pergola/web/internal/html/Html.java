package dev.pergola.web.internal.html;

import dev.pergola.Warning;
import dev.pergola.label.Label;
import dev.pergola.label.internal.LabelAccess;
import dev.pergola.label.internal.Prose;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Size;
import dev.pergola.style.Theme;
import dev.pergola.web.internal.WebSettings;
import dev.pergola.web.internal.svg.Markup;
import dev.pergola.web.internal.svg.SvgText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The markup of a document in one theme so far, with the calls that add styled text to it. */
final class Html {
    /** Stands for the next figure. Figures are written apart, as they have made their themes one already. */
    static final String FIGURE = "\2";

    /** Text that suits paper and charts is too small to read at length on a screen. */
    private static final double SCREEN_ZOOM = 1.2;

    final StringBuilder out = new StringBuilder();
    final LayoutContext context;
    final Theme theme;
    final PageColors colors;
    final boolean forEmail;
    final List<Placed> figures = new ArrayList<>();
    final List<Warning> warnings = new ArrayList<>();
    private final String styleAttribute;
    private final String anchorPrefix;

    /** A figure and its size. One in a cell has no margins, and is only a picture. */
    record Placed(Figure figure, Size size, boolean inCell) {}

    Html(WebSettings settings, Theme theme, boolean forEmail) {
        this.theme = theme;
        this.forEmail = forEmail;
        context = settings.context.theme(theme);
        colors = new PageColors(theme, settings.cssVariables);
        styleAttribute = styleAttribute(settings);
        anchorPrefix = settings.idPrefix + "-";
    }

    /** Returns the start of the attribute that holds a style. A policy forbids {@code style}, but lets the script set styles. */
    static String styleAttribute(WebSettings settings) {
        return settings.hasPolicy() ? " data-style=\"" : " style=\"";
    }

    static String language(Locale language, LayoutContext context) {
        return " lang=\"" + language.toLanguageTag() + "\" dir=\"" + (context.isRightToLeft() ? "rtl" : "ltr") + "\"";
    }

    /** Starts an element. Its attributes, each after a space, are markup already. */
    Html open(String tag, String attributes, String style) {
        out.append('<')
                .append(tag)
                .append(attributes)
                .append(style.isEmpty() ? "" : styleAttribute + style + "\"")
                .append('>');
        return this;
    }

    Html close(String tag) {
        out.append("</").append(tag).append(">\n");
        return this;
    }

    /** Returns a style for an e-mail; a page has it in its style sheet. */
    String inEmail(String style) {
        return forEmail ? style : "";
    }

    String anchor(String name) {
        return anchorPrefix + name;
    }

    void figure(Figure figure, Size size, boolean inCell) {
        Figure bare = (drawing, bounds) -> figure.draw(drawing, Rect.of(size));
        figures.add(new Placed(inCell ? bare : figure, size, inCell));
        out.append(FIGURE);
    }

    /** Adds a label as an element of its own, unless it is empty. */
    void label(String tag, String attributes, Label label, String style) {
        if (!label.isEmpty()) {
            Prose prose = LabelAccess.prose(label, theme);
            Pen edge = prose.outline();
            String frame =
                    (prose.background().isVisible() ? "background:" + colors.paint(prose.background()) + ";" : "")
                            + (edge.isVisible()
                                    ? "border:" + Markup.number(edge.width()) + "px "
                                            + (edge.dashes().isEmpty() ? "solid " : "dashed ")
                                            + colors.paint(edge.color()) + ";"
                                    : "");
            String align = switch (prose.align()) {
                case START -> "";
                case CENTER -> "text-align:center;";
                case END -> context.isRightToLeft() ? "text-align:left;" : "text-align:right;";
                case JUSTIFIED -> "text-align:justify;";
            };
            open(
                    tag,
                    attributes,
                    (frame.isEmpty() ? "" : frame + "padding:5px 8px;") + align + style + font(usual(prose)));
            runs(prose);
            close(tag);
        }
    }

    /** Returns the run whose style a label's element takes: its longest that is plain. */
    static Prose.Run usual(Prose prose) {
        return Collections.max(
                prose.runs(),
                Comparator.comparingInt(run -> run.link().isEmpty() && run.level() == Prose.Level.BASELINE
                        ? run.text().length()
                        : 0));
    }

    /** Returns the whole style of a run, for an element that browsers may make bold or large by themselves. */
    private String font(Prose.Run run) {
        return "font-size:" + size(run.font()) + ";font-weight:" + (run.font().isBold() ? "700;" : "400;")
                + changes(run, theme.font().size(run.font().exactSize()), null);
    }

    /** Returns the style of the document as a whole. */
    String base() {
        return "font-family:" + SvgText.css(List.of(theme.font().family())) + ";font-size:" + size(theme.font())
                + ";color:" + colors.ink(theme.textColor()) + ";";
    }

    /** Returns the style that takes text from a font and colour to those of a run. With no colour, it gives the run's. */
    String changes(Prose.Run run, Font from, @Nullable Color ink) {
        Font font = run.font();
        return (font.family().equals(from.family()) ? "" : "font-family:" + SvgText.css(List.of(font.family())) + ";")
                + (font.exactSize() == from.exactSize() ? "" : "font-size:" + size(font) + ";")
                + (font.isBold() == from.isBold() || ink == null
                        ? ""
                        : font.isBold() ? "font-weight:700;" : "font-weight:400;")
                + (font.isItalic() == from.isItalic()
                        ? ""
                        : font.isItalic() ? "font-style:italic;" : "font-style:normal;")
                + (run.color().equals(ink) ? "" : "color:" + colors.ink(run.color()) + ";");
    }

    private static String size(Font font) {
        return Markup.number(SCREEN_ZOOM * font.exactSize(), 1) + "px";
    }

    /** Adds the text of an element that has the style of the {@link #usual} run. */
    void runs(Prose prose) {
        Prose.Run usual = usual(prose);
        for (Prose.Run run : prose.runs()) {
            String text = Markup.escape(run.text()).replace("\n", "<br>");
            if (run.level() != Prose.Level.BASELINE) {
                text = run.level() == Prose.Level.RAISED ? "<sup>" + text + "</sup>" : "<sub>" + text + "</sub>";
            }
            String style = changes(run, usual.font(), run.link().isEmpty() ? usual.color() : Color.TRANSPARENT);
            if (!run.link().isEmpty()) {
                String address = run.link().startsWith("#heading-")
                        ? "#" + anchor(run.link().substring(1))
                        : run.link();
                open("a", " href=\"" + Markup.escape(address) + "\"", style)
                        .out
                        .append(text)
                        .append("</a>");
            } else if (style.isEmpty()) {
                out.append(text);
            } else {
                open("span", "", style).out.append(text).append("</span>");
            }
        }
    }
}
