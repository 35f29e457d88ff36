package dev.pergola.mark.internal;

import dev.pergola.internal.SharedSecrets;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.TextMark;
import dev.pergola.mark.ValueLabels;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import dev.pergola.scene.TextNode;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Lets the built-in types write the labels that a user has set up, without that being exported. */
public final class ValueLabelAccess {
    private static volatile @Nullable ValueLabelsSecrets valueLabelsSecrets;

    private ValueLabelAccess() {}

    /** The package-private methods of {@link ValueLabels} that other packages call. */
    public interface ValueLabelsSecrets {
        String write(ValueLabels labels, UnaryOperator<String> fields);

        double room(ValueLabels labels, String text, boolean horizontal, LayoutContext context);

        TextNode node(ValueLabels labels, String text, LayoutContext context);

        Font font(ValueLabels labels, Font usual);

        Color color(ValueLabels labels, Color usual);

        boolean isPlaced(ValueLabels labels);

        boolean isStyled(ValueLabels labels);

        TextMark styled(ValueLabels labels, TextMark mark);
    }

    /** Called once, by the static initialiser of {@link ValueLabels}. */
    public static synchronized void installValueLabels(ValueLabelsSecrets secrets) {
        valueLabelsSecrets = SharedSecrets.installOnce(valueLabelsSecrets, secrets);
    }

    public static String write(ValueLabels labels, UnaryOperator<String> fields) {
        return Objects.requireNonNull(valueLabelsSecrets).write(labels, fields);
    }

    public static double room(ValueLabels labels, String text, boolean horizontal, LayoutContext context) {
        return Objects.requireNonNull(valueLabelsSecrets).room(labels, text, horizontal, context);
    }

    public static Font font(ValueLabels labels, Font usual) {
        return Objects.requireNonNull(valueLabelsSecrets).font(labels, usual);
    }

    public static Color color(ValueLabels labels, Color usual) {
        return Objects.requireNonNull(valueLabelsSecrets).color(labels, usual);
    }

    /** Returns whether the labels are to lie within their marks. */
    public static boolean isPlaced(ValueLabels labels) {
        return Objects.requireNonNull(valueLabelsSecrets).isPlaced(labels);
    }

    /** Returns whether the labels have a font or a colour of their own. */
    public static boolean isStyled(ValueLabels labels) {
        return Objects.requireNonNull(valueLabelsSecrets).isStyled(labels);
    }

    /** Returns labels beside points in the font and colour of these. */
    public static TextMark styled(ValueLabels labels, TextMark mark) {
        return Objects.requireNonNull(valueLabelsSecrets).styled(labels, mark);
    }

    public static TextNode node(ValueLabels labels, String text, LayoutContext context) {
        return Objects.requireNonNull(valueLabelsSecrets).node(labels, text, context);
    }
}
