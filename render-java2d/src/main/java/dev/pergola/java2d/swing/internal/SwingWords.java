package dev.pergola.java2d.swing.internal;

import dev.pergola.internal.Messages;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.Set;
import javax.swing.UIManager;

/** The components' own words. A string under {@code Pergola.key} in the {@link UIManager} replaces one. */
public final class SwingWords {
    private static final String BUNDLE = "dev.pergola.java2d.swing.internal.words";
    private static final Set<String> TRANSLATED = Set.of("de", "es", "fr");

    private SwingWords() {}

    /** Returns a word or phrase, with {@link java.text.MessageFormat} arguments filled in. */
    public static String get(Locale locale, String key, Object... arguments) {
        String pattern = UIManager.getString("Pergola." + key, locale);
        if (pattern == null) {
            // Asking for a language that has no bundle would fall back on the JVM's.
            Locale available =
                    TRANSLATED.contains(locale.getLanguage()) ? new Locale(locale.getLanguage()) : Locale.ROOT;
            pattern = ResourceBundle.getBundle(BUNDLE, available).getString(key);
        }
        return arguments.length == 0 ? pattern : Messages.format(pattern, arguments, locale);
    }
}
