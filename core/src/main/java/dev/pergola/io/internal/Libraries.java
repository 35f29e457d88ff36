package dev.pergola.io.internal;

import dev.pergola.MissingDependencyException;

/** Explains what to do when an application lacks an optional library, or has an older commons-io than the readers need. */
public final class Libraries {
    // This class was added in commons-io 2.17.
    private static final String RECENT_CLASS = "org.apache.commons.io.input.UnsynchronizedBufferedReader";

    private Libraries() {}

    /** Throws unless the optional library that has a class is there. */
    public static void require(String feature, String className, String coordinates) {
        try {
            Class<?> library = Class.forName(className, false, Libraries.class.getClassLoader());
            // A named module does not otherwise read a library that is on the class path.
            Libraries.class.getModule().addReads(library.getModule());
        } catch (ClassNotFoundException | LinkageError absent) {
            MissingDependencyException missing = new MissingDependencyException(feature, coordinates);
            missing.initCause(absent);
            throw missing;
        }
    }

    /** Throws unless the JSON parser is there. */
    public static void requireJackson(String feature) {
        require(feature, "com.fasterxml.jackson.core.JsonFactory", "com.fasterxml.jackson.core:jackson-core:2.23.0");
    }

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
