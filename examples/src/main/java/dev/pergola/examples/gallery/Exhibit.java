package dev.pergola.examples.gallery;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** An example with its name, its section of the gallery and its source file. */
public record Exhibit(String section, String name, Path source, Example example) {
    private static final String PACKAGE = Exhibit.class.getPackageName();

    /** Finds the examples under a root of Java sources, by section and then by name. */
    public static List<Exhibit> findAll(Path sourceRoot) throws IOException {
        Path folder = sourceRoot.resolve(PACKAGE.replace('.', '/'));
        try (Stream<Path> files = Files.walk(folder, 2)) {
            return files.map(folder::relativize)
                    .filter(file -> file.getNameCount() == 2
                            && file.getName(1).toString().matches("\\w+\\.java"))
                    .sorted()
                    .flatMap(file -> load(folder, file).stream())
                    .toList();
        }
    }

    private static Optional<Exhibit> load(Path folder, Path file) {
        String section = file.getName(0).toString();
        String className = file.getName(1).toString().replace(".java", "");
        try {
            Class<?> type = Class.forName(PACKAGE + "." + section + "." + className);
            if (!Example.class.isAssignableFrom(type)) {
                return Optional.empty();
            }
            String name = className.replaceAll("(?<=.)(?=\\p{Lu}\\p{Ll})", "-").toLowerCase(Locale.ROOT);
            return Optional.of(new Exhibit(
                    section,
                    name,
                    folder.resolve(file),
                    type.asSubclass(Example.class).getConstructor().newInstance()));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot make the example in " + file, e);
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
