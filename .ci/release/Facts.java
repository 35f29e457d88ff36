import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.function.BiPredicate;

/** Named facts that a release writes down, and that the new JARs must repeat. They may add others. */
final class Facts {
    private final Properties facts = new Properties();

    void add(String name, Object fact) {
        if (facts.setProperty(name, fact.toString()) != null) {
            throw new IllegalArgumentException("Two facts are named " + name);
        }
    }

    /** Does "write" or "check" on a file, and fails with every fact that differs. */
    void writeOrCheck(String mode, Path file, BiPredicate<String, String> same) throws IOException {
        if (mode.equals("write")) {
            try (Writer out = Files.newBufferedWriter(file)) {
                facts.store(out, null);
            }
            return;
        }
        Properties released = new Properties();
        try (Reader in = Files.newBufferedReader(file)) {
            released.load(in);
        }
        if (released.isEmpty()) {
            throw new AssertionError("The release wrote nothing to compare with");
        }
        List<String> changes = released.stringPropertyNames().stream()
                .sorted()
                .filter(name -> !same.test(released.getProperty(name), now(name)))
                .map(name -> name + "\n  was " + released.getProperty(name) + "\n  is  " + now(name))
                .toList();
        if (!changes.isEmpty()) {
            throw new AssertionError("Changed since the release:\n" + String.join("\n", changes));
        }
    }

    private String now(String name) {
        return facts.getProperty(name, "gone");
    }
}
