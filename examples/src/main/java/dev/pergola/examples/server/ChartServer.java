package dev.pergola.examples.server;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.pergola.charts.LinePlot;
import dev.pergola.data.Dataset;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.java2d.Format;
import dev.pergola.web.WebRenderer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * Serves a dashboard at {@code /}, under a strict security policy, and draws a chart for each request such as {@code /chart.png?width=640&height=400&title=Visitors}. The path may also end
 * in {@code .jpeg}, {@code .svg} or {@code .pdf}. It listens on the loopback address only.
 */
public final class ChartServer implements AutoCloseable {
    private static final String POLICY = "default-src 'self'";
    private static final int LONGEST_SIDE = 2000;
    private static final int LONGEST_TITLE = 200;

    private static final Map<String, Format> FORMATS = Map.of(
            "/chart.png", Format.PNG, "/chart.jpeg", Format.JPEG, "/chart.svg", Format.SVG, "/chart.pdf", Format.PDF);

    // Renderers and charts are immutable, so all threads share these, and each request derives its own from them.
    private static final ChartRenderer RENDERER = ChartRenderer.of(800, 500);
    private static final LinePlot CHART = LinePlot.of(Dataset.builder()
                    .continuous("Week", 1, 2, 3, 4, 5, 6, 7, 8)
                    .continuous("Visitors", 410, 465, 440, 520, 610, 585, 660, 720)
                    .build())
            .x("Week")
            .y("Visitors")
            .caption("Made-up data");

    private final ExecutorService threads =
            Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    private final HttpServer server;

    /** Starts serving on a port, or on any free one if that is 0. */
    ChartServer(int port) throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
        server.createContext("/", ChartServer::answer);
        server.setExecutor(threads);
        server.start();
    }

    /** Serves until the process is stopped, on the port given as the argument or on 8080. */
    public static void main(String[] arguments) throws IOException {
        ChartServer server = new ChartServer(arguments.length > 0 ? Integer.parseInt(arguments[0]) : 8080);
        System.out.println("Open " + server.address());
    }

    URI address() {
        return URI.create("http://localhost:" + server.getAddress().getPort());
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdown();
    }

    static byte[] draw(Format format, Map<String, String> query) {
        String title = query.getOrDefault("title", "Weekly visitors");
        if (title.length() > LONGEST_TITLE) {
            throw new IllegalArgumentException("title must have at most " + LONGEST_TITLE + " characters");
        }
        return RENDERER.size(side(query, "width", 800), side(query, "height", 500))
                .bytes(CHART.title(title), format);
    }

    private static int side(Map<String, String> query, String name, int usual) {
        String text = query.getOrDefault(name, Integer.toString(usual));
        if (!text.matches("[1-9][0-9]{0,3}") || Integer.parseInt(text) > LONGEST_SIDE) {
            throw new IllegalArgumentException(name + " must be a whole number from 1 to " + LONGEST_SIDE);
        }
        return Integer.parseInt(text);
    }

    private static void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = exchange.getRequestURI().getPath();
            Format format = FORMATS.get(path);
            try {
                Map<String, String> query = query(exchange.getRequestURI());
                switch (path) {
                    case "/" -> send(exchange, 200, "text/html", Dashboard.page(query.getOrDefault("region", "")));
                    case "/static/pergola.js" -> send(exchange, 200, "text/javascript", WebRenderer.script());
                    case "/static/pergola.css" -> send(exchange, 200, "text/css", WebRenderer.stylesheet());
                    case "/favicon.ico" -> exchange.sendResponseHeaders(204, -1);
                    default -> {
                        if (format == null) {
                            send(exchange, 404, "text/plain", "Ask for / or one of " + new TreeSet<>(FORMATS.keySet()));
                        } else {
                            send(exchange, 200, format.mediaType(), draw(format, query));
                        }
                    }
                }
            } catch (IllegalArgumentException e) {
                send(exchange, 400, "text/plain", String.valueOf(e.getMessage()));
            }
        }
    }

    private static Map<String, String> query(URI request) {
        Map<String, String> query = new HashMap<>();
        for (String pair : Objects.requireNonNullElse(request.getRawQuery(), "").split("&", -1)) {
            String[] parts = pair.split("=", 2);
            if (parts.length == 2) {
                query.put(parts[0], URLDecoder.decode(parts[1], StandardCharsets.UTF_8));
            }
        }
        return query;
    }

    private static void send(HttpExchange exchange, int status, String mediaType, String text) throws IOException {
        exchange.getResponseHeaders().set("Content-Security-Policy", POLICY);
        send(exchange, status, mediaType + "; charset=utf-8", text.getBytes(StandardCharsets.UTF_8));
    }

    private static void send(HttpExchange exchange, int status, String mediaType, byte[] body) throws IOException {
        exchange.getResponseHeaders().set("Content-Type", mediaType);
        exchange.sendResponseHeaders(status, body.length);
        exchange.getResponseBody().write(body);
    }
}
