package dev.pergola.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A code that a user meets in a log can be looked up. */
class WarningCodesTest {
    /** Finds all advice, and other codes where they are written in the call that warns. */
    private static final Pattern CODE =
            Pattern.compile("(?:(?:warn|new Warning)\\(\\s*\"|\"(?=advice-))([a-z-]+[a-z])\"");

    @Test
    void theManualListsEveryCode() throws IOException {
        Set<String> codes = new TreeSet<>();
        for (String module : List.of("core", "render-java2d")) {
            try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    CODE.matcher(Files.readString(file)).results().forEach(code -> codes.add(code.group(1)));
                }
            }
        }
        assertTrue(codes.containsAll(List.of("parts-joined", "advice-turn-chart")), codes.toString());
        for (String page : List.of("warnings.md", "importing.md", "shaping.md")) {
            String text = Files.readString(Path.of("../docs", page));
            codes.removeIf(code -> text.contains("`" + code + "`"));
        }
        assertEquals(Set.of(), codes);
    }
}
