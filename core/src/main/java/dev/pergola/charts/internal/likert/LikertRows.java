package dev.pergola.charts.internal.likert;

import dev.pergola.axis.Axis;
import dev.pergola.axis.AxisValue;
import dev.pergola.axis.Bracket;
import dev.pergola.axis.Domain;
import dev.pergola.label.TextFit;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.Band;
import dev.pergola.mark.Frame;
import dev.pergola.mark.Mark;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.internal.RowNames;
import dev.pergola.scene.Align;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Font;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.scene.TextNode;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The rows of a Likert chart, top down. A question is either the name of its row, or a heading over a row for
 * each group, where it has the width of the plot to itself.
 */
public final class LikertRows implements Mark {
    /** How survey tools export a grid of questions: "Stem [Item]" or "Stem - Item". */
    private static final Pattern GRID_ITEM = Pattern.compile("(.{12,}?)\\s+(?:\\[(.+)]|-\\s+(.+))", Pattern.DOTALL);

    private static final double LABEL_OFFSET = 8;
    private static final double THICKEST_BAR = 44;

    /** A question of more font sizes than this would take over three lines beside its bar. */
    private static final double WIDEST_BESIDE = 56;

    /** With more questions than this, headings would need more height than most images have. */
    private static final int MOST_MOVED_ABOVE = 12;

    private final List<String> questions;
    private final Map<String, Integer> positions = new HashMap<>();

    private final List<String> groupLabels;
    private final boolean headed;
    private final double headingWeight;
    private final String stem;
    private final List<String> texts;
    private final List<String> categories;

    public LikertRows(
            List<String> questions,
            List<String> groups,
            List<String> groupLabels,
            boolean above,
            LayoutContext context) {

        this.questions = questions;
        for (int i = 0; i < questions.size(); i++) {
            positions.putIfAbsent(questions.get(i), i);
        }
        this.groupLabels = groupLabels;

        List<Matcher> items = questions.stream()
                .map(GRID_ITEM::matcher)
                .filter(Matcher::matches)
                .toList();
        boolean grid = items.size() == questions.size()
                && items.size() > 1
                && items.stream().map(item -> item.group(1)).distinct().count() == 1;
        stem = grid ? items.get(0).group(1) : "";
        texts = grid
                ? items.stream()
                        .map(item -> item.group(item.group(2) == null ? 3 : 2))
                        .toList()
                : questions;
        Font font = context.theme().font();
        boolean lengthy = texts.stream().anyMatch(text -> context.width(text, font) > WIDEST_BESIDE * font.size());
        headed = above || (lengthy && questions.size() <= MOST_MOVED_ABOVE);
        // However thin many groups make the rows, the questions should stay.
        headingWeight = Math.max(lengthy ? 1.8 : 1.15, groups.size() / 3.0);
        // A question names its bar for annotations, wherever it is written.
        boolean alone = groups.size() == 1 && groups.get(0).isEmpty();
        categories = RowNames.distinct(eachRow(
                i -> questions.get(i) + (headed && alone ? ":" : ""),
                (i, group) -> questions.get(i) + (alone ? "" : ", " + groups.get(group))));
    }

    /** Returns the words that all the questions start with, which their rows leave out. */
    public String stem() {
        return stem;
    }

    int place(LikertBar bar) {
        return first(positions.getOrDefault(bar.question(), -1)) + (headed ? 1 + bar.group() : 0);
    }

    Band band(LikertBar bar, SeriesLook look) {
        return Band.at(place(bar), look.thickness(headed ? 0.82 : 0.68)).thickness(0, THICKEST_BAR);
    }

    public Domain domain() {
        return Domain.categories(categories)
                .weights(IntStream.range(0, categories.size())
                        .mapToDouble(row -> headed && row % perQuestion() == 0 ? headingWeight : 1)
                        .toArray());
    }

    public Axis labelled(Axis axis, Theme theme) {
        return RowNames.labelled(
                headed ? axis.perpendicularAlign(Align.START) : axis,
                categories,
                eachRow(i -> headed ? "" : texts.get(i), (i, group) -> groupLabels.get(group)),
                theme);
    }

    /** Returns a bracket over the questions between two positions. */
    Bracket bracket(int from, int to, String label) {
        return Bracket.of(
                AxisValue.of(categories.get(first(from))), AxisValue.of(categories.get(first(to + 1) - 1)), label);
    }

    @Override
    public void draw(Frame frame) {
        Pen pen = Pen.of(frame.context().theme().mutedColor(), 1);
        double at = frame.y(0);
        for (int i = 0; i < (headed ? questions.size() : 1) && Double.isFinite(at); i++) {
            double top = frame.x(first(i) + (headed ? 0.501 : -0.499));
            double bottom = frame.x(first(headed ? i + 1 : questions.size()) - 0.501);
            frame.add(ShapeNode.rule(frame.at(top, at), frame.at(bottom, at), pen));
        }
        if (headed) {
            drawHeadings(frame);
        }
    }

    private void drawHeadings(Frame frame) {
        LayoutContext context = frame.context();
        double height = RowNames.pitch(frame, 0);
        Optional<Font> font = RowNames.fonts(
                        groupLabels.size() > 1
                                ? context.theme().font().bold()
                                : context.theme().font(),
                        height)
                .findFirst();
        double left = headingsStart(frame);
        List<List<String>> fitted = font.map(chosen -> TextFit.fitAll(
                        texts,
                        chosen,
                        frame.area().right() - left,
                        Math.max(1, (int) ((height - 4) / chosen.lineHeight())),
                        context))
                .orElse(List.of());
        for (int i = 0; i < fitted.size(); i++) {
            Font chosen = font.orElseThrow();
            List<String> lines = fitted.get(i);
            double foot = frame.x(first(i)) + height / 2 - Math.min(3, (height - chosen.height()) / 2);
            for (int line = 0; line < lines.size(); line++) {
                TextNode text = context.text(lines.get(line), chosen)
                        .at(
                                new Point(left, foot - (lines.size() - 1 - line) * chosen.lineHeight()),
                                Anchor.BOTTOM_LEFT);
                if (text.bounds().y() >= frame.area().y() - 0.01
                        && foot <= frame.area().bottom()) {
                    frame.avoid(text.bounds());
                    frame.addOnTop(text);
                }
            }
        }
        if (!isWhole(fitted)) {
            frame.warn("text-shortened", "Questions are shortened or left out for lack of room");
        }
    }

    private boolean isWhole(List<List<String>> fitted) {
        return !fitted.isEmpty()
                && IntStream.range(0, texts.size())
                        .allMatch(i -> !fitted.get(i).isEmpty()
                                && (texts.get(i).contains("…")
                                        || !String.join("", fitted.get(i)).contains("…")));
    }

    /** Headings start above the names of the groups, if those are sure to keep to one line in their own rows. */
    private double headingsStart(Frame frame) {
        Font font = frame.context().theme().font();
        double widest = groupLabels.stream()
                .mapToDouble(label -> frame.context().width(label, font))
                .max()
                .orElse(0);
        double start = frame.area().x() - LABEL_OFFSET - widest;
        boolean clear = groupLabels.size() > 1
                && start >= frame.margin(Side.LEFT).right() - 1
                && widest < frame.area().width() / 4
                && groupLabels.stream().noneMatch(label -> label.contains("\n"))
                && RowNames.pitch(frame, 1) >= font.height();
        return clear ? start : frame.area().x();
    }

    private List<String> eachRow(IntFunction<String> ofQuestion, BiFunction<Integer, Integer, String> ofGroup) {
        List<String> rows = new ArrayList<>();
        for (int i = 0; i < questions.size(); i++) {
            rows.add(ofQuestion.apply(i));
            for (int group = 0; group < perQuestion() - 1; group++) {
                rows.add(ofGroup.apply(i, group));
            }
        }
        return rows;
    }

    private int first(int question) {
        return question * perQuestion();
    }

    private int perQuestion() {
        return headed ? groupLabels.size() + 1 : 1;
    }
}
