package dev.pergola.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.examples.gallery.Exhibit;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles every Java block of the README and the docs as a method body, and follows their links. A block whose
 * fence names a framework after "java" needs that framework, and is passed over.
 */
class ManualTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```java\\R(.*?)^```");
    private static final Pattern IMPORT = Pattern.compile("(?m)^import .*;$");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]+)");
    private static final List<String> PACKAGES = List.of(
            "dev.pergola",
            "dev.pergola.axis",
            "dev.pergola.canvas",
            "dev.pergola.charts",
            "dev.pergola.data",
            "dev.pergola.geo",
            "dev.pergola.io",
            "dev.pergola.java2d",
            "dev.pergola.java2d.office",
            "dev.pergola.java2d.swing",
            "dev.pergola.label",
            "dev.pergola.layout",
            "dev.pergola.legend",
            "dev.pergola.mark",
            "dev.pergola.plot",
            "dev.pergola.report",
            "dev.pergola.scene",
            "dev.pergola.style",
            "dev.pergola.time",
            "dev.pergola.web",
            "java.awt.image",
            "java.io",
            "java.nio.charset",
            "java.nio.file",
            "java.sql",
            "java.time",
            "java.time.format",
            "java.time.temporal",
            "java.util",
            "java.util.function",
            "java.util.regex",
            "javax.swing");
    private static final String WRAPPER = """
            import dev.pergola.legend.Icon;
            import java.awt.Graphics2D;
            class NAME {
                Dataset data; Dataset other; BarChart bars; Path path; LinePlot line; BoxPlot box; Figure figure; ChartRenderer renderer;
                Graphics2D graphics; OutputStream out; Connection connection;
                void run() throws Exception {
            BODY
                }
            }
            """;

    private static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.walk(Path.of("../docs"))) {
            return Stream.concat(
                            Stream.of(Path.of("../README.md")),
                            docs.filter(file -> file.toString().endsWith(".md")))
                    .toList();
        }
    }

    @Test
    void everyJavaBlockCompiles(@TempDir Path classes) throws IOException {
        List<JavaFileObject> sources = new ArrayList<>();
        for (Path page : pages()) {
            List<MatchResult> blocks =
                    BLOCK.matcher(Files.readString(page)).results().toList();
            for (int i = 0; i < blocks.size(); i++) {
                sources.add(source(
                        page.getFileName().toString().replaceAll("\\W", "_") + "_block" + (i + 1),
                        blocks.get(i).group(1)));
            }
        }
        DiagnosticCollector<JavaFileObject> faults = new DiagnosticCollector<>();
        List<String> options =
                List.of("-proc:none", "-d", classes.toString(), "-classpath", System.getProperty("java.class.path"));
        boolean compiled = ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, faults, options, null, sources)
                .call();
        assertTrue(compiled, faults.getDiagnostics().toString());
    }

    @Test
    void everyLinkLeadsToAFile() throws IOException {
        List<String> broken = new ArrayList<>();
        for (Path page : pages()) {
            LINK.matcher(Files.readString(page))
                    .results()
                    .map(link -> link.group(1))
                    .filter(target -> !Files.exists(page.resolveSibling(target)))
                    .forEach(target -> broken.add(page + ": " + target));
        }
        assertEquals(List.of(), broken);
    }

    private static JavaFileObject source(String name, String block) {
        String code = PACKAGES.stream().map(each -> "import " + each + ".*;").collect(Collectors.joining())
                + IMPORT.matcher(block).results().map(MatchResult::group).collect(Collectors.joining())
                + WRAPPER.replace("NAME", name)
                        .replace("BODY", IMPORT.matcher(block).replaceAll(""));
        return new SimpleJavaFileObject(URI.create("string:///" + name + ".java"), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return code;
            }
        };
    }

    @Test
    void theGalleryPageShowsEveryExample() throws IOException {
        String page = Files.readString(Path.of("../docs/gallery.md"));
        assertEquals(
                List.of(),
                Exhibit.findAll(Path.of("src/main/java")).stream()
                        .filter(exhibit -> !page.contains("images/" + exhibit.name() + ".png"))
                        .toList());
    }
}
