package dev.pergola.java2d.internal;

import dev.pergola.MissingDependencyException;
import java.util.List;

/** A library that only one format needs. Check for it before touching a class that uses it. */
public enum OptionalLibrary {
    SVG("org.jfree:org.jfree.svg:5.0.7", "org.jfree.svg", "org.jfree.svg.SVGGraphics2D"),
    PDF(
            "org.apache.pdfbox:pdfbox:3.0.8",
            "org.apache.pdfbox and org.apache.commons.logging",
            "org.apache.pdfbox.pdmodel.PDDocument",
            "org.apache.pdfbox.io.RandomAccessReadBuffer",
            "org.apache.fontbox.ttf.TTFParser",
            // PDFBox has no module descriptor, so nothing brings in the module that it logs through.
            "org.apache.commons.logging.LogFactory"),
    OFFICE(
            "org.apache.poi:poi-ooxml:5.4.1",
            "org.apache.poi.ooxml",
            "org.apache.poi.xslf.usermodel.XMLSlideShow",
            "org.apache.poi.ss.util.CellReference",
            "org.apache.xmlbeans.XmlObject",
            "org.openxmlformats.schemas.presentationml.x2006.main.CTGroupShape");

    private final String coordinates;
    private final String moduleNames;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> classNames;

    OptionalLibrary(String coordinates, String moduleNames, String... classNames) {
        this.coordinates = coordinates;
        this.moduleNames = moduleNames;
        this.classNames = List.of(classNames);
    }

    /** Throws an exception that names the dependency if it is absent. */
    public void require() {
        if (!isPresent()) {
            String hint =
                    OptionalLibrary.class.getModule().isNamed() ? " and, in your module, require " + moduleNames : "";
            throw new MissingDependencyException((this == OFFICE ? "Office" : name()) + " output", coordinates + hint);
        }
        if (this == PDF && ModuleLayer.boot().findModule("java.logging").isEmpty()) {
            throw new IllegalStateException("PDF output needs the module java.logging, which this Java runtime lacks;"
                    + " add it to jlink's --add-modules");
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
