# Libraries that an application may leave out, and those that they in turn can do without.
-dontwarn dev.pergola.**
-dontwarn org.apache.commons.csv.**,org.apache.commons.io.**,org.apache.commons.compress.**,org.apache.commons.lang3.**
-dontwarn com.fasterxml.aalto.**,org.codehaus.stax2.**,com.fasterxml.jackson.core.**

# EnumSet and EnumMap call values() by name.
-keepclassmembers enum dev.pergola.**,org.apache.commons.**,org.dhatim.**,com.fasterxml.jackson.core.** {
    public static **[] values();
}

# Warnings and errors name the chart's type.
-keepnames public class dev.pergola.charts.*

# Resources are read by absolute names, which -adaptresourcefilenames would change with these packages.
-keeppackagenames dev.pergola.layout,dev.pergola.web.internal
