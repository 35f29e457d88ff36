package dev.pergola.benchmarks;

import java.util.List;

/**
 * The heap of a benchmark's JVM. One that is not fixed shrinks and grows as the collector sees fit, and the time then
 * includes the machine's page faults.
 */
record Heap(int megabytes, boolean fixed) {
    static final Heap USUAL = resized(4096);

    static Heap fixed(int megabytes) {
        return new Heap(megabytes, true);
    }

    static Heap resized(int megabytes) {
        return new Heap(megabytes, false);
    }

    List<String> jvmArguments() {
        String most = "-Xmx" + megabytes + "m";
        return fixed ? List.of(most, "-Xms" + megabytes + "m", "-XX:+AlwaysPreTouch") : List.of(most);
    }

    @Override
    public String toString() {
        return (fixed ? "fixed " : "up to ") + megabytes + " MB";
    }
}
