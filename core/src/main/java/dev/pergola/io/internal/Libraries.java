package dev.pergola.io.internal;

import dev.pergola.MissingDependencyException;

/**
 * Explains what to do when an application lacks an optional library, or has an older commons-io than the readers need.
 * Each name is a constant in its call of {@code Class.forName}, where obfuscators find and rename it.
 */
public enum Libraries {
    JSON("Reading JSON", "com.fasterxml.jackson.core:jackson-core:2.23.0"),
    REGIONS("Reading regions", JSON.coordinates),
    XLSX_READER("Reading xlsx", "org.dhatim:fastexcel-reader:0.20.2"),
    XLSX_WRITER("Writing xlsx", "org.dhatim:fastexcel:0.20.2");

    private final String feature;
    private final String coordinates;

    Libraries(String feature, String coordinates) {
        this.feature = feature;
        this.coordinates = coordinates;
    }

    /** Throws unless the library is there. */
    public void require() {
        try {
            Class<?> library = switch (this) {
                case JSON, REGIONS -> Class.forName("com.fasterxml.jackson.core.JsonFactory");
                case XLSX_READER -> Class.forName("org.dhatim.fastexcel.reader.Sheet");
                case XLSX_WRITER -> Class.forName("org.dhatim.fastexcel.Workbook");
            };
            // A named module does not otherwise read a library that is on the class path.
            Libraries.class.getModule().addReads(library.getModule());
        } catch (ClassNotFoundException | LinkageError absent) {
            MissingDependencyException missing = new MissingDependencyException(feature, coordinates);
            missing.initCause(absent);
            throw missing;
        }
    }

    /** Returns an exception that names the cause and the cure, or throws the error itself if the cause is another. */
    public static IllegalStateException explained(String feature, LinkageError error) {
        try {
            // This class was added in commons-io 2.17.
            Class.forName("org.apache.commons.io.input.UnsynchronizedBufferedReader");
        } catch (ClassNotFoundException | LinkageError absent) {
            return new IllegalStateException(
                    feature + " needs commons-io 2.17 or later, but the application has an older one or none; declare "
                            + "the dependency commons-io:commons-io:2.20.0, so that it wins over what other libraries ask for",
                    error);
        }
        throw error;
    }
}
