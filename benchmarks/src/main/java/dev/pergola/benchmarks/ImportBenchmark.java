package dev.pergola.benchmarks;

import dev.pergola.data.Dataset;
import dev.pergola.io.Csv;
import io.deephaven.csv.CsvSpecs;
import io.deephaven.csv.reading.CsvReader;
import io.deephaven.csv.sinks.SinkFactory;
import io.deephaven.csv.util.CsvReaderException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import tech.tablesaw.api.Table;

/** A made-up CSV file of a date, two categories and three numbers, about 50 bytes a row, read with types deduced. */
@State(Scope.Benchmark)
public class ImportBenchmark {
    private static final List<String> REGIONS = List.of("Northwest", "Southwest", "Central", "Northeast", "Southeast");

    @Param("1000000")
    public int size;

    private Path file = Path.of("");

    @Setup
    public void writeFile() throws IOException {
        file = Files.createTempFile("pergola-benchmark", ".csv");
        Random random = new Random(1);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("date,region,product,units,price,change\n");
            for (int row = 0; row < size; row++) {
                out.write(String.join(",", row(random)) + "\n");
            }
        }
    }

    static List<String> row(Random random) {
        return List.of(
                LocalDate.of(2015, 1, 1).plusDays(random.nextInt(3650)).toString(),
                REGIONS.get(random.nextInt(REGIONS.size())),
                "Product " + random.nextInt(40),
                Integer.toString(random.nextInt(1000)),
                BigDecimal.valueOf(random.nextInt(100_000), 2).toPlainString(),
                BigDecimal.valueOf(Math.round(random.nextGaussian() * 1e5), 5).toPlainString());
    }

    @TearDown
    public void deleteFile() throws IOException {
        Files.delete(file);
    }

    @Benchmark
    public Dataset pergola() throws IOException {
        return Csv.read(file);
    }

    @Benchmark
    public Table tablesaw() {
        return Table.read().csv(file.toFile());
    }

    @Benchmark
    public CsvReader.Result deephaven() throws IOException, CsvReaderException {
        try (InputStream in = Files.newInputStream(file)) {
            return CsvReader.read(CsvSpecs.csv(), in, SinkFactory.arrays());
        }
    }
}
