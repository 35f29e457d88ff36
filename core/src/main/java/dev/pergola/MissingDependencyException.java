package dev.pergola;

/** Thrown when a feature needs an optional library that is absent. The message gives the coordinates to add. */
public final class MissingDependencyException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates an exception for a feature, such as "SVG output", and the Maven coordinates of its library. */
    public MissingDependencyException(String feature, String coordinates) {
        super(feature + " needs an optional library: add the dependency " + coordinates + adviceForOsgi());
    }

    private static String adviceForOsgi() {
        // Frameworks give a bundle's resources the scheme "bundle" or "bundleresource".
        return String.valueOf(MissingDependencyException.class.getResource("/META-INF/MANIFEST.MF"))
                        .startsWith("bundle")
                ? ". In OSGi its packages must be exported before Pergola's bundles are resolved; if its JAR is not a bundle,"
                        + " wrap it as one, or put it on the framework's class path and in org.osgi.framework.system.packages.extra"
                : "";
    }
}
