package dev.pergola.java2d.internal.fonts;

import java.io.File;
import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.ref.Cleaner;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** Files that the JDK's fonts read from. Each is deleted when its owner is collected, or else when the JVM exits. */
final class TemporaryFiles {
    /** Its thread ends when this class is unloaded and the last file is deleted. */
    private static final Cleaner CLEANER = Cleaner.create();

    private TemporaryFiles() {}

    /** Writes a file of a new name. */
    static Path create(byte[] content, Object owner) throws IOException {
        Path folder = Path.of(System.getProperty("java.io.tmpdir"));
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        return fill(Files.createTempFile("pergola-font", ".tmp"), content, owner);
    }

    /** Writes a file that is numbered after another. Numbers are reused, since the JDK never forgets a name to delete. */
    static synchronized Path createAfter(Path first, byte[] content, Object owner) throws IOException {
        var permissions = PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"));
        for (int number = 1; ; number++) {
            Path file = Path.of(first + "." + number);
            if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                return fill(Files.createFile(file, permissions), content, owner);
            }
        }
    }

    private static Path fill(Path file, byte[] content, Object owner) throws IOException {
        file.toFile().deleteOnExit();
        CLEANER.register(owner, deletion(file.toFile()));
        return Files.write(file, content);
    }

    /** A lambda would keep this library's class loader alive, and with it the owners in its static fields. */
    private static Runnable deletion(File file) {
        Thread thread = Thread.currentThread();
        ClassLoader context = thread.getContextClassLoader();
        // So would a proxy of the application's class loader.
        thread.setContextClassLoader(null);
        try {
            MethodHandle delete = MethodHandles.publicLookup()
                    .findVirtual(File.class, "delete", MethodType.methodType(boolean.class));
            return MethodHandleProxies.asInterfaceInstance(Runnable.class, delete.bindTo(file));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("File.delete cannot be called", e);
        } finally {
            thread.setContextClassLoader(context);
        }
    }
}
