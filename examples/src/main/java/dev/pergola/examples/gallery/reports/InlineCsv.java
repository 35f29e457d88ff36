package dev.pergola.examples.gallery.reports;

import dev.pergola.data.Dataset;
import dev.pergola.io.Csv;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;

/** Reads the small tables that these examples hold as text. */
final class InlineCsv {
    private InlineCsv() {}

    static Dataset read(String csv) {
        try {
            return Csv.read(new StringReader(csv));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
