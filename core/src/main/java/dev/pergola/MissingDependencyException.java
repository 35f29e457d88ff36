package dev.pergola;

/** Thrown when a feature needs an optional library that is absent. The message gives the coordinates to add. */
public final class MissingDependencyException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates an exception for a feature, such as "SVG output", and the Maven coordinates of its library. */
    public MissingDependencyException(String feature, String coordinates) {
        super(feature + " needs an optional library: add the dependency " + coordinates);
    }
}
