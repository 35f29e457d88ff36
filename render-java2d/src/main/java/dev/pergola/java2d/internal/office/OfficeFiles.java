package dev.pergola.java2d.internal.office;

import dev.pergola.internal.Checks;
import dev.pergola.java2d.internal.OptionalLibrary;
import dev.pergola.java2d.internal.SceneSource;
import dev.pergola.layout.Figure;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Writes whole files. No type of POI is touched before it is known to be there. */
public final class OfficeFiles {
    private OfficeFiles() {}

    /** Returns the content of a file whose name ends in {@code .pptx} or {@code .docx}. */
    public static byte[] bytes(List<? extends Figure> figures, Path file, SceneSource source, boolean editable) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (!name.endsWith(".pptx") && !name.endsWith(".docx")) {
            throw new IllegalArgumentException(
                    "Cannot tell the format of " + file + ": its name must end in .pptx or .docx");
        }
        return bytes(figures, name.endsWith(".pptx"), source, editable);
    }

    /** Returns a presentation, or else a Word file. */
    public static byte[] bytes(List<? extends Figure> figures, boolean slides, SceneSource source, boolean editable) {
        OptionalLibrary.OFFICE.require();
        Checks.atLeast("The number of figures", figures.size(), 1);
        Job job = new Job(source, editable);
        return source.timed(() -> {
            try {
                return slides ? new Deck(job, List.copyOf(figures)).bytes() : WordFile.bytes(job, List.copyOf(figures));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
