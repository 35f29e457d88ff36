package dev.pergola.internal;

import java.util.function.Supplier;

/** Refuses a result that cannot fit in the heap before it is allocated, since running out harms every thread. */
public final class Memory {
    private Memory() {}

    /** Returns the most bytes that one result may take: four fifths of the heap. */
    public static long most() {
        return Runtime.getRuntime().maxMemory() / 5 * 4;
    }

    /**
     * Throws an {@link IllegalArgumentException} if a result would take more than {@link #most}.
     *
     * @param bytes a double, so that a product of counts cannot overflow
     * @param what the start of the message, such as "A table of 9000 rows and 9000 columns"
     * @param cure what else to do than to give the JVM more memory, such as "keep fewer groups"
     */
    public static void require(double bytes, Supplier<String> what, String cure) {
        if (bytes > (double) most()) {
            throw new IllegalArgumentException(what.get() + " would need " + size(bytes)
                    + ", too much for this JVM's heap of "
                    + size((double) Runtime.getRuntime().maxMemory()) + "; " + cure
                    + ", or give the JVM more memory");
        }
    }

    /** Returns a size for a message, such as "128 MB". */
    public static String size(double bytes) {
        return bytes < 1 << 20 ? Counts.of((long) bytes, "byte") : Math.round(bytes / (1 << 20)) + " MB";
    }
}
