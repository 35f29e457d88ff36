package dev.pergola.layout;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;

/** The library's own words in one language, whatever the JVM's default locale is. */
final class Words {
    private static final Map<String, Properties> BY_LANGUAGE = new ConcurrentHashMap<>();

    private Words() {}

    static String pattern(Locale locale, String key) {
        String pattern =
                BY_LANGUAGE.computeIfAbsent(locale.getLanguage(), Words::load).getProperty(key);
        if (pattern == null) {
            throw new IllegalArgumentException("There is no word with the key \"" + key + "\"");
        }
        return pattern;
    }

    // ResourceBundle.getBundle would fall back on the JVM's locale, and a named module cannot turn that off.
    private static Properties load(String language) {
        Properties words = new Properties();
        for (String name : List.of("words.properties", "words_" + language + ".properties")) {
            try (InputStream in = Words.class.getResourceAsStream(name)) {
                if (in != null) {
                    words.load(new InputStreamReader(in, StandardCharsets.UTF_8));
                }
            } catch (IOException e) {
                throw new UncheckedIOException("Cannot read " + name, e);
            }
        }
        return words;
    }
}
