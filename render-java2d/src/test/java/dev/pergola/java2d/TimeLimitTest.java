package dev.pergola.java2d;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pergola.TimeLimitException;
import dev.pergola.charts.LinePlot;
import dev.pergola.layout.Figure;
import dev.pergola.report.Report;
import dev.pergola.web.WebRenderer;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** No test here measures time: a figure that would never end either ends or does not. */
class TimeLimitTest {
    private static final ChartRenderer PLAIN = ChartRenderer.of(400, 300);
    private static final ChartRenderer HURRIED = PLAIN.timeLimit(Duration.ofMillis(20));
    private static final Figure CHART = LinePlot.of(new double[] {1, 2, 3}, new double[] {2, 5, 4});

    private static final Figure ENDLESS = (drawing, bounds) -> {
        while (true) {
            drawing.context().width("more", drawing.context().theme().font());
        }
    };

    @Test
    void everyCallThatTakesAFigureEnds() {
        Report report = Report.create().add(ENDLESS, 100);
        WebRenderer web = WebRenderer.of(400, 300).timeLimit(Duration.ofMillis(20));
        List<Executable> calls = new ArrayList<>(List.of(
                () -> HURRIED.scene(ENDLESS),
                () -> HURRIED.image(ENDLESS),
                () -> HURRIED.draw(ENDLESS, new BufferedImage(9, 9, BufferedImage.TYPE_INT_RGB).createGraphics()),
                () -> HURRIED.pageable(report),
                () -> HURRIED.email(report),
                () -> HURRIED.imageMap(ENDLESS, "map"),
                () -> HURRIED.web().html(report),
                () -> web.scene(ENDLESS),
                () -> web.svg(ENDLESS),
                () -> web.fragment(ENDLESS)));
        for (Format format : Format.values()) {
            calls.add(() -> HURRIED.bytes(report, format));
        }
        for (Executable call : calls) {
            assertEquals(
                    "The figure was not drawn within the time limit of 20 ms; give it less data, or raise timeLimit",
                    assertThrows(TimeLimitException.class, call).getMessage());
        }
    }

    @Test
    void noPartOfAFileIsLeft(@TempDir Path folder) throws IOException {
        Path old = Files.writeString(folder.resolve("old.pdf"), "kept");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertThrows(TimeLimitException.class, () -> HURRIED.save(List.of(CHART, ENDLESS), old));
        assertThrows(TimeLimitException.class, () -> HURRIED.save(ENDLESS, folder.resolve("new.html")));
        assertThrows(TimeLimitException.class, () -> HURRIED.write(List.of(CHART, ENDLESS), Format.PDF, out));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(old), files.toList());
        }
        assertEquals("kept", Files.readString(old));
        assertEquals(0, out.size());
    }

    @Test
    void aLimitThatIsKeptChangesNothingAndOneThatIsPassedLeavesNoTrace() {
        byte[] before = PLAIN.bytes(CHART, Format.PNG);
        assertThrows(TimeLimitException.class, () -> HURRIED.scene(ENDLESS));
        assertArrayEquals(before, PLAIN.bytes(CHART, Format.PNG));
        assertArrayEquals(
                before, PLAIN.timeLimit(ChronoUnit.FOREVER.getDuration()).bytes(CHART, Format.PNG));
    }

    @Test
    void aLongerLimitInsideAShorterOneDoesNotLiftIt() {
        Figure outer = (drawing, bounds) -> PLAIN.timeLimit(Duration.ofDays(1)).scene(ENDLESS);
        assertThrows(TimeLimitException.class, () -> HURRIED.scene(outer));
    }

    @Test
    void anotherThreadsRenderIsLeftAlone() {
        AtomicInteger width = new AtomicInteger();
        Figure waiting = (drawing, bounds) ->
                width.set(CompletableFuture.supplyAsync(() -> PLAIN.image(CHART).getWidth())
                        .join());
        assertThrows(
                TimeLimitException.class,
                () -> PLAIN.timeLimit(Duration.ofNanos(1)).scene(waiting));
        assertEquals(400, width.get());
    }

    @Test
    void aLimitIsPositive() {
        assertEquals(
                "The time limit must be positive, not PT0S",
                assertThrows(IllegalArgumentException.class, () -> PLAIN.timeLimit(Duration.ZERO))
                        .getMessage());
    }
}
