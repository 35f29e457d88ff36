package dev.pergola.java2d.internal;

import dev.pergola.MissingDependencyException;
import java.util.List;
import org.apache.commons.logging.impl.Jdk14Logger;
import org.apache.commons.logging.impl.LogFactoryImpl;
import org.apache.commons.logging.impl.SimpleLog;

/** A library that only one format needs. Check for it before touching a class that uses it. */
public enum OptionalLibrary {
    SVG("org.jfree:org.jfree.svg:5.0.7", "org.jfree.svg"),
    PDF("org.apache.pdfbox:pdfbox:3.0.8", "org.apache.pdfbox and org.apache.commons.logging"),
    OFFICE("org.apache.poi:poi-ooxml:5.4.1", "org.apache.poi.ooxml");

    private final String coordinates;
    private final String moduleNames;

    OptionalLibrary(String coordinates, String moduleNames) {
        this.coordinates = coordinates;
        this.moduleNames = moduleNames;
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
            for (Class<?> type : classes()) {
                // Build tools leave a library on the class path when no module of the application requires it.
                renderer.addReads(type.getModule());
            }
            return true;
        } catch (ClassNotFoundException e) {
            return false;
        }
    }

    /** A class of each JAR, with little to initialise. Obfuscators rename a constant that is passed to forName. */
    private List<Class<?>> classes() throws ClassNotFoundException {
        return switch (this) {
            case SVG -> List.of(Class.forName("org.jfree.svg.SVGGraphics2D"));
            case PDF ->
                List.of(
                        Class.forName("org.apache.pdfbox.cos.COSBase"),
                        Class.forName("org.apache.pdfbox.io.RandomAccessReadBuffer"),
                        Class.forName("org.apache.fontbox.ttf.OS2WindowsMetricsTable"),
                        // PDFBox has no module descriptor, so nothing brings in the module that it logs through.
                        Class.forName("org.apache.commons.logging.Log"));
            case OFFICE ->
                List.of(
                        Class.forName("org.apache.poi.xslf.usermodel.XSLFShape"),
                        Class.forName("org.apache.poi.ss.util.CellReference"),
                        Class.forName("org.apache.xmlbeans.XmlException"),
                        Class.forName("org.openxmlformats.schemas.presentationml.x2006.main.CTGroupShape"));
        };
    }

    /** Never called: commons-logging loads these by name, and shade's minimizeJar keeps only what some class mentions. */
    @SuppressWarnings("UnusedMethod")
    private static List<Class<?>> loadedByName() {
        return List.of(LogFactoryImpl.class, Jdk14Logger.class, SimpleLog.class);
    }
}
