package dev.pergola.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The comparison of snapshots can fail. In each case, # stands for the digit that changes. */
class SnapshotsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "<text x='1.#' y='2.#' textLength=\"30.#\">A</text>",
                "<rect x='-1.#' y='2.#' width='3.#' height='4.#'/>",
                "<ellipse cx='1.#' cy='2.#' rx='3.#' ry='3.#'/>",
                "<path d='M1.#,2L3-.#Z'/>",
                "<polyline points=\"0,0 7.#,1\"/>",
                "<linearGradient x1=\"1.#\" y2=\"3.#\">",
                "<g transform='matrix(0,-1,1,0,-233.#,296.#)'>",
                "<use transform=\"matrix(0.5 0 0 0.5 680.# 21)\"/>"
            })
    void placesAndLengthsMayDifferALittle(String line) {
        assertEquals(OptionalInt.empty(), difference(line.replace('#', '5'), line.replace('#', '6')));
        assertEquals(OptionalInt.of(0), difference(line.replace('#', '5'), line.replace('#', '7')));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<path d='M1,2' fill-opacity='0.#5'/>",
                "<g stroke-opacity='0.#5'>",
                "<use opacity='0.#5'/>",
                "<stop offset='0.#'/>",
                "<stop stop-opacity='0.#'/>",
                "<g stroke-width='1.#'>",
                "<rect x='1' stroke-width='1.#'/>",
                "<g stroke-dasharray='4.#,3.0'>",
                "<text x='1' font-size='12.#px'>A</text>",
                "<g transform='matrix(0.#,0,0,1,5,5)'>",
                "<g transform='matrix(1,0,0,0.#,5,5)'>",
                "<g transform='rotate(0.#)'>",
                "<pattern width='6.#'>",
                "<svg viewBox='0 0 800 500.#'>",
                "<g aria-label=\"x='0.#'\">",
                "<text x='1'>0.#</text>",
                "<text x='1'>x='0.#'</text>",
                "the second line of a title: 0.#</title>"
            })
    void allElseIsExact(String line) {
        assertEquals(OptionalInt.of(0), difference(line.replace('#', '5'), line.replace('#', '6')));
    }

    @Test
    void theDigitsOfAColourAreNoNumber() {
        assertEquals(OptionalInt.of(0), difference("<rect fill='#01a002'/>", "<rect fill='#001a02'/>"));
    }

    @Test
    void aLineMoreOrLessIsADifference() {
        assertEquals(OptionalInt.of(1), difference("<g><g>", "<g>"));
        assertEquals(OptionalInt.of(1), difference("<g>", "<g><g>"));
        assertEquals(OptionalInt.of(0), difference("<path d='M1,2'/>", "<path d='M1,2L1,2'/>"));
    }

    @Test
    void idsMayDifferButNotWhatRefersToThem() {
        String svg = "<g id='%1$s-a'/><g id='%1$s-b'/><use href='#%1$s-%2$s'/>";
        assertEquals(OptionalInt.empty(), difference(svg.formatted("p1", "a"), svg.formatted("p2", "a")));
        assertEquals(OptionalInt.of(2), difference(svg.formatted("p1", "a"), svg.formatted("p2", "b")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"<path d='m%s#z'/>", "<image href='data:image/png;base64,%s#'/>"})
    void bulkIsStoredShortAndStillCompared(String pattern) {
        String line = pattern.replace("%s", "1h1v1".repeat(100));
        assertTrue(Snapshots.of(line.replace('#', '5')).length() < 100);
        assertEquals(OptionalInt.of(0), difference(line.replace('#', '5'), line.replace('#', '6')));
    }

    @Test
    void aSnapshotIsRenewedOnlyWhenItNoLongerMatches(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("a.svg");
        Snapshots.renew(file, "<rect x='1'/>");
        Snapshots.renew(file, "<rect x='1.1'/>");
        assertEquals("<rect x='1'/>", Files.readString(file));
        Snapshots.renew(file, "<rect x='2'/>");
        assertEquals("<rect x='2'/>", Files.readString(file));
    }

    private static OptionalInt difference(String expected, String actual) {
        return Snapshots.firstDifference(
                Snapshots.of(expected).lines().toList(),
                Snapshots.of(actual).lines().toList());
    }
}
