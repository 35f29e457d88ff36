package dev.pergola.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Writes a file as {@link Files#write} would leave it, but in one step wherever that can be had, so that a reader sees
 * the old content or the new and never a part. Elsewhere the file is opened only once all its content is ready.
 */
public final class AtomicFile {
    private static final int MOST_LINKS = 40;

    /** What goes into a file. */
    @FunctionalInterface
    public interface Content {
        /** Writes all of it. */
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    /** Writes the content. Links are followed, and a file that is replaced keeps its owner and permissions. */
    public static void write(Path file, Content content) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "it is a folder");
        }
        boolean replaces = Files.exists(file);
        if (replaces && !Files.isRegularFile(file)) {
            writeInPlace(file, content);
            return;
        }
        Path target = endOfLinks(file);
        Path folder = target.getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            throw new NoSuchFileException(file.toString(), null, "the folder " + folder + " does not exist");
        }
        if (!Files.isWritable(replaces ? target : folder)) {
            throw new AccessDeniedException(file.toString(), null, "the file or its folder is read-only");
        }
        // Files.createTempFile would leave the file readable by its owner alone.
        Path draft = folder.resolve(
                ".pergola-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            if (replaces && !makeTwin(target, draft)) {
                writeInPlace(target, content);
                return;
            }
            try (OutputStream out = replaces
                    ? Files.newOutputStream(draft)
                    : Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW)) {
                content.writeTo(out);
            }
            rename(draft, target);
        } finally {
            if (Files.exists(draft)) {
                Files.delete(draft);
            }
        }
    }

    /** Unlike {@link Path#toRealPath}, this also follows a link to a file that is not there yet. */
    private static Path endOfLinks(Path file) throws IOException {
        Path path = file.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(path); links++) {
            if (links == MOST_LINKS) {
                throw new FileSystemException(file.toString(), null, "its links run in a circle");
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        return path;
    }

    /** Returns whether a copy can take a file's place with nothing lost: its owner, its rights or its other names. */
    private static boolean makeTwin(Path target, Path twin) {
        String identity = "unix:uid,gid,mode,nlink";
        try {
            Files.copy(target, twin, StandardCopyOption.COPY_ATTRIBUTES);
            return !target.getFileSystem().supportedFileAttributeViews().contains("unix")
                    || Files.readAttributes(target, identity).equals(Files.readAttributes(twin, identity));
        } catch (IOException e) {
            // The folder is read-only, or the file may be written but not read.
            return false;
        }
    }

    private static void rename(Path draft, Path target) throws IOException {
        try {
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } catch (FileSystemException e) {
            // The file system cannot rename, or the file is mounted on its own, as in a container.
            try (OutputStream out = Files.newOutputStream(target)) {
                Files.copy(draft, out);
            }
        }
    }

    private static void writeInPlace(Path file, Content content) throws IOException {
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        content.writeTo(whole);
        try (OutputStream out = Files.newOutputStream(file)) {
            whole.writeTo(out);
        }
    }
}
