package dev.pergola.java2d.internal;

import dev.pergola.MissingDependencyException;

/** A library that only some formats need. Check for it before touching a class that uses it. */
public enum OptionalLibrary {
    SVG("org.jfree.svg.SVGGraphics2D", "org.jfree:org.jfree.svg:5.0.7");

    private final String className;
    private final String coordinates;

    OptionalLibrary(String className, String coordinates) {
        this.className = className;
        this.coordinates = coordinates;
    }

    /** Throws an exception that names the dependency if it is absent. */
    public void require() {
        try {
            Class.forName(className, false, OptionalLibrary.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new MissingDependencyException(name() + " output", coordinates);
        }
    }
}
