package dev.pergola.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** Runs a program in a capped heap. */
public final class ChildJvm {
    private ChildJvm() {}

    /** Returns what the program prints. Its one argument is the folder. */
    public static String run(Path folder, int megabytes, String option, String classPath, Class<?> main)
            throws Exception {
        Path output = folder.resolve("output.txt");
        Process jvm = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx" + megabytes + "m",
                        option,
                        "-cp",
                        classPath,
                        main.getName(),
                        folder.toString())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertTrue(jvm.waitFor(3, TimeUnit.MINUTES), main.getSimpleName() + " hung");
        } finally {
            jvm.destroyForcibly();
        }
        return Files.readString(output);
    }
}
