package dev.pergola.benchmarks;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import dev.pergola.data.Dataset;
import dev.pergola.io.Json;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The rows of {@link ImportBenchmark} as a JSON list of objects, about 110 bytes each, read with types deduced. */
@State(Scope.Benchmark)
public class JsonBenchmark {
    private static final JsonFactory FACTORY = new JsonFactory();
    private static final String RECORD =
            "{\"date\":\"%s\",\"region\":\"%s\",\"product\":\"%s\",\"units\":%s,\"price\":%s,\"change\":%s}";

    @Param("1000000")
    public int size;

    private Path file = Path.of("");

    @Setup
    public void writeFile() throws IOException {
        file = Files.createTempFile("pergola-benchmark", ".json");
        Random random = new Random(1);
        try (Writer out = Files.newBufferedWriter(file)) {
            for (int row = 0; row < size; row++) {
                out.write((row == 0 ? "[" : ",\n")
                        + RECORD.formatted(ImportBenchmark.row(random).toArray()));
            }
            out.write("]");
        }
    }

    @TearDown
    public void deleteFile() throws IOException {
        Files.delete(file);
    }

    @Benchmark
    public Dataset pergola() throws IOException {
        return Json.read(file);
    }

    /** Only counts the tokens: no string is decoded, and no number parsed. */
    @Benchmark
    public long jacksonTokens() throws IOException {
        long tokens = 0;
        try (JsonParser parser = FACTORY.createParser(file.toFile())) {
            while (parser.nextToken() != null) {
                tokens++;
            }
        }
        return tokens;
    }
}
