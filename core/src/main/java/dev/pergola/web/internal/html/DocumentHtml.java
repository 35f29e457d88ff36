package dev.pergola.web.internal.html;

import dev.pergola.label.Label;
import dev.pergola.label.Picture;
import dev.pergola.label.TextAlign;
import dev.pergola.label.internal.LabelAccess;
import dev.pergola.label.internal.Shades;
import dev.pergola.layout.Figure;
import dev.pergola.report.DataTable;
import dev.pergola.report.Report;
import dev.pergola.report.internal.document.Block;
import dev.pergola.report.internal.document.Document;
import dev.pergola.report.internal.document.Grid;
import dev.pergola.report.internal.document.ReportAccess;
import dev.pergola.scene.Size;
import dev.pergola.style.Theme;
import dev.pergola.web.internal.WebSettings;
import dev.pergola.web.internal.svg.Markup;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** Writes a report, or a table or a label alone, with real headings, lists and tables. */
final class DocumentHtml {
    /** The gap between figures that stand side by side, and the padding of the whole. */
    private static final double GAP = 16;

    private static final Size LOGO = new Size(160, 56);

    private final Html html;
    private final Document document;
    private final double width;
    private String title;

    private DocumentHtml(Figure figure, WebSettings settings, Theme theme, boolean forEmail) {
        html = new Html(settings, theme, forEmail);
        document = ReportAccess.document(figure, html.context);
        width = settings.size.width();
        title = document.title().text();
        String classes = " class=\"pergola-document" + (settings.dark == null ? "" : " pergola-schemes") + "\"";
        String ground = settings.transparent ? "" : "background:" + html.colors.paint(theme.background()) + ";";
        String tag = figure instanceof Report && !forEmail ? "article" : "div";
        html.open(
                tag,
                classes + Html.language(document.about().language(), html.context),
                html.base() + ground + "max-width:" + Markup.number(width) + "px;"
                        + html.inEmail("margin:0 auto;padding:16px;line-height:1.45;"));
        head();
        document.blocks().forEach(this::block);
        running("footer", document.footer());
        html.close(tag);
    }

    static Fragment forPage(Figure figure, WebSettings settings) {
        DocumentHtml light = new DocumentHtml(figure, settings, settings.context.theme(), false);
        settings.report(light.html.warnings);
        String markup = light.html.out.toString();
        String dark = settings.dark == null
                ? markup
                : new DocumentHtml(figure, settings, settings.dark, false).html.out.toString();
        return light.filled(
                PageColors.merged(markup, dark).orElseGet(() -> PageColors.alone(markup)), (placed, number) -> {
                    WebSettings own = settings.edit(copy -> {
                        copy.idPrefix += "-" + number;
                        copy.transparent = true;
                    });
                    return placed.inCell()
                            ? ChartHtml.picture(placed.figure(), placed.size(), own)
                            : ChartHtml.of(placed.figure(), placed.size(), own).html();
                });
    }

    static Fragment forEmail(Figure figure, WebSettings settings, BiFunction<Figure, Size, String> pictures) {
        DocumentHtml mail = new DocumentHtml(figure, settings, settings.context.theme(), true);
        settings.report(mail.html.warnings);
        return mail.filled(
                PageColors.alone(mail.html.out.toString()),
                (placed, number) -> pictures.apply(placed.figure(), placed.size()));
    }

    private Fragment filled(String markup, BiFunction<Html.Placed, Integer, String> figures) {
        String[] parts = markup.split(Html.FIGURE, -1);
        StringBuilder whole = new StringBuilder(parts[0]);
        for (int i = 1; i < parts.length; i++) {
            whole.append(figures.apply(html.figures.get(i - 1), i)).append(parts[i]);
        }
        return new Fragment(whole.toString(), title);
    }

    private void head() {
        Theme theme = html.theme;
        if (!document.watermark().isBlank()) {
            // Mail programs cannot lay one thing over another, so there the word heads the message.
            html.label(
                    "p",
                    html.forEmail ? "" : " class=\"pergola-watermark\"",
                    Label.of(document.watermark())
                            .orElse(
                                    theme.titleFont()
                                            .size((html.forEmail ? 1 : 4)
                                                    * theme.titleFont().exactSize()),
                                    theme.mutedColor())
                            .align(TextAlign.CENTER),
                    "");
        }
        running("p", document.header());
        Picture logo = document.logo();
        if (logo == null && document.title().isEmpty() && document.subtitle().isEmpty()) {
            return;
        }
        String tag = html.forEmail ? "div" : "header";
        html.open(
                tag,
                document.cover() ? " class=\"pergola-cover\"" : "",
                "border-bottom:2px solid "
                        + html.colors.paint(Shades.readable(theme.palette().color(0), theme)) + ";"
                        + html.inEmail("padding-bottom:12px;margin-bottom:20px;"));
        if (logo != null) {
            Picture sized = LabelAccess.inRole(logo, LOGO, 1);
            html.open(
                    "div",
                    " class=\"pergola-logo\"",
                    html.inEmail(html.context.isRightToLeft() ? "float:left;" : "float:right;"));
            html.figure(sized, sized.preferredSize(html.context, LOGO), true);
            html.close("div");
        }
        html.label(
                "h1",
                "",
                document.title()
                        .orElse(
                                theme.titleFont()
                                        .size(Math.max(
                                                theme.titleFont().exactSize(),
                                                2.1 * theme.font().exactSize())),
                                theme.textColor()),
                html.inEmail("margin:0;"));
        html.label(
                "p",
                "",
                document.subtitle().orElse(theme.font().size(1.2 * theme.font().exactSize()), theme.mutedColor()),
                html.inEmail("margin:4px 0 0;"));
        html.close(tag);
    }

    /** A web page is one page, so a header or footer keeps only its texts that do not count pages or name a heading. */
    private void running(String tag, List<String> texts) {
        String line = texts.stream()
                .filter(text -> !text.isBlank() && !text.matches("(?s).*\\{(page|pages|heading)}.*"))
                .map(text -> text.replace("{title}", document.title().text()))
                .collect(Collectors.joining(" · "));
        html.label(
                html.forEmail ? "p" : tag,
                "",
                Label.of(line).orElse(html.theme.smallFont(), html.theme.mutedColor()),
                "");
    }

    private void block(Block block) {
        if (block instanceof Block.Heading heading) {
            html.label(
                    "h" + (heading.level() + 1),
                    " id=\"" + html.anchor(heading.anchor()) + "\"",
                    heading.text(),
                    html.inEmail("margin:28px 0 8px;"));
        } else if (block instanceof Block.Text text) {
            html.label("p", "", text.text(), "");
        } else if (block instanceof Block.Items list) {
            html.open(list.numbered() ? "ol" : "ul", "", "");
            list.items().forEach(item -> html.label("li", "", item, ""));
            html.close(list.numbered() ? "ol" : "ul");
        } else if (block instanceof Block.Figures figures) {
            figures(figures.row());
        } else if (block instanceof Block.Table table) {
            table(table.table(), table.caption(), width);
        } else if (block instanceof Block.Contents contents) {
            contents(contents);
        } else if (!html.forEmail) {
            html.open("div", " class=\"pergola-break\"", "").close("div");
        }
    }

    private void table(DataTable table, Label caption, double room) {
        Grid grid = ReportAccess.grid(table, room, html.context);
        title = title.isEmpty() ? grid.title().text() : title;
        new TableHtml(html, grid).write(caption);
    }

    private void figures(List<Block.Shown> row) {
        double each = Math.floor((width - GAP * (row.size() - 1)) / row.size());
        double height = row.stream()
                .mapToDouble(
                        shown -> shown.height() > 0 ? shown.height() : html.context.heightFor(shown.figure(), each))
                .max()
                .orElse(0);
        // Mail programs lay out tables and little else.
        html.out.append(
                html.forEmail
                        ? "<table role=\"presentation\" width=\"100%\" cellpadding=\"0\" cellspacing=\"0\"><tr>"
                        : "<div class=\"pergola-row\">");
        for (Block.Shown shown : row) {
            String tag = html.forEmail ? "td" : shown.caption().isEmpty() ? "div" : "figure";
            html.open(tag, html.forEmail ? " valign=\"top\" width=\"" + 100 / row.size() + "%\"" : "", "");
            if (shown.figure() instanceof DataTable table) {
                table(table, Label.of(""), each);
            } else if (shown.figure() instanceof Label label) {
                html.label("p", "", label, "");
            } else {
                html.figure(shown.figure(), new Size(each, Math.ceil(height)), false);
            }
            html.label(html.forEmail ? "p" : "figcaption", "", shown.caption(), html.inEmail("margin:4px 0 16px;"));
            html.close(tag);
        }
        html.out.append(html.forEmail ? "</tr></table>\n" : "</div>\n");
    }

    private void contents(Block.Contents contents) {
        String tag = html.forEmail ? "div" : "nav";
        html.open(tag, " aria-label=\"" + Markup.escape(contents.title().text()) + "\"", "");
        html.label("h2", "", contents.title(), html.inEmail("margin:28px 0 8px;"));
        html.open("ul", "", "");
        for (Block.Heading heading : contents.headings()) {
            Label link = Label.of("").append(heading.text().text(), run -> run.link("#" + heading.anchor()));
            html.label(
                    "li",
                    heading.level() > 1 ? " class=\"pergola-sub\"" : "",
                    link,
                    heading.level() > 1 ? html.inEmail("margin-left:24px;") : "");
        }
        html.close("ul").close(tag);
    }
}
