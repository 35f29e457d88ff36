package dev.pergola.layout;

import dev.pergola.internal.Cache;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Properties;

/**
 * The library's own words, whatever the JVM's default locale is. The part of a key before its first dot names the file
 * that holds it in all languages, so a chart reads only the words that it needs.
 */
final class Words {
    private static final Cache<String, Properties> BY_TOPIC = new Cache<>(128);

    private Words() {}

    static String pattern(Locale locale, String key) {
        if (key.startsWith("date.") && !locale.equals(Locale.US)) {
            String own = DatePatterns.of(locale).get(key);
            if (own != null) {
                return own;
            }
        }
        int dot = key.indexOf('.');
        Properties words = BY_TOPIC.get(dot < 0 ? "common" : key.substring(0, dot), Words::load);
        String pattern = words.getProperty(key + "[" + locale.getLanguage() + "]", words.getProperty(key));
        if (pattern == null) {
            throw new IllegalArgumentException("There is no word with the key \"" + key + "\"");
        }
        return pattern;
    }

    // ResourceBundle.getBundle would fall back on the JVM's locale, and a named module cannot turn that off.
    private static Properties load(String topic) {
        Properties words = new Properties();
        String name = "/dev/pergola/layout/words/" + topic + ".properties";
        try (InputStream in = Words.class.getResourceAsStream(name)) {
            if (in != null) {
                words.load(new InputStreamReader(in, StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + name, e);
        }
        return words;
    }
}
