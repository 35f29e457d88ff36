package dev.pergola.examples.server;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.java2d.Format;
import dev.pergola.web.WebRenderer;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChartServerTest {
    private final HttpClient client =
            HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();

    @Test
    void concurrentRequestsEachGetTheirOwnChart() throws Exception {
        try (ChartServer server = new ChartServer(0)) {
            List<CompletableFuture<HttpResponse<byte[]>>> responses = IntStream.range(0, 32)
                    .mapToObj(i -> get(
                            server,
                            "/chart." + format(i).name().toLowerCase(Locale.ROOT) + "?height=240&width=" + (320 + i)
                                    + "&title=R%26D+" + i))
                    .toList();
            for (int i = 0; i < responses.size(); i++) {
                HttpResponse<byte[]> response = responses.get(i).get();
                Map<String, String> query = Map.of("height", "240", "width", "" + (320 + i), "title", "R&D " + i);
                assertEquals(
                        Optional.of(format(i).mediaType()), response.headers().firstValue("Content-Type"));
                assertArrayEquals(ChartServer.draw(format(i), query), response.body());
            }
            assertEquals(
                    320,
                    ImageIO.read(new ByteArrayInputStream(responses.get(0).get().body()))
                            .getWidth());
        }
    }

    @Test
    void theDashboardAndItsAssetsAreServedUnderAStrictPolicy() throws Exception {
        try (ChartServer server = new ChartServer(0)) {
            HttpResponse<byte[]> page = get(server, "/?region=South").get();
            assertEquals(Optional.of("default-src 'self'"), page.headers().firstValue("Content-Security-Policy"));
            String html = new String(page.body(), StandardCharsets.UTF_8);
            assertTrue(html.contains(">Sales in the South</h1>") && html.contains("src=\"/static/pergola.js\""));
            assertEquals(
                    WebRenderer.script(),
                    new String(get(server, "/static/pergola.js").get().body(), StandardCharsets.UTF_8));
        }
    }

    @ParameterizedTest
    @CsvSource({"/chart.gif,404,/chart.png", "/chart.png?width=0,400,width", "/chart.svg?height=9999,400,height"})
    void explainsABadRequest(String path, int status, String hint) throws Exception {
        try (ChartServer server = new ChartServer(0)) {
            HttpResponse<byte[]> response = get(server, path).get();
            assertEquals(status, response.statusCode());
            assertTrue(new String(response.body(), StandardCharsets.UTF_8).contains(hint));
        }
    }

    @Test
    void tenThousandRendersGrowNeitherTheHeapNorTheTemporaryFolder(@TempDir Path folder) throws Exception {
        Path report = folder.resolve("report.txt");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx64m",
                        "-XX:+UseSerialGC",
                        "-XX:MarkSweepDeadRatio=0",
                        "-XX:SoftRefLRUPolicyMSPerMB=0",
                        "-Djava.io.tmpdir=" + Files.createDirectory(folder.resolve("tmp")),
                        "-cp",
                        System.getProperty("java.class.path"),
                        LongRun.class.getName())
                .redirectOutput(report.toFile())
                .redirectError(folder.resolve("errors.txt").toFile())
                .start();
        try {
            assertTrue(process.waitFor(10, TimeUnit.MINUTES));
        } finally {
            process.destroyForcibly();
        }
        assertEquals(0, process.exitValue(), Files.readString(folder.resolve("errors.txt")));
        List<String> growth = Files.readAllLines(report);
        // The caches of text metrics fill and empty within this; 200 bytes kept per render would pass it.
        assertTrue(Long.parseLong(growth.get(0)) < 2_000_000, "the heap grew by " + growth.get(0) + " bytes");
        assertEquals("0", growth.get(1), "new temporary files");
    }

    /** Prints how much the heap and the temporary folder grow, in a JVM that does nothing else. */
    static final class LongRun {
        private LongRun() {}

        public static void main(String[] arguments) throws InterruptedException {
            render(0, 400);
            long heap = usedHeap();
            int files = temporaryFiles();
            render(400, 10_400);
            System.out.println(usedHeap() - heap);
            System.out.println(temporaryFiles() - files);
        }

        private static void render(int from, int to) {
            IntStream.range(from, to).parallel().forEach(i -> {
                Format format = i % 200 < 4 ? format(i) : i % 2 == 0 ? Format.PNG : Format.SVG;
                ChartServer.draw(format, Map.of("width", "200", "height", "150", "title", "No. " + i));
            });
        }

        /** Soft references and native handles take more than one collection to let go of their memory. */
        private static long usedHeap() throws InterruptedException {
            long least = Long.MAX_VALUE;
            for (int round = 0; round < 5; round++) {
                System.gc();
                least = Math.min(
                        least,
                        Runtime.getRuntime().totalMemory()
                                - Runtime.getRuntime().freeMemory());
                Thread.sleep(50);
            }
            return least;
        }

        private static int temporaryFiles() {
            return new File(System.getProperty("java.io.tmpdir")).list().length;
        }
    }

    private static Format format(int index) {
        return List.of(Format.PNG, Format.JPEG, Format.SVG, Format.PDF).get(index % 4);
    }

    private CompletableFuture<HttpResponse<byte[]>> get(ChartServer server, String path) {
        HttpRequest request = HttpRequest.newBuilder(server.address().resolve(path))
                .timeout(Duration.ofMinutes(1))
                .build();
        return client.sendAsync(request, HttpResponse.BodyHandlers.ofByteArray());
    }
}
