# Libraries that PDFBox can do without.
-dontwarn org.apache.pdfbox.**,org.apache.commons.logging.**

# EnumSet and EnumMap call values() by name.
-keepclassmembers enum org.apache.pdfbox.**,org.apache.fontbox.**,org.jfree.svg.** {
    public static **[] values();
}

# PDFBox logs through commons-logging, which loads these by name.
-keep class org.apache.commons.logging.impl.* {
    public <init>(...);
    public void setLogFactory(...);
}

# Resources are read by names that depend on these packages.
-keeppackagenames dev.pergola.java2d.internal.fonts,dev.pergola.java2d.swing.internal
-keeppackagenames org.apache.fontbox.**,org.apache.pdfbox
