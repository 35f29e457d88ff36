package dev.pergola.geo;

import dev.pergola.Warning;
import dev.pergola.data.DataRow;
import dev.pergola.data.Dataset;
import dev.pergola.geo.internal.Atlas;
import dev.pergola.geo.internal.BoundaryReader;
import dev.pergola.geo.internal.GeoAccess;
import dev.pergola.internal.Counts;
import dev.pergola.internal.WarningLog;
import dev.pergola.io.ImportException;
import dev.pergola.io.ImportInfo;
import dev.pergola.io.internal.ImportAccess;
import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.Libraries;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The areas of a map, each with an id and properties, from a GeoJSON or TopoJSON file that may be packed with gzip or
 * zip. Read them once, and use them for any number of charts.
 *
 * <pre>{@code
 * Regions counties = Regions.read(Path.of("counties.json"), "counties");
 * Regions texas = counties.filter(region -> region.text("id").startsWith("48"));
 * }</pre>
 *
 * <p>It needs the optional library {@code com.fasterxml.jackson.core:jackson-core}, and throws {@link
 * dev.pergola.MissingDependencyException} without it. A fault in the content is an {@link ImportException}. Streams are left open.
 */
public final class Regions {
    static {
        GeoAccess.installRegions(new GeoAccess.RegionsSecrets() {
            @Override
            public Atlas atlas(Regions regions) {
                return regions.atlas;
            }
        });
    }

    private final Atlas atlas;
    private final List<Warning> warnings;

    private Regions(Atlas atlas, List<Warning> warnings) {
        this.atlas = atlas;
        this.warnings = List.copyOf(warnings);
    }

    /** Reads a file. Of several objects in TopoJSON, it takes the one with most regions. */
    public static Regions read(Path file) throws IOException {
        return read(file, "");
    }

    /** Reads one object of a TopoJSON file, such as "counties". */
    public static Regions read(Path file, String object) throws IOException {
        return read(file, object, ImportInfo.create());
    }

    /** Reads a file with the limits, charset and strictness of an import. The object's name may be empty. */
    public static Regions read(Path file, String object, ImportInfo info) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, String.valueOf(file.getFileName()), object, info);
        }
    }

    /** Reads a stream, as {@link #read(Path)} does a file. */
    public static Regions read(InputStream in) throws IOException {
        return read(in, "");
    }

    /** Reads a stream, as {@link #read(Path, String)} does a file. */
    public static Regions read(InputStream in, String object) throws IOException {
        return read(in, object, ImportInfo.create());
    }

    /** Reads a stream, as {@link #read(Path, String, ImportInfo)} does a file. */
    public static Regions read(InputStream in, String object, ImportInfo info) throws IOException {
        return read(in, "", object, info);
    }

    private static Regions read(InputStream in, String name, String object, ImportInfo info) throws IOException {
        Objects.requireNonNull(object, "object");
        Libraries.REGIONS.require();
        ImportLog log = ImportAccess.log(Objects.requireNonNull(info, "info"), name);
        Regions regions =
                new Regions(BoundaryReader.read(in, object, ImportAccess.settings(info), log), log.warnings());
        WarningLog.log(regions.warnings);
        return regions;
    }

    /** Returns how many regions there are. */
    public int size() {
        return atlas.properties().rowCount();
    }

    /** Returns a row for each region: its "id" as text, which is missing if it has none, and then its properties. */
    public Dataset properties() {
        return atlas.properties();
    }

    /**
     * Returns the regions whose row of {@link #properties()} passes a test. A map is fitted to those alone.
     *
     * @throws IllegalArgumentException if none does
     */
    public Regions filter(Predicate<DataRow> test) {
        IntStream.Builder passed = IntStream.builder();
        properties().filter(row -> {
            if (test.test(row)) {
                passed.add(row.index());
            }
            return false;
        });
        int[] kept = passed.build().toArray();
        if (kept.length == 0) {
            throw new IllegalArgumentException("The filter keeps none of the regions; properties() lists them");
        }
        return new Regions(atlas.only(kept), warnings);
    }

    /** Returns what was guessed or left out in reading. */
    public List<Warning> warnings() {
        return warnings;
    }

    @Override
    public String toString() {
        return Counts.of(size(), "region");
    }
}
