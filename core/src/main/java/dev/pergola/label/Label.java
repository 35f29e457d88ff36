package dev.pergola.label;

import dev.pergola.Chainable;
import dev.pergola.internal.Checks;
import dev.pergola.label.internal.LabelAccess;
import dev.pergola.label.internal.Placement;
import dev.pergola.label.internal.Prose;
import dev.pergola.label.internal.Shades;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.layout.internal.Roles;
import dev.pergola.scene.Align;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import dev.pergola.scene.Insets;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Role;
import dev.pergola.scene.Side;
import dev.pergola.scene.Size;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A box of text: a title, a note, the name of a legend entry, or a figure of its own. Whatever is not set comes from
 * the label's role and the theme.
 *
 * <pre>{@code
 * Label note = Label.of("Two sensors were offline.")
 *         .header("Note")
 *         .font(f -> f.italic())
 *         .background(Color.hex("#fff8e1"));
 * }</pre>
 */
public final class Label extends Chainable<Label> implements Figure {
    static {
        LabelAccess.installLabel(new LabelAccess.LabelSecrets() {
            @Override
            public Label seriesColors(Label label, Function<String, Color> byName) {
                return label.seriesColors(byName);
            }

            @Override
            public Prose prose(Label label, Theme theme) {
                return label.prose(theme);
            }

            @Override
            public Label ledBy(Label label, String lead) {
                return label.ledBy(lead);
            }
        });
    }

    // Layout in this package reads the options directly; only the chained calls below assign them.
    StyledText content;
    Function<Font, Font> fontEdit = Function.identity();
    Color background = Color.TRANSPARENT;
    Pen outline = Pen.NONE;
    Align verticalAlign = Align.START;
    double lineSpacing = 1;
    Size minimumSize = Size.ZERO;
    Size maximumSize = new Size(Double.MAX_VALUE, Double.MAX_VALUE);
    Ruling ruling = Ruling.NONE;
    int lineLength;
    boolean splitsByCharacter;
    boolean shrinks;
    boolean fillsLines;

    @Nullable
    Label header;

    @Nullable
    Color color;

    @Nullable
    Insets padding;

    @Nullable
    TextAlign align;

    @Nullable
    Anchor anchor;

    @Nullable
    Orientation orientation;

    @Nullable
    Font roleFont;

    @Nullable
    Color roleColor;

    private Label(String text) {
        this.content = StyledText.plain(Objects.requireNonNull(text, "text"));
    }

    /** Returns a label. A line end in the text starts a new line; nothing else in it is read as markup. */
    public static Label of(String text) {
        return new Label(text);
    }

    /** Returns the text, without the header. */
    public String text() {
        return content.text();
    }

    /** Replaces the text and keeps the label's style. Runs keep theirs only if the wording stays the same. */
    public Label text(String text) {
        return with(copy -> copy.content = content.replacedBy(Objects.requireNonNull(text, "text")));
    }

    /** Adds text in the label's own style. */
    public Label append(String text) {
        return append(text, UnaryOperator.identity());
    }

    /** Adds a run of text in a style of its own, as in {@code Label.of("m").append("2", r -> r.raised())}. */
    public Label append(String text, UnaryOperator<RunStyle> style) {
        RunStyle run = Objects.requireNonNull(style.apply(RunStyle.PLAIN), "style");
        return with(copy -> copy.content = content.plus(Objects.requireNonNull(text, "text"), run));
    }

    /** Returns whether there is nothing to read. An empty label takes no room. */
    public boolean isEmpty() {
        return text().isBlank() && (header == null || header.text().isBlank());
    }

    /** Puts a bold line above the text. */
    public Label header(String header) {
        return header(of(header));
    }

    /** Puts a line above the text, with its own font, colour and alignment. Its font starts as the text's, in bold. */
    public Label header(Label header) {
        return with(copy -> copy.header = Objects.requireNonNull(header, "header"));
    }

    /** Edits the font that the label's role gives it, so that {@code font(f -> f.size(20))} keeps a title bold. */
    public Label font(UnaryOperator<Font> edit) {
        return with(copy -> copy.fontEdit = fontEdit.andThen(Objects.requireNonNull(edit, "edit")));
    }

    /** Sets the colour of the text. Without one, text on a background is given a colour that can be read there. */
    public Label color(Color color) {
        return with(copy -> copy.color = Objects.requireNonNull(color, "color"));
    }

    /** Fills the box. */
    public Label background(Color color) {
        return with(copy -> copy.background = Objects.requireNonNull(color, "color"));
    }

    /** Draws the edge of the box. */
    public Label outline(Pen pen) {
        return with(copy -> copy.outline = Objects.requireNonNull(pen, "pen"));
    }

    /** Sets the pixels between the text and every edge. A box with a background or an outline has some by default. */
    public Label padding(double pixels) {
        return padding(Insets.all(pixels));
    }

    /** Sets the pixels between the text and each edge. The sides are those of the page, however the text is turned. */
    public Label padding(Insets padding) {
        for (Side side : Side.values()) {
            Checks.notNegative("padding", padding.get(side));
        }
        return with(copy -> copy.padding = padding);
    }

    /** Aligns the lines within the box. By default they follow the anchor. */
    public Label align(TextAlign align) {
        return with(copy -> copy.align = Objects.requireNonNull(align, "align"));
    }

    /** Puts the text at the top, middle or bottom of a box that {@link #minimumSize} makes taller than the text. */
    public Label verticalAlign(Align align) {
        return with(copy -> copy.verticalAlign = Objects.requireNonNull(align, "align"));
    }

    /** Multiplies the distance between lines. Lines never come so close that they overlap. */
    public Label lineSpacing(double factor) {
        return with(copy -> copy.lineSpacing = Checks.positive("line spacing", factor));
    }

    /** Draws a rule under each line. */
    public Label ruling(Ruling ruling) {
        return with(copy -> copy.ruling = Objects.requireNonNull(ruling, "ruling"));
    }

    /** Returns where the box sits in its room, unless that is left to its role. */
    public Optional<Anchor> anchor() {
        return Optional.ofNullable(anchor);
    }

    /** Sets where the box sits in the room it is given. Left and right change places in a right-to-left locale. */
    public Label anchor(Anchor anchor) {
        return with(copy -> copy.anchor = Objects.requireNonNull(anchor, "anchor"));
    }

    /** Turns the text. */
    public Label orientation(Orientation orientation) {
        return with(copy -> copy.orientation = Objects.requireNonNull(orientation, "orientation"));
    }

    /** Makes the box at least this many pixels wide and high, as far as there is room; 0 leaves a direction free. */
    public Label minimumSize(double width, double height) {
        Size size = new Size(Checks.notNegative("width", width), Checks.notNegative("height", height));
        return with(copy -> copy.minimumSize = size);
    }

    /** Fits the text to a box of at most this many pixels, even where there is more room. */
    public Label maximumSize(double width, double height) {
        Size size = new Size(Checks.positive("width", width), Checks.positive("height", height));
        return with(copy -> copy.maximumSize = size);
    }

    /** Writes each character under the one before: upright and centred, unless the label says otherwise. */
    public Label splitByCharacter() {
        return with(copy -> copy.splitsByCharacter = true).orElse(Orientation.HORIZONTAL);
    }

    /** Wraps the text to lines of at most this many characters. A longer word stays whole. */
    public Label splitByLength(int characters) {
        return with(copy -> copy.lineLength = Checks.atLeast("line length", characters, 1));
    }

    /** Fills each line before starting the next, as running text does. By default lines are about equally long. */
    public Label fillLines() {
        return with(copy -> copy.fillsLines = true);
    }

    /** Makes the font smaller, down to {@link Theme#SMALLEST_FONT_SIZE}, before any text is cut. */
    public Label shrinkToFit() {
        return with(copy -> copy.shrinks = true);
    }

    /** Gives the label the font and colour of a role, unless it has a role already. Its own settings still win. */
    public Label orElse(Font font, Color color) {
        return roleFont != null
                ? this
                : with(copy -> {
                    copy.roleFont = Objects.requireNonNull(font, "font");
                    copy.roleColor = Objects.requireNonNull(color, "color");
                });
    }

    /** Colours the runs that {@linkplain RunStyle#colorOf name a series}. A chart does this for its own titles. */
    Label seriesColors(Function<String, Color> byName) {
        return content.isPlain() && header == null
                ? this
                : with(copy -> {
                    copy.content = content.restyled(run -> run.withSeriesColors(byName));
                    copy.header = header == null ? null : header.seriesColors(byName);
                });
    }

    /** Sets the anchor unless the label has one. */
    public Label orElse(Anchor anchor) {
        return this.anchor != null ? this : anchor(anchor);
    }

    /** Sets the orientation unless the label has one. */
    public Label orElse(Orientation orientation) {
        return this.orientation != null ? this : orientation(orientation);
    }

    /** Returns a box no larger than the room. The text is wrapped, then shrunk if the label allows it, then cut. */
    public LabelBox fit(LayoutContext context, Size room) {
        return new LabelBox(this, context, room);
    }

    @Override
    public Size preferredSize(LayoutContext context, Size available) {
        return fit(context, available).size();
    }

    @Override
    public void draw(Drawing drawing, Rect bounds) {
        Label placed = orElse(isTurned() ? Anchor.CENTER : Anchor.TOP_LEFT);
        Roles.group(
                drawing,
                "label",
                Role.PARAGRAPH,
                group -> placed.fit(group.context(), bounds.size()).draw(group, bounds));
    }

    Font fontIn(Theme theme) {
        return fontEdit.apply(Objects.requireNonNullElse(roleFont, theme.font()));
    }

    Color colorIn(Theme theme) {
        return color != null
                ? color
                : Placement.readable(Objects.requireNonNullElse(roleColor, theme.textColor()), background, theme);
    }

    /** A label that has a colour of its own keeps it in its links. */
    Color linkColorIn(Theme theme) {
        return color != null ? color : Placement.readable(Shades.accent(theme), background, theme);
    }

    private Label ledBy(String lead) {
        return with(copy -> copy.content = StyledText.plain("")
                .plus(lead, RunStyle.PLAIN.bold())
                .plus(" ", RunStyle.PLAIN)
                .plus(content));
    }

    private Prose prose(Theme theme) {
        Font font = fontIn(theme);
        Color ink = colorIn(theme);
        Color link = content.isPlain() && header == null ? ink : linkColorIn(theme);
        List<Prose.Run> runs = new ArrayList<>();
        if (header != null && !header.text().isBlank()) {
            StyledText line = text().isBlank() ? header.content : header.content.plus("\n", RunStyle.PLAIN);
            runs.addAll(line.inProse(
                    header.fontEdit.apply(font.bold()),
                    Objects.requireNonNullElse(header.color, ink),
                    Objects.requireNonNullElse(header.color, link)));
        }
        runs.addAll(content.inProse(font, ink, link));
        TextAlign byAnchor = anchor == null
                ? TextAlign.START
                : switch (anchor.horizontal()) {
                    case START -> TextAlign.START;
                    case CENTER -> TextAlign.CENTER;
                    case END -> TextAlign.END;
                };
        return new Prose(List.copyOf(runs), Objects.requireNonNullElse(align, byAnchor), background, outline);
    }

    boolean isTurned() {
        return orientation == Orientation.UPWARD || orientation == Orientation.DOWNWARD;
    }

    @Override
    public String toString() {
        return text();
    }
}
