import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A code that a program may wait for is still a constant in the new JARs, where a comment cannot stand in for it. */
public final class WarningCodes {
    private static final String CODE = "([a-z]+(?:-[a-z]+)+)";

    private WarningCodes() {}

    /** Takes the release's source tree and the folder of new JARs. */
    public static void main(String[] args) throws IOException {
        Path release = Path.of(args[0]);
        // Codes reach a warning in too many ways to be told by the call, but the manual lists them all.
        Set<String> codes = find(release.resolve("core/src/main/java"), ".java", '"' + CODE + '"');
        codes.addAll(find(release.resolve("render-java2d/src/main/java"), ".java", '"' + CODE + '"'));
        codes.retainAll(find(release.resolve("docs"), ".md", '`' + CODE + '`'));
        if (!codes.containsAll(List.of("labels-thinned", "charset-guessed", "font-missing"))) {
            throw new AssertionError("The release's codes were not found, only " + codes);
        }

        String classes = classes(Path.of(args[1]));
        // A class file holds a text as the tag 1, two bytes of length, and the text.
        List<String> gone = codes.stream()
                .filter(code -> !classes.contains("\1\0" + (char) code.length() + code))
                .toList();
        if (!gone.isEmpty()) {
            throw new AssertionError("Released warning codes are gone: " + gone);
        }
        System.out.println("All " + codes.size() + " warning codes are still there");
    }

    private static Set<String> find(Path folder, String ending, String regex) throws IOException {
        Pattern pattern = Pattern.compile(regex);
        Set<String> found = new TreeSet<>();
        for (Path file : files(folder, ending)) {
            pattern.matcher(Files.readString(file)).results().forEach(match -> found.add(match.group(1)));
        }
        return found;
    }

    private static String classes(Path jars) throws IOException {
        StringBuilder bytes = new StringBuilder();
        for (Path file : files(jars, ".jar")) {
            try (ZipFile jar = new ZipFile(file.toFile())) {
                for (ZipEntry entry : Collections.list(jar.entries())) {
                    if (entry.getName().endsWith(".class")) {
                        bytes.append(new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1));
                    }
                }
            }
        }
        return bytes.toString();
    }

    private static List<Path> files(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(ending)).toList();
        }
    }
}
