package dev.pergola.plot.internal;

import dev.pergola.axis.Axis;
import dev.pergola.axis.AxisValue;
import dev.pergola.mark.Frame;
import dev.pergola.scene.Font;
import dev.pergola.style.Theme;
import dev.pergola.style.internal.FontSizes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The categories of a chart that has a row for each of several things, whose names need not differ. */
public final class RowNames {
    private RowNames() {}

    /** Returns the names with each repeat numbered: a second "Review" becomes "Review (2)". */
    public static List<String> distinct(List<String> names) {
        Set<String> taken = new HashSet<>(names);
        Map<String, Integer> lastNumber = new HashMap<>();
        List<String> distinct = new ArrayList<>();
        for (String name : names) {
            String numbered = name;
            if (lastNumber.merge(name, 1, Integer::sum) > 1) {
                int number = lastNumber.getOrDefault(name, 2);
                while (!taken.add(name + " (" + number + ")")) {
                    number++;
                }
                lastNumber.put(name, number);
                numbered = name + " (" + number + ")";
            }
            distinct.add(numbered);
        }
        return distinct;
    }

    /** Returns the axis with a label of its own for each category that should read otherwise. */
    public static Axis labelled(Axis axis, List<String> categories, List<String> labels, Theme theme) {
        Axis labelled = axis.labelColor(theme.textColor());
        for (int i = 0; i < categories.size(); i++) {
            if (!categories.get(i).equals(labels.get(i))) {
                labelled = labelled.label(AxisValue.of(categories.get(i)), labels.get(i));
            }
        }
        return labelled;
    }

    /** Returns the height in pixels of a row. */
    public static double pitch(Frame frame, int row) {
        return 2 * Math.abs(frame.x(row + 0.25) - frame.x(row - 0.25));
    }

    /** Returns the font and its smaller sizes that can be read, if they fit in a height, the largest first. */
    public static Stream<Font> fonts(Font font, double height) {
        int smallest = Math.min(font.size(), Theme.SMALLEST_FONT_SIZE);
        return IntStream.iterate(font.size(), size -> size >= smallest, size -> size - 1)
                .mapToObj(size -> FontSizes.step(font, size))
                .filter(smaller -> smaller.height() <= height);
    }
}
