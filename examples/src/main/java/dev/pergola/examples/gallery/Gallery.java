package dev.pergola.examples.gallery;

import dev.pergola.layout.Figure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes each example as PNG and SVG, and an index.html of them all. */
public final class Gallery {
    private static final String HEAD = """
            <!doctype html>
            <html lang="en">
            <meta charset="utf-8">
            <title>Pergola gallery</title>
            <style>
            body { font: 15px/1.5 Arial, sans-serif; color: #24292f; margin: 2rem; }
            h2 { text-transform: capitalize; border-bottom: 1px solid #e6e8eb; }
            section { display: grid; grid-template-columns: 1fr 1fr; gap: 0 2rem; margin-bottom: 3rem; }
            h3 { grid-column: 1 / -1; }
            img { width: 100%; border: 1px solid #e6e8eb; }
            pre { margin: 0; padding: 1rem; background: #f6f8fa; font-size: 12px; overflow: auto; }
            </style>
            <h1>Pergola gallery</h1>
            <p>All data here is made up.</p>
            """;

    private Gallery() {}

    /** Takes the root of the examples' sources and the folder to write to. */
    public static void main(String[] args) throws IOException {
        Path folder = Files.createDirectories(Path.of(args[1]));
        StringBuilder page = new StringBuilder(HEAD);
        String section = "";
        List<Exhibit> exhibits = Exhibit.findAll(Path.of(args[0]));
        for (Exhibit exhibit : exhibits) {
            Figure figure = exhibit.example().figure();
            exhibit.example().renderer().scale(2).save(figure, folder.resolve(exhibit.name() + ".png"));
            exhibit.example().renderer().save(figure, folder.resolve(exhibit.name() + ".svg"));
            if (!section.equals(exhibit.section())) {
                section = exhibit.section();
                page.append("<h2>").append(section).append("</h2>\n");
            }
            page.append(entry(exhibit));
        }
        Path index = Files.writeString(folder.resolve("index.html"), page);
        System.out.println("Drew " + exhibits.size() + " examples: " + index.toAbsolutePath());
    }

    private static String entry(Exhibit exhibit) throws IOException {
        String source = Files.readString(exhibit.source()).replaceAll("(?m)^(package|import) .*\\R+", "");
        return """
                <section id="%1$s"><h3>%1$s (<a href="%1$s.png">PNG</a>, <a href="%1$s.svg">SVG</a>)</h3>
                <div><img src="%1$s.png" alt="%1$s"></div><pre>%2$s</pre></section>
                """.formatted(exhibit.name(), source.replace("&", "&amp;").replace("<", "&lt;"));
    }
}
