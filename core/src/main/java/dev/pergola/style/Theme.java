package dev.pergola.style;

import dev.pergola.Chainable;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import java.util.Objects;

/**
 * The colours and fonts that figures use unless told otherwise.
 *
 * <pre>{@code
 * Theme house = Theme.LIGHT.font(Font.of(14)).palette(Palette.of(Color.hex("#003f5c"), Color.hex("#ffa600")));
 * ChartRenderer renderer = ChartRenderer.of(800, 600).theme(house);
 * }</pre>
 */
public final class Theme extends Chainable<Theme> {
    /** Dark grey on white, with ten calm colours that colour-blind readers can tell apart. */
    public static final Theme LIGHT = new Theme();

    /** Light grey on near black. */
    public static final Theme DARK = dark();

    /** Greys for print. Series differ by dashes, markers and hatches too. */
    public static final Theme GREYSCALE = greyscale();

    /** The size in pixels below which layout never shrinks text by itself. */
    public static final int SMALLEST_FONT_SIZE = 9;

    private Color background = Color.WHITE;
    private Color plotBackground = Color.TRANSPARENT;
    private Color textColor = Color.rgb(0x24292f);
    private Color mutedColor = Color.rgb(0x59616b);
    private Color axisColor = Color.rgb(0x8c939c);
    private Color gridColor = Color.rgb(0xe6e8eb);
    private Font font = Font.of(12);
    private Palette palette = Palette.CALM;
    private Gradient sequential = gradient(0xeaf3f8, 0xa9d1e6, 0x54a0cd, 0x176aa9, 0x0a3465);
    private Gradient diverging = gradient(0xb34700, 0xf0a868, 0xf3f1ee, 0x7db8dc, 0x075a96);

    private Theme() {}

    // These assign fields, as each chained call would add a lambda to the cost of a JVM's first chart.
    private static Theme dark() {
        Theme dark = new Theme();
        dark.background = Color.rgb(0x1b1e23);
        dark.textColor = Color.rgb(0xe9ebee);
        dark.mutedColor = Color.rgb(0xaab0b9);
        dark.axisColor = Color.rgb(0x7b828d);
        dark.gridColor = Color.rgb(0x32373f);
        dark.palette = Palette.of(Palette.colors(
                0x5b96d6, 0xf3a451, 0x72ccab, 0xd96e53, 0x9f548a, 0xb8e2f4, 0x6f7434, 0xdfa8ec, 0x8f9296, 0xf5e585));
        dark.sequential = gradient(0x24344a, 0x245b8c, 0x2f8bc0, 0x74c0dc, 0xdcf2f4);
        dark.diverging = gradient(0xf08a3c, 0xa5683f, 0x484c54, 0x3f78a3, 0x5cb4f0);
        return dark;
    }

    private static Theme greyscale() {
        Theme grey = new Theme();
        grey.textColor = Color.rgb(0x1a1a1a);
        grey.mutedColor = Color.rgb(0x555555);
        grey.axisColor = Color.rgb(0x808080);
        grey.gridColor = Color.rgb(0xe3e3e3);
        grey.palette = Palette.of(Palette.colors(0x404040, 0x9c9c9c, 0x6e6e6e, 0xc4c4c4, 0x141414))
                .varyShapes();
        grey.sequential = gradient(0xf0f0f0, 0x1f1f1f);
        grey.diverging = gradient(0x1f1f1f, 0x8a8a8a, 0xf0f0f0);
        return grey;
    }

    private static Gradient gradient(int... rgb) {
        return Gradient.of(Palette.colors(rgb));
    }

    /** Returns the colour of the ground. */
    public Color background() {
        return background;
    }

    /** Sets the colour of the ground. */
    public Theme background(Color color) {
        return with(copy -> copy.background = Objects.requireNonNull(color, "color"));
    }

    /** Returns the opaque colour that marks are seen against. Behind a transparent ground it is taken to oppose the text. */
    public Color backgroundSeen() {
        Color page = textColor.contrasting().mix(background.opacity(1), background.opacity());
        return page.mix(plotBackground.opacity(1), plotBackground.opacity());
    }

    /** Returns the colour of the plot area of charts with axes; transparent by default. */
    public Color plotBackground() {
        return plotBackground;
    }

    /** Sets the colour of the plot area of charts with axes. */
    public Theme plotBackground(Color color) {
        return with(copy -> copy.plotBackground = Objects.requireNonNull(color, "color"));
    }

    /** Returns the colour of titles, legends and value labels. */
    public Color textColor() {
        return textColor;
    }

    /** Sets the colour of titles, legends and value labels. */
    public Theme textColor(Color color) {
        return with(copy -> copy.textColor = Objects.requireNonNull(color, "color"));
    }

    /** Returns the colour of tick labels, subtitles and captions. */
    public Color mutedColor() {
        return mutedColor;
    }

    /** Sets the colour of tick labels, subtitles and captions. */
    public Theme mutedColor(Color color) {
        return with(copy -> copy.mutedColor = Objects.requireNonNull(color, "color"));
    }

    /** Returns the colour of axis lines, ticks, brackets and leader lines. */
    public Color axisColor() {
        return axisColor;
    }

    /** Sets the colour of axis lines, ticks, brackets and leader lines. */
    public Theme axisColor(Color color) {
        return with(copy -> copy.axisColor = Objects.requireNonNull(color, "color"));
    }

    /** Returns the colour of gridlines. */
    public Color gridColor() {
        return gridColor;
    }

    /** Sets the colour of gridlines. */
    public Theme gridColor(Color color) {
        return with(copy -> copy.gridColor = Objects.requireNonNull(color, "color"));
    }

    /** Returns the font of tick labels and legends. */
    public Font font() {
        return font;
    }

    /** Sets the font of tick labels and legends. The other fonts follow from it. */
    public Theme font(Font font) {
        return with(copy -> copy.font = Objects.requireNonNull(font, "font"));
    }

    /** Returns the font of titles. */
    public Font titleFont() {
        return scaled(1.5).bold();
    }

    /** Returns the font of subtitles. */
    public Font subtitleFont() {
        return scaled(1.1);
    }

    /** Returns the font of captions and value labels. */
    public Font smallFont() {
        return scaled(0.92);
    }

    /** Returns the colours of series. */
    public Palette palette() {
        return palette;
    }

    /** Sets the colours of series. */
    public Theme palette(Palette palette) {
        return with(copy -> copy.palette = Objects.requireNonNull(palette, "palette"));
    }

    /** Returns the colours of values from low to high. */
    public Gradient sequential() {
        return sequential;
    }

    /** Sets the colours of values from low to high. */
    public Theme sequential(Gradient gradient) {
        return with(copy -> copy.sequential = Objects.requireNonNull(gradient, "gradient"));
    }

    /** Returns the colours of values from negative through neutral to positive. */
    public Gradient diverging() {
        return diverging;
    }

    /** Sets the colours of values from negative through neutral to positive. */
    public Theme diverging(Gradient gradient) {
        return with(copy -> copy.diverging = Objects.requireNonNull(gradient, "gradient"));
    }

    private Font scaled(double factor) {
        double size = font.exactSize();
        return font.size(Math.max((double) Math.round(factor * size), Math.min(size, SMALLEST_FONT_SIZE)));
    }
}
