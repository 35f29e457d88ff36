package dev.pergola.io.internal;

/** Explains the linkage error that occurs when an application has an older commons-io than the readers need. */
public final class Libraries {
    // This class was added in commons-io 2.17.
    private static final String RECENT_CLASS = "org.apache.commons.io.input.UnsynchronizedBufferedReader";

    private Libraries() {}

    /** Returns an exception that names the cause and the cure, or throws the error itself if the cause is another. */
    public static IllegalStateException explained(String feature, LinkageError error) {
        try {
            Class.forName(RECENT_CLASS, false, Libraries.class.getClassLoader());
        } catch (ClassNotFoundException | LinkageError absent) {
            return new IllegalStateException(
                    feature + " needs commons-io 2.17 or later, but the application has an older one or none; declare "
                            + "the dependency commons-io:commons-io:2.20.0, so that it wins over what other libraries ask for",
                    error);
        }
        throw error;
    }
}
