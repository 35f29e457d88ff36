/** Draws Pergola figures as images and documents, and in Swing. */
module dev.pergola.java2d {
    requires transitive dev.pergola.core;
    requires transitive java.desktop;
    requires static org.jfree.svg;

    exports dev.pergola.java2d;
}
