package dev.pergola.mark;

import dev.pergola.Chainable;
import dev.pergola.internal.TextDirection;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.internal.ValueLabelAccess;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import dev.pergola.scene.TextNode;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the labels of marks say, and how and where they are written. Every type's text has the fields {@code {value}},
 * {@code {group}}, {@code {category}} if it has categories, and any column's name for its cell in the mark's first row.
 * Unless a place is set, a label stands beyond the end of its bar, or in the middle of a part of a stack.
 *
 * <pre>{@code
 * bars.valueLabels(l -> l.text("{value} ({share})").font(Font.of(12).bold()).inside());
 * }</pre>
 */
public final class ValueLabels extends Chainable<ValueLabels> {
    static {
        ValueLabelAccess.installValueLabels(new ValueLabelAccess.ValueLabelsSecrets() {
            @Override
            public String write(ValueLabels labels, UnaryOperator<String> fields) {
                return labels.write(fields);
            }

            @Override
            public double room(ValueLabels labels, String text, boolean horizontal, LayoutContext context) {
                return labels.room(text, horizontal, context);
            }

            @Override
            public TextNode node(ValueLabels labels, String text, LayoutContext context) {
                return labels.node(text, context);
            }

            @Override
            public Font font(ValueLabels labels, Font usual) {
                return labels.font == null ? usual : labels.font;
            }

            @Override
            public Color color(ValueLabels labels, Color usual) {
                return labels.colorOr(usual);
            }

            @Override
            public boolean isPlaced(ValueLabels labels) {
                return labels.position != Position.USUAL;
            }

            @Override
            public TextMark styled(ValueLabels labels, TextMark mark) {
                return mark.style(labels);
            }

            @Override
            public boolean isStyled(ValueLabels labels) {
                return labels.font != null || labels.color != null;
            }
        });
    }

    private static final Pattern FIELD = Pattern.compile("\\{([^{}]+)}");
    private static final double GAP = 6;

    private String text = "{value}";
    private @Nullable Font font;
    private @Nullable Color color;
    private Position position = Position.USUAL;

    enum Position {
        USUAL,
        INSIDE,
        CENTERED,
        AT_BASE
    }

    private ValueLabels() {}

    /** Returns labels that give the value in the theme's small font. */
    public static ValueLabels create() {
        return new ValueLabels();
    }

    /** Sets the text, with fields in braces such as {@code {value}} and {@code {share}}. Each chart type lists its own. */
    public ValueLabels text(String pattern) {
        return with(copy -> copy.text = Objects.requireNonNull(pattern, "pattern"));
    }

    /** Sets the font. */
    public ValueLabels font(Font font) {
        return with(copy -> copy.font = Objects.requireNonNull(font, "font"));
    }

    /** Sets the colour, which otherwise suits whatever the label lies on. */
    public ValueLabels color(Color color) {
        return with(copy -> copy.color = Objects.requireNonNull(color, "color"));
    }

    /** Writes labels just inside the end of each bar that has room. */
    public ValueLabels inside() {
        return with(copy -> copy.position = Position.INSIDE);
    }

    /** Writes labels in the middle of each bar that has room. */
    public ValueLabels centered() {
        return with(copy -> copy.position = Position.CENTERED);
    }

    /** Writes labels just inside the start of each bar that has room. */
    public ValueLabels atBase() {
        return with(copy -> copy.position = Position.AT_BASE);
    }

    /** Returns the text of one label, given the text of each field by its name. */
    String write(UnaryOperator<String> fields) {
        String plain = filled(fields);
        if (!TextDirection.hasRightToLeft(plain) || FIELD.matcher(text).matches()) {
            return plain;
        }
        return TextDirection.directed(filled(name -> TextDirection.isolated(fields.apply(name))), plain);
    }

    private String filled(UnaryOperator<String> fields) {
        return FIELD.matcher(text).replaceAll(field -> Matcher.quoteReplacement(fields.apply(field.group(1))));
    }

    /** Returns the pixels that a label needs beyond the end of the longest bar. */
    double room(String label, boolean horizontal, LayoutContext context) {
        Font shown = font(context);
        return position != Position.USUAL || label.isEmpty()
                ? 0
                : GAP + (horizontal ? context.width(label, shown) : shown.height());
    }

    /** Returns a label in this font and colour, ready to be placed on the background. */
    TextNode node(String label, LayoutContext context) {
        return context.text(label, font(context)).color(colorOr(context.theme().textColor()));
    }

    private Font font(LayoutContext context) {
        return font == null ? context.theme().smallFont() : font;
    }

    Color colorOr(Color usual) {
        return color == null ? usual : color;
    }

    Position position() {
        return position;
    }
}
