package dev.pergola.web.internal.html;

import dev.pergola.label.Label;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.report.DataTable;
import dev.pergola.report.Report;
import dev.pergola.report.internal.document.Document;
import dev.pergola.report.internal.document.ReportAccess;
import dev.pergola.scene.Color;
import dev.pergola.scene.Size;
import dev.pergola.web.internal.Assets;
import dev.pergola.web.internal.WebSettings;
import dev.pergola.web.internal.svg.Markup;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Whole pages, and the parts that a template puts together. */
public final class Pages {
    private Pages() {}

    /** Returns markup for the body of a page that has the {@link #head}. */
    public static String fragment(Figure figure, WebSettings settings) {
        return body(figure, settings).html();
    }

    /** Returns a page that needs nothing else, unless the settings name served assets. */
    public static String page(Figure figure, WebSettings settings) {
        Fragment body = body(figure, settings);
        String scheme = settings.dark != null
                ? "light dark"
                : settings.context.theme().textColor().contrasting().equals(Color.BLACK) ? "dark" : "light";
        return open(figure, body.title(), settings.context) + "<meta name=\"color-scheme\" content=\"" + scheme
                + "\">\n"
                // A browser would otherwise ask the server for an icon, which a policy of the page's own origin allows.
                + (settings.hasPolicy() ? "" : "<link rel=\"icon\" href=\"data:,\">\n")
                + head(settings) + "</head>\n<body class=\"pergola-page\"" + ground(settings) + ">\n<main>\n"
                + body.html()
                + "</main>\n</body>\n</html>\n";
    }

    /** Returns a page for e-mail: with no script and no style sheet, and with the markup that {@code pictures} gives for each figure. */
    public static String email(Figure figure, WebSettings settings, BiFunction<Figure, Size, String> pictures) {
        Fragment body = isDocument(figure)
                ? DocumentHtml.forEmail(figure, settings, pictures)
                : new Fragment(pictures.apply(figure, settings.sizeOf(figure)), "");
        return open(figure, body.title(), settings.context) + "</head>\n<body>\n" + body.html() + "</body>\n</html>\n";
    }

    /** Returns the style sheet and the script, or references to them. */
    public static String head(WebSettings settings) {
        String nonce = settings.nonce.isEmpty() ? "" : " nonce=\"" + settings.nonce + "\"";
        if (settings.assets == null) {
            return "<style" + nonce + ">\n" + Assets.STYLESHEET + "</style>\n<script" + nonce + ">\n" + Assets.SCRIPT
                    + "</script>\n";
        }
        String folder = Markup.escape(
                settings.assets.isEmpty() || settings.assets.endsWith("/") ? settings.assets : settings.assets + "/");
        return "<link rel=\"stylesheet\" href=\"" + folder + "pergola.css\"" + nonce + ">\n<script src=\"" + folder
                + "pergola.js\" defer" + nonce + "></script>\n";
    }

    private static String ground(WebSettings settings) {
        List<String> colors = Stream.of(
                        settings.context.theme(), Objects.requireNonNullElse(settings.dark, settings.context.theme()))
                .map(theme -> new PageColors(theme, settings.cssVariables).paint(theme.background()))
                .toList();
        return settings.transparent
                ? ""
                : Html.styleAttribute(settings) + "background:"
                        + PageColors.merged(colors.get(0), colors.get(1)).orElseThrow() + "\"";
    }

    private static Fragment body(Figure figure, WebSettings settings) {
        return isDocument(figure)
                ? DocumentHtml.forPage(figure, settings)
                : ChartHtml.of(figure, settings.sizeOf(figure), settings);
    }

    private static boolean isDocument(Figure figure) {
        return figure instanceof Report || figure instanceof DataTable || figure instanceof Label;
    }

    private static String open(Figure figure, String title, LayoutContext context) {
        Document.About about = ReportAccess.document(figure, context).about();
        return "<!doctype html>\n<html" + Html.language(about.language(), context)
                + ">\n<head>\n<meta charset=\"utf-8\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>"
                + Markup.escape(title.isBlank() ? context.word("web.figures") : title) + "</title>\n"
                + meta("author", about.author()) + meta("description", about.subject());
    }

    private static String meta(String name, String content) {
        return content.isBlank() ? "" : "<meta name=\"" + name + "\" content=\"" + Markup.escape(content) + "\">\n";
    }
}
