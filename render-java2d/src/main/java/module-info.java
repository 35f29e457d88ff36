/** Draws Pergola figures as images and documents, and in Swing. */
@SuppressWarnings("requires-automatic") // PDFBox names its modules only in their manifests.
module dev.pergola.java2d {
    requires transitive dev.pergola.core;
    requires transitive java.desktop;
    requires static org.apache.commons.logging;
    requires static org.apache.fontbox;
    requires static org.apache.pdfbox;
    requires static org.apache.pdfbox.io;
    requires static org.apache.poi.ooxml;
    requires static org.jfree.svg;

    exports dev.pergola.java2d;
    exports dev.pergola.java2d.office;
    exports dev.pergola.java2d.swing;
}
