package dev.pergola.java2d;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Draws in a new JVM that has no system fonts, no display and no headless flag. */
class BareServerTest {
    private static final String MODULE = "dev.pergola.java2d";
    private static final List<String> CLASS_PATH =
            List.of(System.getProperty("java.class.path").split(File.pathSeparator, -1));

    @TempDir
    Path home;

    /** Saves a chart in every format, and the warnings about text that only a system font could show. */
    static final class Program {
        private Program() {}

        public static void main(String[] arguments) throws IOException {
            ChartRenderer renderer = ChartRenderer.of(200, 150);
            for (Format format : Format.values()) {
                renderer.save(Figures.sampler("Sales"), Path.of("chart." + format));
            }
            Files.writeString(
                    Path.of("warnings.txt"),
                    renderer.scene(Figures.text("売上")).warnings().toString());
        }
    }

    @Test
    void drawsFromTheClassPath() throws Exception {
        assertDraws(List.of("-cp", String.join(File.pathSeparator, CLASS_PATH)));
    }

    @Test
    void drawsFromTheModulePath() throws Exception {
        Map<String, String> modules = new HashMap<>();
        findModule(MODULE, modules);
        assumeTrue(!modules.isEmpty(), "the renderer was compiled without its module descriptor");
        List<String> rest = CLASS_PATH.stream()
                .filter(entry -> !modules.containsValue(entry))
                .toList();
        // The program is patched in because it shares the renderer's package; the optional libraries stay unnamed.
        String tests = Path.of(Program.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .toString();
        assertDraws(List.of(
                "--module-path",
                String.join(File.pathSeparator, modules.values()),
                "--add-modules",
                MODULE,
                "--patch-module",
                MODULE + "=" + tests,
                "-cp",
                String.join(File.pathSeparator, rest)));
    }

    private static void findModule(String name, Map<String, String> found) {
        for (String entry : CLASS_PATH) {
            Path path = Path.of(entry);
            boolean mayBeModule = Files.isRegularFile(path) || Files.exists(path.resolve("module-info.class"));
            if (mayBeModule && !found.containsKey(name)) {
                ModuleFinder.of(path).find(name).ifPresent(module -> {
                    found.put(name, entry);
                    module.descriptor().requires().stream()
                            .filter(needed -> !needed.modifiers().contains(ModuleDescriptor.Requires.Modifier.STATIC))
                            .forEach(needed -> findModule(needed.name(), found));
                });
            }
        }
    }

    private void assertDraws(List<String> paths) throws Exception {
        assumeTrue(System.getProperty("os.name").equals("Linux"), "fonts are hidden through fontconfig");
        Path temporary = Files.createDirectory(home.resolve("tmp"));
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Duser.home=" + home,
                "-Djava.io.tmpdir=" + temporary,
                "-Xlog:class+load:file=classes.log"));
        command.addAll(paths);
        command.add(Program.class.getName());
        ProcessBuilder java = new ProcessBuilder(command)
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(home.resolve("output.txt").toFile());
        java.environment().keySet().removeAll(Set.of("DISPLAY", "WAYLAND_DISPLAY", "JAVA_TOOL_OPTIONS"));
        java.environment()
                .put(
                        "FONTCONFIG_FILE",
                        Files.writeString(home.resolve("fonts.conf"), "<fontconfig></fontconfig>")
                                .toString());
        Process process = java.start();
        try {
            assertTrue(process.waitFor(2, TimeUnit.MINUTES));
        } finally {
            process.destroyForcibly();
        }

        assertEquals(0, process.exitValue(), Files.readString(home.resolve("output.txt")));
        for (Format format : Format.values()) {
            assertArrayEquals(
                    ChartRenderer.of(200, 150).bytes(Figures.sampler("Sales"), format),
                    Files.readAllBytes(home.resolve("chart." + format)),
                    format.name());
        }
        assertTrue(Files.readString(home.resolve("warnings.txt")).contains("U+58F2"));
        assertFalse(Files.readString(home.resolve("classes.log")).contains("javax.swing."));
        assertEquals(List.of(), List.of(temporary.toFile().list()));
    }
}
