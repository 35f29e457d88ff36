package dev.pergola.internal;

import java.text.MessageFormat;
import java.text.NumberFormat;
import java.util.Locale;

/** Fills in the library's phrases. */
public final class Messages {
    private Messages() {}

    /**
     * Does as {@link MessageFormat}, but groups digits as the locale does, and isolates the inserted texts if anything
     * is right-to-left.
     */
    public static String format(String pattern, Object[] arguments, Locale locale) {
        MessageFormat format = new MessageFormat(pattern, LocaleData.forNumbers(locale));
        String text = format.format(arguments);
        if (TextDirection.hasRightToLeft(text)) {
            Object[] isolated = arguments.clone();
            for (int i = 0; i < isolated.length; i++) {
                if (isolated[i] instanceof String inserted) {
                    isolated[i] = TextDirection.isolated(inserted);
                }
            }
            text = TextDirection.directed(format.format(isolated), text);
        }
        if (Numerals.groupsByLakhs(locale)) {
            for (Object argument : arguments) {
                if (argument instanceof Number number) {
                    String thousands = NumberFormat.getInstance(LocaleData.forNumbers(locale))
                            .format(number);
                    text = text.replace(thousands, Numerals.inLakhs(thousands, locale));
                }
            }
        }
        return text;
    }
}
