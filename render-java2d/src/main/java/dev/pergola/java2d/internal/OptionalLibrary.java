package dev.pergola.java2d.internal;

import dev.pergola.MissingDependencyException;
import java.util.List;

/** A library that only one format needs. Check for it before touching a class that uses it. */
public enum OptionalLibrary {
    SVG("org.jfree:org.jfree.svg:5.0.7", "org.jfree.svg", "org.jfree.svg.SVGGraphics2D"),
    PDF(
            "de.rototor.pdfbox:graphics2d:3.0.3",
            "de.rototor.pdfbox.graphics2d",
            "de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D",
            "org.apache.pdfbox.pdmodel.PDDocument");

    private final String coordinates;
    private final String moduleName;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> classNames;

    OptionalLibrary(String coordinates, String moduleName, String... classNames) {
        this.coordinates = coordinates;
        this.moduleName = moduleName;
        this.classNames = List.of(classNames);
    }

    /** Throws an exception that names the dependency if it is absent. */
    public void require() {
        if (!isPresent()) {
            String hint = OptionalLibrary.class.getModule().isNamed() ? " and require the module " + moduleName : "";
            throw new MissingDependencyException(name() + " output", coordinates + hint);
        }
    }

    /** Returns whether the library is there, and if so lets this module use it. */
    public boolean isPresent() {
        Module renderer = OptionalLibrary.class.getModule();
        try {
            for (String name : classNames) {
                // Build tools leave a library on the class path when no module of the application requires it.
                renderer.addReads(Class.forName(name, false, OptionalLibrary.class.getClassLoader())
                        .getModule());
            }
            return true;
        } catch (ClassNotFoundException e) {
            return false;
        }
    }
}
