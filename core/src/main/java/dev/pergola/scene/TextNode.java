package dev.pergola.scene;

import dev.pergola.Chainable;
import dev.pergola.internal.Checks;
import dev.pergola.internal.Printable;
import dev.pergola.scene.internal.Links;
import dev.pergola.scene.internal.SceneAccess;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One measured line of text. It starts at its origin, on the baseline, and is turned about that point. */
public final class TextNode extends Chainable<TextNode> implements Node {
    static {
        SceneAccess.installTextNode(new SceneAccess.TextNodeSecrets() {
            @Override
            public Align align(TextNode text) {
                return text.align;
            }
        });
    }

    private final String text;
    private final Font font;
    private final double width;
    private Point origin = new Point(0, 0);
    private Align align = Align.START;
    private double angle;
    private Color color = Color.BLACK;
    private Color halo = Color.TRANSPARENT;
    private @Nullable String link;

    private TextNode(String text, Font font, double width) {
        this.text = text;
        this.font = font;
        this.width = width;
    }

    /** Measures a line. Tabs and line ends become spaces, and characters that XML forbids become U+FFFD. */
    public static TextNode of(String text, Font font, TextMeasurer measurer) {
        String shown = Printable.line(text);
        return new TextNode(shown, font, measurer.width(Printable.inked(text), font));
    }

    /** Returns the text as it is shown. */
    public String text() {
        return text;
    }

    /** Returns the font. */
    public Font font() {
        return font;
    }

    /** Returns the width and height before turning. */
    public Size size() {
        return new Size(width, font.height());
    }

    /** Returns the left end of the baseline. */
    public Point origin() {
        return origin;
    }

    /** Returns the turn in degrees clockwise; -90 reads upwards. */
    public double angle() {
        return angle;
    }

    /** Sets the turn in degrees clockwise. Turn the text before placing it. */
    public TextNode angle(double degrees) {
        return with(copy -> copy.angle = Checks.finite("angle", degrees));
    }

    /** Places the text so that a place on its own, turned, box is at a point. */
    public TextNode at(Point point, Anchor anchor) {
        Point offset = turned(anchor);
        Checks.finite("position of \"" + text + "\"", point.x() + point.y());
        return with(copy -> {
            copy.origin = point.plus(-offset.x(), -offset.y());
            copy.align = anchor.horizontal();
        });
    }

    /** Returns the colour. */
    public Color color() {
        return color;
    }

    /** Sets the colour. */
    public TextNode color(Color color) {
        return with(copy -> copy.color = Objects.requireNonNull(color, "color"));
    }

    /** Returns the colour of the rim that keeps the text readable over lines; transparent if there is none. */
    public Color halo() {
        return halo;
    }

    /** Sets the colour of a rim of 1.5 pixels round the letters. */
    public TextNode halo(Color halo) {
        return with(copy -> copy.halo = Objects.requireNonNull(halo, "halo"));
    }

    /** Returns the address that a click on the text follows, if there is one. */
    public Optional<String> link() {
        return Optional.ofNullable(link);
    }

    /**
     * Makes the text a link; a blank address makes it none. It looks the same.
     *
     * @throws IllegalArgumentException unless the address is relative, or starts with http:, https: or mailto:
     */
    public TextNode link(String address) {
        return with(
                copy -> copy.link = Links.checked(address, "\"" + text + "\"").orElse(null));
    }

    /** Returns the four corners of the turned box, clockwise from the top left of the text. */
    public List<Point> corners() {
        return List.of(
                corner(Anchor.TOP_LEFT),
                corner(Anchor.TOP_RIGHT),
                corner(Anchor.BOTTOM_RIGHT),
                corner(Anchor.BOTTOM_LEFT));
    }

    /** Returns the upright rectangle round the turned box. */
    public Rect bounds() {
        Rect diagonal = Rect.between(corner(Anchor.TOP_LEFT), corner(Anchor.BOTTOM_RIGHT));
        return angle == 0
                ? diagonal
                : diagonal.union(Rect.between(corner(Anchor.TOP_RIGHT), corner(Anchor.BOTTOM_LEFT)));
    }

    private Point corner(Anchor anchor) {
        Point offset = turned(anchor);
        return origin.plus(offset.x(), offset.y());
    }

    private Point turned(Anchor anchor) {
        Point flat = anchor.on(new Rect(0, -font.ascent(), width, font.height()));
        if (angle == 0) {
            return flat;
        }
        double cos = StrictMath.cos(Math.toRadians(angle));
        double sin = StrictMath.sin(Math.toRadians(angle));
        return new Point(flat.x() * cos - flat.y() * sin, flat.x() * sin + flat.y() * cos);
    }

    @Override
    public String toString() {
        return "\"" + text + "\" in " + bounds();
    }
}
