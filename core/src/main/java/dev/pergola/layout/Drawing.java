package dev.pergola.layout;

import dev.pergola.Warning;
import dev.pergola.internal.Deadline;
import dev.pergola.internal.Printable;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.PlotAxis;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Size;
import dev.pergola.scene.TextNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Collects what figures draw, and what they have to report, during one layout. It belongs to one thread. */
public final class Drawing {
    private final LayoutContext context;
    private final Report report;
    private final List<Node> nodes;

    /** The sentences that describe these nodes, without those of the groups among them. */
    private final List<String> sentences;

    Drawing(LayoutContext context) {
        this(context, new Report(), new ArrayList<>(), new ArrayList<>());
    }

    private Drawing(LayoutContext context, Report report, List<Node> nodes, List<String> sentences) {
        this.sentences = sentences;
        this.context = context;
        this.report = report;
        this.nodes = nodes;
    }

    /** Returns the theme, locale and text metrics. */
    public LayoutContext context() {
        return context;
    }

    /** Returns a view of this drawing with another context, in which to draw a figure that is part of this one. */
    public Drawing using(LayoutContext other) {
        return new Drawing(other, report, nodes, sentences);
    }

    /** Returns a drawing for a trial: nothing that is added or reported there reaches this one. */
    public Drawing unreported() {
        return new Drawing(context);
    }

    /** Adds a node on top of the others. */
    public void add(Node node) {
        Deadline.check();
        if (!(node instanceof TextNode text && text.text().isBlank())) {
            nodes.add(Objects.requireNonNull(node, "node"));
        }
    }

    /**
     * Adds whatever {@code content} draws as one named group, unless it draws nothing. A group with an empty name holds a
     * part of a figure, and has as its description what that part {@link #describe describes}.
     */
    public void group(String name, Consumer<Drawing> content) {
        Drawing part = new Drawing(context, report, new ArrayList<>(), new ArrayList<>());
        content.accept(part);
        if (!part.nodes.isEmpty()) {
            GroupNode group = GroupNode.of(name, part.nodes);
            add(name.isEmpty() ? group.description(String.join(" ", part.sentences)) : group);
        }
    }

    /** Returns whatever {@code content} draws as a group, without adding it. Warnings still reach this drawing. */
    public GroupNode collect(String name, Consumer<Drawing> content) {
        List<Node> children = new ArrayList<>();
        content.accept(new Drawing(context, report, children, new ArrayList<>()));
        return GroupNode.of(name, children);
    }

    /** Reports something guessed, skipped or hidden. The same warning is kept once. */
    public void warn(String code, String message, String place) {
        report.warnings.add(new Warning(code, message, place));
    }

    /** Names the figure for screen readers. The first name given is the scene's title. */
    public void name(String title) {
        if (report.title.isEmpty()) {
            report.title = title;
        }
    }

    /** Adds a sentence to the scene's description for screen readers. */
    public void describe(String sentence) {
        report.sentences.add(sentence);
        sentences.add(sentence);
    }

    /** Records where the figure being drawn shows its data. */
    public void plotArea(Rect area) {
        report.plotAreas.put(context.id(), area);
    }

    /** Records the axes of the figure's plot area: x, y, and any further y. */
    public void plotAxes(List<PlotAxis> axes) {
        report.plotAxes.put(context.id(), List.copyOf(axes));
    }

    /** Records where a legend lists a series. */
    public void legendEntry(String series, Rect box) {
        report.legendEntries.add(Map.entry(series, box));
    }

    Scene toScene(Size size) {
        Scene scene = Scene.of(size, context.theme().background(), nodes);
        checkGlyphs(scene.texts());
        return scene.title(report.title)
                .description(String.join(" ", report.sentences))
                .plotAreas(report.plotAreas)
                .plotAxes(report.plotAxes)
                .legendEntries(report.legendEntries)
                .warnings(List.copyOf(report.warnings));
    }

    private void checkGlyphs(List<TextNode> texts) {
        for (TextNode text : texts) {
            String place = "\"" + text.text() + "\"";
            String replacement = String.valueOf(Printable.REPLACEMENT);
            if (text.text().contains(replacement)) {
                warn("characters-replaced", "Characters that cannot be printed are shown as U+FFFD", place);
            }
            String missing = context.measurer().missingGlyphs(text.text().replace(replacement, ""), text.font());
            if (!missing.isEmpty()) {
                String names = missing.codePoints()
                        .distinct()
                        .mapToObj(c -> String.format(Locale.ROOT, "%c (U+%04X)", c, c))
                        .collect(Collectors.joining(", "));
                warn("glyphs-missing", "No font has " + names + "; register one that does with the renderer", place);
            }
        }
    }

    private static final class Report {
        final Set<Warning> warnings = new LinkedHashSet<>();
        final Set<String> sentences = new LinkedHashSet<>();
        final Map<String, Rect> plotAreas = new LinkedHashMap<>();
        final Map<String, List<PlotAxis>> plotAxes = new HashMap<>();
        final List<Map.Entry<String, Rect>> legendEntries = new ArrayList<>();
        String title = "";
    }
}
