package dev.pergola.io;

import dev.pergola.MissingDependencyException;
import dev.pergola.data.Dataset;
import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.Libraries;
import dev.pergola.io.internal.csv.DecodingReader;
import dev.pergola.io.internal.json.JsonImport;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Reads JSON or JSON Lines as a table, whose columns are typed as {@link Csv} types them. The records are found, or named by
 * {@link ImportInfo#pointer}, and a nested field becomes a column such as {@code by.team}. Whatever is guessed or left out is
 * among the dataset's warnings. It needs the optional library {@code com.fasterxml.jackson.core:jackson-core}, and throws
 * {@link MissingDependencyException} without it.
 *
 * <pre>{@code
 * Dataset data = Json.read(Path.of("reply.json"));
 * Dataset items = Json.read(Path.of("reply.json"), ImportInfo.create().pointer("/data/items"));
 * }</pre>
 *
 * <p>A fault in the content is an {@link ImportException}, and an interrupt an {@link java.io.InterruptedIOException}.
 * Streams and readers are left open.
 */
public final class Json {
    private Json() {}

    /** Reads a file, detecting everything. */
    public static Dataset read(Path file) throws IOException {
        return read(file, ImportInfo.create());
    }

    /** Reads a file. */
    public static Dataset read(Path file, ImportInfo info) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, Files.size(file), String.valueOf(file.getFileName()), info);
        }
    }

    /** Reads a stream, detecting everything. */
    public static Dataset read(InputStream in) throws IOException {
        return read(in, ImportInfo.create());
    }

    /** Reads a stream. */
    public static Dataset read(InputStream in, ImportInfo info) throws IOException {
        return read(in, 0, "", info);
    }

    /** Reads text, detecting everything. */
    public static Dataset read(Reader text) throws IOException {
        return read(text, ImportInfo.create());
    }

    /** Reads text. */
    public static Dataset read(Reader text, ImportInfo info) throws IOException {
        Libraries.JSON.require();
        return JsonImport.read(text, "", info.settings(), info.log("", "line"));
    }

    private static Dataset read(InputStream in, long size, String name, ImportInfo info) throws IOException {
        Libraries.JSON.require();
        ImportLog log = info.log(name, "line");
        try (DecodingReader text = new DecodingReader(in, size, info.settings(), log)) {
            return JsonImport.read(text, name, info.settings(), log);
        }
    }
}
