package dev.pergola.label;

import dev.pergola.Chainable;
import dev.pergola.label.internal.Prose;
import dev.pergola.label.internal.Prose.Level;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import dev.pergola.scene.internal.Links;
import dev.pergola.style.Theme;
import dev.pergola.style.internal.FontSizes;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How one stretch of a {@link Label} differs from the rest.
 *
 * <pre>{@code
 * Label.of("CO").append("2", r -> r.lowered()).append(" in the ").append("North", r -> r.bold().color(red));
 * }</pre>
 */
public final class RunStyle extends Chainable<RunStyle> {
    static final RunStyle PLAIN = new RunStyle();

    private static final double SCRIPT_SIZE = 0.7;
    private static final double SCRIPT_DROP = 0.17;

    private boolean regular;
    private boolean bold;
    private boolean italic;
    private Level level = Level.BASELINE;
    private @Nullable Color color;
    private @Nullable String series;
    private String link = "";

    private RunStyle() {}

    /** Makes the run bold. */
    public RunStyle bold() {
        return with(copy -> copy.bold = true);
    }

    /** Makes the run italic. */
    public RunStyle italic() {
        return with(copy -> copy.italic = true);
    }

    /** Leaves out the label's own bold and italic, such as those of a title. */
    public RunStyle regular() {
        return with(copy -> copy.regular = true);
    }

    /** Sets the colour. */
    public RunStyle color(Color color) {
        return with(copy -> {
            copy.color = Objects.requireNonNull(color, "color");
            copy.series = null;
        });
    }

    /** Takes the colour of one of the chart's series, whatever the theme. It is for titles, subtitles and captions. */
    public RunStyle colorOf(String series) {
        return with(copy -> copy.series = Objects.requireNonNull(series, "series"));
    }

    /** Makes the run small and high, as an exponent or the mark of a footnote is. */
    public RunStyle raised() {
        return with(copy -> copy.level = Level.RAISED);
    }

    /** Makes the run small and low, as the numbers of a chemical formula are. */
    public RunStyle lowered() {
        return with(copy -> copy.level = Level.LOWERED);
    }

    /**
     * Makes the run a link, which is underlined in the theme's first colour, and followed in SVG, HTML, PDF and Office files.
     *
     * @throws IllegalArgumentException unless the address is relative, or starts with http:, https: or mailto:
     */
    public RunStyle link(String address) {
        String checked = Links.checked(address, "a run of text").orElse("");
        return with(copy -> copy.link = checked);
    }

    String link() {
        return link;
    }

    /** Returns the run as a document has it, which makes raised and lowered text small by itself. */
    Prose.Run inProse(String text, Font line, Color usual) {
        return new Prose.Run(text, face(line), colorOr(usual), level, link);
    }

    private Font face(Font line) {
        Font font = regular ? line.regular() : line;
        font = bold ? font.bold() : font;
        return italic ? font.italic() : font;
    }

    Font font(Font line) {
        Font font = face(line);
        int least = Math.min(line.size(), Theme.SMALLEST_FONT_SIZE);
        return level == Level.BASELINE
                ? font
                : FontSizes.step(font, (int) Math.max(least, Math.round(SCRIPT_SIZE * line.size())));
    }

    RunStyle withSeriesColors(Function<String, Color> colors) {
        return series == null ? this : color(colors.apply(series));
    }

    Color colorOr(Color usual) {
        if (series != null) {
            throw new IllegalStateException("Only the title, subtitle and caption of a chart with series can take the"
                    + " colour of \"" + series + "\"; call color(...) instead");
        }
        return color == null ? usual : color;
    }

    /** Returns how far the top of the run's box lies below that of the line. */
    double drop(Font line) {
        return level == Level.LOWERED ? line.ascent() - font(line).ascent() + SCRIPT_DROP * line.size() : 0;
    }
}
