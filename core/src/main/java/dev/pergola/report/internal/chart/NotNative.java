package dev.pergola.report.internal.chart;

/** Says what a figure has that a native chart cannot show. */
final class NotNative extends RuntimeException {
    private static final long serialVersionUID = 1;

    NotNative(String what) {
        super(what, null, false, false);
    }

    static void unless(boolean shown, String what) {
        if (!shown) {
            throw new NotNative(what);
        }
    }
}
