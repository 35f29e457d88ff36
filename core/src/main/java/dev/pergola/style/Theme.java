package dev.pergola.style;

import dev.pergola.Chainable;
import dev.pergola.internal.AtomicFile;
import dev.pergola.internal.Checks;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import dev.pergola.scene.Side;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The colours, fonts and lines that figures use unless told otherwise. A house style may be {@link #read} from a file.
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
    private Gradient sequential = Gradient.rgb(0xeaf3f8, 0xa9d1e6, 0x54a0cd, 0x176aa9, 0x0a3465);
    private Gradient diverging = Gradient.builtInDiverging(0xb34700, 0xf0a868, 0xf3f1ee, 0x7db8dc, 0x075a96);

    private @Nullable Font titleFont;
    private OptionalDouble lineWidth = OptionalDouble.empty();
    private OptionalDouble axisLineWidth = OptionalDouble.empty();
    private @Nullable Side legendSide;
    private @Nullable Anchor legendInside;
    private @Nullable ThemeSeries defaults;

    /** The palette with the colours of the series defaults; null if there are none. */
    private @Nullable Palette shownPalette;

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
        dark.sequential = Gradient.rgb(0x24344a, 0x245b8c, 0x2f8bc0, 0x74c0dc, 0xdcf2f4);
        dark.diverging = Gradient.builtInDiverging(0xf08a3c, 0xa5683f, 0x484c54, 0x3f78a3, 0x5cb4f0);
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
        grey.sequential = Gradient.rgb(0xf0f0f0, 0x1f1f1f);
        grey.diverging = Gradient.builtInDiverging(0x1f1f1f, 0x8a8a8a, 0xf0f0f0);
        return grey;
    }

    /**
     * Reads a theme from a properties file in UTF-8, which may give only what differs from a built-in theme.
     *
     * <pre>
     * version = 1
     * base = dark
     * series.North.color = #5b96d6
     * </pre>
     *
     * @throws IOException naming the line, if a key is unknown or repeated, or a value or the version cannot be read; or
     *     if the file is larger than 1 MB
     */
    public static Theme read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return ThemeReader.read(in, file.toString());
        }
    }

    /** Reads a theme as {@link #read(Path)} does, from a stream, which stays open. */
    public static Theme read(InputStream in) throws IOException {
        return ThemeReader.read(in, "The theme");
    }

    /** Saves all of this theme, so that it is read back equal. If that fails, an existing file is unharmed. */
    public void write(Path file) throws IOException {
        AtomicFile.write(file, this::write);
    }

    /** Writes this theme as {@link #write(Path)} does, to a stream, which stays open. */
    public void write(OutputStream out) throws IOException {
        out.write(ThemeWriter.text(this).getBytes(StandardCharsets.UTF_8));
        out.flush();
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
        return titleFont == null ? scaled(1.5).bold() : titleFont;
    }

    /** Sets the font of the titles of charts and tables. Those of pages, and the headings of reports, take its face. */
    public Theme titleFont(Font font) {
        return with(copy -> copy.titleFont = Objects.requireNonNull(font, "font"));
    }

    /** Returns whether the font of titles is set. If not, its size follows that of the figure. */
    public boolean hasTitleFont() {
        return titleFont != null;
    }

    /** Returns the font of subtitles. */
    public Font subtitleFont() {
        return scaled(1.1);
    }

    /** Returns the font of captions and value labels. */
    public Font smallFont() {
        return scaled(0.92);
    }

    /** Returns the colours of series, with any that {@link #series} and {@link #seriesAt} set. */
    public Palette palette() {
        return shownPalette == null ? palette : shownPalette;
    }

    /** Sets the colours of series. */
    public Theme palette(Palette palette) {
        return styled(Objects.requireNonNull(palette, "palette"), defaults);
    }

    /** Sets how every series looks. A position's defaults win over these, a name's over those, and a chart's own style over all. */
    public Theme allSeries(UnaryOperator<SeriesDefaults> edit) {
        return defaults(defaults().all(edit));
    }

    /** Sets how the series at a position in each chart looks, counted from 0 and on through the chart's overlays. */
    public Theme seriesAt(int position, UnaryOperator<SeriesDefaults> edit) {
        return defaults(defaults().at(position, edit));
    }

    /** Sets how the series or category of a name looks, in every chart that has one. Other series pass over its colour. */
    public Theme series(String name, UnaryOperator<SeriesDefaults> edit) {
        return defaults(defaults().named(name, edit));
    }

    /** Returns whether {@link #allSeries}, {@link #seriesAt} or {@link #series} has set anything. */
    public boolean hasSeriesDefaults() {
        return defaults != null;
    }

    /** Returns the width of the lines of series, if it is set. */
    public OptionalDouble lineWidth() {
        return lineWidth;
    }

    /** Sets the width in pixels of the lines of series, which is otherwise 2 or a little less, as suits the chart. */
    public Theme lineWidth(double pixels) {
        return with(copy -> copy.lineWidth = OptionalDouble.of(Checks.positive("line width", pixels)));
    }

    /** Returns the width of the lines along axes, if it is set. */
    public OptionalDouble axisLineWidth() {
        return axisLineWidth;
    }

    /** Draws a line of a width in pixels along every axis that has a scale, or with 0 along none. Otherwise only x may have one. */
    public Theme axisLineWidth(double pixels) {
        return with(copy -> copy.axisLineWidth = OptionalDouble.of(Checks.notNegative("axis line width", pixels)));
    }

    /** Returns the side of the plot that legends are on, if one is set. */
    public Optional<Side> legendSide() {
        return Optional.ofNullable(legendSide);
    }

    /** Puts legends on one side of the plot. */
    public Theme legendSide(Side side) {
        return with(copy -> {
            copy.legendSide = Objects.requireNonNull(side, "side");
            copy.legendInside = null;
        });
    }

    /** Returns the place of legends inside the plot, if one is set. */
    public Optional<Anchor> legendInside() {
        return Optional.ofNullable(legendInside);
    }

    /** Puts legends inside the plot, except in types whose marks fill it. */
    public Theme legendInside(Anchor anchor) {
        return with(copy -> {
            copy.legendInside = Objects.requireNonNull(anchor, "anchor");
            copy.legendSide = null;
        });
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

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Theme theme && properties().equals(theme.properties()));
    }

    @Override
    public int hashCode() {
        return 31 * (31 * background.hashCode() + font.hashCode()) + palette.hashCode();
    }

    private List<@Nullable Object> properties() {
        return Arrays.asList(
                background,
                plotBackground,
                textColor,
                mutedColor,
                axisColor,
                gridColor,
                font,
                titleFont,
                palette,
                sequential,
                diverging,
                lineWidth,
                axisLineWidth,
                legendSide,
                legendInside,
                defaults);
    }

    /** Returns the palette as it was set. */
    Palette ownPalette() {
        return palette;
    }

    ThemeSeries defaults() {
        return defaults == null ? ThemeSeries.NONE : defaults;
    }

    Theme defaults(ThemeSeries series) {
        return styled(palette, series.equals(ThemeSeries.NONE) ? null : series);
    }

    private Theme styled(Palette own, @Nullable ThemeSeries series) {
        return with(copy -> {
            copy.palette = own;
            copy.defaults = series;
            copy.shownPalette = series == null ? null : series.laidOver(own);
        });
    }

    private Font scaled(double factor) {
        double size = font.exactSize();
        return font.size(Math.max((double) Math.round(factor * size), Math.min(size, SMALLEST_FONT_SIZE)));
    }
}
