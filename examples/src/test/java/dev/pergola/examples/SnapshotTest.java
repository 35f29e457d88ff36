package dev.pergola.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.Warning;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.Exhibit;
import dev.pergola.java2d.Format;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares each example's SVG with the stored one. After looking at a change, accept it with -Dsnapshots=update. */
class SnapshotTest {
    private static final Path SNAPSHOTS = Path.of("src/test/snapshots");
    private static final Path PICTURES = Path.of("../docs/images");
    /** Pictures 800 wide stay sharp on a dense screen, at the width of a page of the manual. */
    private static final double PICTURE_SCALE = 1.5;

    static List<Exhibit> exhibits() throws IOException {
        return Exhibit.findAll(Path.of("src/main/java"));
    }

    @ParameterizedTest
    @MethodSource("exhibits")
    void drawsAsStored(Exhibit exhibit) throws IOException {
        Example example = exhibit.example();
        String svg = Snapshots.of(
                new String(example.renderer().bytes(example.figure(), Format.SVG), StandardCharsets.UTF_8));
        Path stored = SNAPSHOTS.resolve(exhibit.name() + ".svg");
        if ("update".equals(System.getProperty("snapshots"))) {
            Snapshots.renew(stored, svg);
            Pictures.renew(
                    PICTURES.resolve(exhibit.name() + ".png"),
                    example.renderer().scale(PICTURE_SCALE).image(example.figure()));
        }
        List<String> expected = Files.readAllLines(stored);
        List<String> actual = svg.lines().toList();
        Snapshots.firstDifference(expected, actual)
                .ifPresent(i -> assertEquals(line(expected, i), line(actual, i), stored + ", line " + (i + 1)));
    }

    @ParameterizedTest
    @MethodSource("exhibits")
    void warnsOnlyAsItMeansTo(Exhibit exhibit) {
        Example example = exhibit.example();
        List<Warning> warnings = example.renderer().scene(example.figure()).warnings();
        assertEquals(
                example.warnings(),
                warnings.stream().map(Warning::code).collect(Collectors.toSet()),
                warnings.toString());
    }

    @Test
    void everySnapshotHasItsExample() throws IOException {
        List<String> names =
                exhibits().stream().map(exhibit -> exhibit.name() + ".svg").toList();
        try (Stream<Path> files = Files.list(SNAPSHOTS)) {
            assertEquals(
                    List.of(),
                    files.map(file -> file.getFileName().toString())
                            .filter(name -> !names.contains(name))
                            .toList());
        }
    }

    private static String line(List<String> lines, int index) {
        return index < lines.size() ? lines.get(index) : "the end of the file";
    }
}
