package dev.pergola.examples.gallery;

import dev.pergola.layout.Figure;
import dev.pergola.web.WebRenderer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes each example as PNG, SVG and a page, and an index.html with them all as live charts. */
public final class Gallery {
    private static final String HEAD = """
            <!doctype html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>Pergola gallery</title>
            <style>
            body { font: 15px/1.5 Arial, sans-serif; color: #24292f; margin: 1rem; }
            body > h2 { text-transform: capitalize; border-bottom: 1px solid #e6e8eb; }
            section { display: flex; flex-wrap: wrap; gap: 1rem 2rem; margin-bottom: 3rem; }
            section { content-visibility: auto; contain-intrinsic-size: auto 600px; }
            section > h3 { width: 100%; margin: 0; }
            section > div { flex: 0 1 800px; min-width: 0; }
            pre { flex: 1 1 400px; margin: 0; padding: 1rem; background: #f6f8fa; font-size: 12px; overflow: auto; }
            </style>
            """;

    private Gallery() {}

    /** Takes the root of the examples' sources and the folder to write to. */
    public static void main(String[] args) throws IOException {
        Path folder = Files.createDirectories(Path.of(args[1]));
        StringBuilder page = new StringBuilder(HEAD).append(WebRenderer.of(1, 1).head());
        page.append("<h1>Pergola gallery</h1>\n<p>All data here is made up.</p>\n");
        String section = "";
        List<Exhibit> exhibits = Exhibit.findAll(Path.of(args[0]));
        for (Exhibit exhibit : exhibits) {
            Figure figure = exhibit.example().figure();
            exhibit.example().renderer().scale(2).save(figure, folder.resolve(exhibit.name() + ".png"));
            exhibit.example().renderer().save(figure, folder.resolve(exhibit.name() + ".svg"));
            exhibit.example().renderer().save(figure, folder.resolve(exhibit.name() + ".html"));
            if (!section.equals(exhibit.section())) {
                section = exhibit.section();
                page.append("<h2>").append(section).append("</h2>\n");
            }
            page.append(entry(exhibit, figure));
        }
        Path index = Files.writeString(folder.resolve("index.html"), page);
        System.out.println("Drew " + exhibits.size() + " examples: " + index.toAbsolutePath());
    }

    private static String entry(Exhibit exhibit, Figure figure) throws IOException {
        String source = Files.readString(exhibit.source()).replaceAll("(?m)^(package|import) .*\\R+", "");
        return """
                <section id="%1$s"><h3>%1$s (<a href="%1$s.png">PNG</a>, <a href="%1$s.svg">SVG</a>,
                <a href="%1$s.html">HTML</a>)</h3>
                <div>%3$s</div><pre>%2$s</pre></section>
                """.formatted(
                exhibit.name(),
                source.replace("&", "&amp;").replace("<", "&lt;"),
                exhibit.example().renderer().web().idPrefix(exhibit.name()).fragment(figure));
    }
}
