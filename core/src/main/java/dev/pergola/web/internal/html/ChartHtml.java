package dev.pergola.web.internal.html;

import dev.pergola.Warning;
import dev.pergola.layout.Figure;
import dev.pergola.report.ReportPage;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Size;
import dev.pergola.style.Theme;
import dev.pergola.web.internal.WebSettings;
import dev.pergola.web.internal.Widths;
import dev.pergola.web.internal.svg.Markup;
import dev.pergola.web.internal.svg.SvgOptions;
import dev.pergola.web.internal.svg.SvgWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Writes a figure as an element of a page: its picture at a few widths, its figures, and the script's data. */
final class ChartHtml {
    /** Where images are allowed, a grid with more runs of one colour than this is smaller as one. */
    private static final int MOST_RUNS = 3000;

    /** A narrow layout grows to at most this many times the height of the widest, to keep its rows. */
    private static final double MOST_GROWTH = 3;

    private final WebSettings settings;
    private final Figure figure;
    private final List<Size> sizes = new ArrayList<>();

    /** A figure in one theme: a picture for each size, and the script's data. */
    private record Drawn(List<String> pictures, String json, Scene widest, List<Plot> plots, List<Warning> warnings) {}

    private ChartHtml(WebSettings settings, Figure figure, Size size) {
        this.settings = settings;
        this.figure = figure;
        // A page of a report has its own size, and can only shrink.
        for (double width : figure instanceof ReportPage ? List.of(size.width()) : Widths.of(size.width())) {
            sizes.add(sizes.isEmpty() ? size : new Size(width, height(width, size)));
        }
    }

    static Fragment of(Figure figure, Size size, WebSettings settings) {
        return new ChartHtml(settings, figure, size).fragment();
    }

    /** Returns a small figure as a picture alone. */
    static String picture(Figure figure, Size size, WebSettings settings) {
        List<String> drafts = new ArrayList<>();
        for (Theme theme : Stream.of(settings.context.theme(), settings.dark)
                .filter(Objects::nonNull)
                .toList()) {
            Scene scene = settings.layOut(figure, size, theme, 2);
            settings.report(drafts.isEmpty() ? scene.warnings() : List.of());
            SvgOptions options = new SvgOptions(settings.resources, settings.idPrefix)
                    .forPage(new PageColors(theme, settings.cssVariables), shape -> -1);
            drafts.add(SvgWriter.draft(settings.painted(scene), options.withoutPoints()));
        }
        return SvgWriter.withIds(inBothThemes(drafts.get(0), drafts.get(drafts.size() - 1)), settings.idPrefix);
    }

    /** Text takes a greater share of a small picture, so the height shrinks more slowly than the width. */
    private double height(double width, Size widest) {
        double needed = Math.min(settings.context.heightFor(figure, width), MOST_GROWTH * widest.height());
        double usual =
                Math.max(widest.height() * Math.sqrt(width / widest.width()), Math.min(widest.height(), 0.8 * width));
        // A figure that was made low on purpose, such as a sparkline, stays low.
        boolean isLow = widest.height() < 0.3 * widest.width();
        return Math.ceil(isLow ? widest.height() : Math.max(usual, needed));
    }

    private Fragment fragment() {
        Drawn light = draw(settings.context.theme());
        settings.report(light.warnings);
        Drawn dark = settings.dark == null ? light : draw(settings.dark);
        StringBuilder html =
                new StringBuilder("<figure class=\"pergola" + (settings.dark == null ? "" : " pergola-schemes") + "\""
                        + Html.language(settings.context.locale(), settings.context) + ">\n");
        for (int i = 0; i < sizes.size(); i++) {
            String from = i + 1 < sizes.size()
                    ? " pergola-from-" + Widths.leastRoom(sizes.get(i).width())
                    : "";
            // With no style sheet, only the widest shows.
            String below = i == 0
                    ? "\""
                    : " pergola-narrow pergola-below-"
                            + Widths.leastRoom(sizes.get(i - 1).width()) + "\" hidden";
            html.append("<div class=\"pergola-layout")
                    .append(from)
                    .append(below)
                    .append(">\n");
            html.append(inBothThemes(light.pictures.get(i), dark.pictures.get(i)))
                    .append("</div>\n");
        }
        if (!light.plots.isEmpty()) {
            html.append("<div class=\"pergola-unseen\">\n")
                    .append(MarksTable.of(light.plots, settings.context))
                    .append("</div>\n");
        }
        String json = PageColors.merged(light.json, dark.json).orElseGet(() -> PageColors.alone(light.json));
        html.append("<script type=\"application/json\">").append(json).append("</script>\n</figure>\n");
        Scene scene = light.widest;
        return new Fragment(
                SvgWriter.withIds(html.toString(), settings.idPrefix),
                scene.title().isEmpty() ? scene.description() : scene.title());
    }

    private static String inBothThemes(String light, String dark) {
        return PageColors.merged(light, dark)
                .orElseGet(() -> "<div class=\"pergola-light\">" + PageColors.alone(light)
                        + "</div><div class=\"pergola-dark\" hidden>"
                        + SvgWriter.withOwnIds(PageColors.alone(dark), "dark") + "</div>");
    }

    private Drawn draw(Theme theme) {
        PageColors colors = new PageColors(theme, settings.cssVariables);
        MarksJson json = new MarksJson(settings, colors);
        List<String> pictures = new ArrayList<>();
        Scene widest = settings.layOut(figure, sizes.get(0), theme, 1);
        List<Plot> described = Plots.of(widest);
        String description = (widest.description() + " " + Summary.of(described, settings.context)).strip();
        List<Warning> warnings = new ArrayList<>(widest.warnings());
        for (Size size : sizes) {
            Scene scene = pictures.isEmpty() ? widest : settings.layOut(figure, size, theme, 1);
            for (Warning warning : scene.warnings()) {
                if (!warning.isAdvice()
                        && warnings.stream().noneMatch(known -> known.code().equals(warning.code()))) {
                    warnings.add(new Warning(
                            "advice-narrow-layout",
                            "At a width of " + Markup.number(size.width()) + " pixels: " + warning.message(),
                            warning.place()));
                }
            }
            Scene painted = settings.painted(scene).description(description);
            boolean changed = !painted.root().children().equals(scene.root().children());
            List<Plot> plots = pictures.isEmpty() && !changed ? described : Plots.of(painted);
            json.addLayout(plots);
            Map<ShapeNode, Integer> numbers = MarksJson.numbers(plots);
            SvgOptions options = new SvgOptions(settings.resources, settings.idPrefix)
                    .forPage(colors, shape -> numbers.getOrDefault(shape, -1));
            String draft = SvgWriter.draft(painted, settings.hasPolicy() ? options : options.imagesPast(MOST_RUNS));
            pictures.add(SvgWriter.withOwnIds(draft, Integer.toString(pictures.size())));
        }
        return new Drawn(pictures, json.json(theme), widest, described, warnings);
    }
}
