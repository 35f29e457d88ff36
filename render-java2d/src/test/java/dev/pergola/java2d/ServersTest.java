package dev.pergola.java2d;

import static dev.pergola.java2d.Documents.assertColor;
import static dev.pergola.java2d.Documents.count;
import static dev.pergola.java2d.Documents.pixels;
import static dev.pergola.java2d.Documents.svg;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.pergola.layout.Figure;
import dev.pergola.scene.Font;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What web pages, odd fonts, thread pools and trimmed runtimes ask of the renderer. */
class ServersTest {
    private final ChartRenderer renderer = ChartRenderer.of(200, 160);

    @TempDir
    Path home;

    /** Runs in a JVM of its own, and prints what came of the case that its argument names. */
    static final class Program {
        private Program() {}

        public static void main(String[] arguments) throws IOException {
            ChartRenderer renderer = ChartRenderer.of(200, 160);
            if (arguments[0].equals("cleaned")) {
                ChartRenderer blocks = withBlocks(renderer);
                blocks.image(Figures.text("א一"));
                File temporary = new File(System.getProperty("java.io.tmpdir"));
                for (File file : temporary.listFiles()) {
                    Files.delete(file.toPath());
                }
                Files.delete(temporary.toPath());
                System.out.println(laterPictures(blocks));
                return;
            }
            System.out.println(
                    renderer.locale(Locale.GERMANY).scene(Figures.text("Größe")).warnings());
            for (Format format : Format.values()) {
                for (String text : List.of("Sales", "א")) {
                    try {
                        renderer.bytes(Figures.text(text), format);
                        System.out.println(format + " draws " + (text.length() > 1 ? "Latin" : "Hebrew"));
                    } catch (IllegalStateException e) {
                        System.out.println(format + ": " + e.getMessage());
                    }
                }
            }
        }

        static ChartRenderer withBlocks(ChartRenderer renderer) throws IOException {
            return renderer.font(BlockFont.of("Blocks", '一', '万', 900));
        }

        /** The first text is in no font, so that the JDK opens all of the system's and closes those it had open. */
        static String laterPictures(ChartRenderer renderer) {
            return Stream.of(
                            Figures.text("\u0378"),
                            Figures.text("רווח 丁万 Qz"),
                            Figures.text("שלום", Font.of(20).italic()))
                    .map(figure -> Arrays.hashCode(renderer.bytes(figure, Format.PNG)))
                    .toList()
                    .toString();
        }
    }

    private String run(String scenario, Map<String, String> environment, String... options) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.awt.headless=true",
                "-Duser.home=" + home,
                "-Djava.io.tmpdir=" + Files.createDirectory(home.resolve("tmp"))));
        command.addAll(List.of(options));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Program.class.getName(), scenario));
        Path output = home.resolve("output.txt");
        ProcessBuilder java =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(output.toFile());
        java.environment().putAll(environment);
        Process process = java.start();
        try {
            assertTrue(process.waitFor(2, TimeUnit.MINUTES));
        } finally {
            process.destroyForcibly();
        }
        String printed = Files.readString(output, StandardCharsets.ISO_8859_1);
        assertEquals(0, process.exitValue(), printed);
        return printed;
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aCleanedTemporaryFolderChangesNoPicture(boolean systemFonts) throws Exception {
        assumeTrue(System.getProperty("os.name").equals("Linux"), "open files are deleted, and fonts hidden");
        Path none = Files.writeString(home.resolve("fonts.conf"), "<fontconfig></fontconfig>");
        String printed = run("cleaned", systemFonts ? Map.of() : Map.of("FONTCONFIG_FILE", none.toString()));
        try (CapturedLog log = new CapturedLog()) {
            assertTrue(printed.contains(Program.laterPictures(Program.withBlocks(renderer))), printed + log.messages);
        }
    }

    @Test
    void aTrimmedRuntimeNamesTheModulesThatItLacks() throws Exception {
        String printed = run("formats", Map.of(), "--limit-modules", "java.desktop");
        assertTrue(printed.contains("jdk.localedata [advice-locale-data]"), printed);
        assertTrue(
                printed.contains("SVG draws Latin")
                        && printed.contains("PDF: PDF output needs the module java.logging"),
                printed);
        assertEquals(
                List.of(), renderer.locale(Locale.GERMANY).scene(Figures.of()).warnings());
        assertEquals(
                List.of(),
                renderer.locale(Locale.forLanguageTag("en-BR"))
                        .scene(Figures.of())
                        .warnings());
    }

    @Test
    void withoutTheFontLibraryLatinIsDrawnAndTheRestIsExplained() throws Exception {
        Path libraries = Files.createDirectory(home.resolve("lib"));
        Files.writeString(libraries.resolve("libfreetype.so.6"), "");
        String printed = run("formats", Map.of("LD_LIBRARY_PATH", libraries.toString()));
        assumeTrue(!printed.contains("PNG draws Hebrew"), "this JDK brings its own FreeType");
        for (Format format : Format.values()) {
            assertTrue(printed.contains(format + " draws Latin"), printed);
            assertTrue(
                    printed.contains(format + ": The JDK's font system cannot start")
                            && printed.contains("libfreetype6"),
                    printed);
        }
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void anInterruptIsKept(Format format) throws IOException {
        Thread.currentThread().interrupt();
        try {
            Program.withBlocks(renderer).save(Figures.text("Sales א 一"), home.resolve("a." + format));
        } finally {
            assertTrue(Thread.interrupted());
        }
    }

    @Test
    void anSvgHasNoStyleForASecurityPolicyToBlock() {
        String svg = svg(renderer.tooltips(), Figures.sampler("Sales"));
        assertFalse(svg.contains(" style=") || svg.contains("<style"));
        assertTrue(svg.contains("fill='rgb(255,0,0)'") && svg.contains("font-size=\"14\""));
    }

    @Test
    void twoCopiesOfAChartShareNoIdUnderDifferentPrefixes() {
        Figure crowd = Figures.of(Figures.cloud(20_000).fill(Figures.RED));
        String first = svg(renderer.idPrefix("first"), crowd);
        assertEquals(count(" id=", first), count(" id=\"first-", first));
        assertTrue(first.contains("url(#first-"));
        assertEquals(first.replace("first-", "second-"), svg(renderer.idPrefix("second"), crowd));
        assertThrows(IllegalArgumentException.class, () -> renderer.idPrefix("a\" onload=\""));
    }

    @ParameterizedTest
    @CsvSource({"Lato, lato/Lato-Regular.ttf", "Carlito, crosextra/Carlito-Regular.ttf"})
    void aFontWithLigaturesStaysSearchable(String family, String file) throws IOException {
        Path font = Path.of("/usr/share/fonts/truetype", file);
        assumeTrue(Files.exists(font), family + " is not installed");
        assertEquals(
                "Attrition office",
                textOf(
                        renderer.font(font),
                        Figures.text("Attrition office", Font.of(20).family(family))));
    }

    @ParameterizedTest
    @ValueSource(shorts = {0x0100, 0x0002})
    void aFontThatForbidsSubsettingOrEmbeddingIsOutlined(short licence) throws IOException {
        ByteBuffer font = ByteBuffer.wrap(BlockFont.of("Blocks", '一', '万', 900).readAllBytes());
        // The first table is OS/2.
        font.putShort(font.getInt(20) + 8, licence);
        ChartRenderer blocks = renderer.font(new ByteArrayInputStream(font.array()));
        assertEquals("一万", textOf(blocks, Figures.text("一万")));
        assertColor(0x000000, pixels(blocks, Figures.text("一万"), Format.PDF), 20, 22);
    }

    private static String textOf(ChartRenderer renderer, Figure figure) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(renderer.bytes(figure, Format.PDF))) {
            return new PDFTextStripper().getText(pdf).strip();
        }
    }
}
