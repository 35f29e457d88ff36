package dev.pergola.java2d.internal.fonts;

import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;

/** The system's fonts. Listing them is slow, so it waits until the bundled and registered fonts fall short. */
final class InstalledFaces {
    /** Plain faces that cover many scripts, on Linux, Windows and macOS. */
    private static final List<String> PREFERRED = List.of(
            "DejaVu Sans",
            "Noto Sans",
            "Segoe UI",
            "Arial",
            "Noto Sans CJK SC",
            "Microsoft YaHei",
            "Malgun Gothic",
            "PingFang SC");

    /** The JDK builds these from other fonts, in an order that depends on the JVM's locale. */
    private static final Set<String> LOGICAL =
            Set.of(Font.DIALOG, Font.DIALOG_INPUT, Font.MONOSPACED, Font.SANS_SERIF, Font.SERIF);

    private static final AtomicReference<List<String>> FAMILIES = new AtomicReference<>();
    private static final Map<List<Object>, Face> FACES = new ConcurrentHashMap<>();

    private InstalledFaces() {}

    static Optional<Face> named(String family, int style) {
        return families().stream().filter(family::equalsIgnoreCase).findFirst().map(name -> face(name, style));
    }

    static Optional<Face> covering(String grapheme, int style) {
        return families().stream()
                .filter(family -> !LOGICAL.contains(family))
                .map(family -> face(family, style))
                .filter(face -> face.covers(grapheme) && face.inks(grapheme))
                .findFirst();
    }

    private static Face face(String family, int style) {
        return FACES.computeIfAbsent(
                List.of(family, style), key -> new Face(() -> new Font(family, style, 1), style, null));
    }

    /** Lists the families on first use. In a static initialiser, a failure would hide its cause from later calls. */
    private static List<String> families() {
        return Objects.requireNonNull(
                FAMILIES.updateAndGet(known -> known == null ? FontSystem.call(InstalledFaces::list) : known));
    }

    private static List<String> list() {
        FontSystem.start();
        String[] families =
                GraphicsEnvironment.getLocalGraphicsEnvironment().getAvailableFontFamilyNames(Locale.ENGLISH);
        return Stream.of(families)
                .sorted(Comparator.comparingInt(InstalledFaces::rank).thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    private static int rank(String family) {
        if (PREFERRED.contains(family)) {
            return PREFERRED.indexOf(family);
        }
        return PREFERRED.size() + (family.contains("Sans") && !family.contains("Mono") ? 0 : 1);
    }
}
