package dev.pergola.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path folder;

    private static void write(Path file, String text) throws IOException {
        AtomicFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    private static void assumeUnix() {
        assumeTrue(FileSystems.getDefault().supportedFileAttributeViews().contains("unix"));
    }

    private static void failToWrite(Path file) {
        assertThrows(
                IOException.class,
                () -> AtomicFile.write(file, out -> {
                    out.write('x');
                    throw new IOException("The disk is full");
                }));
    }

    @Test
    void anotherUsersFileStaysTheirs() throws IOException {
        assumeUnix();
        Path file = Files.writeString(folder.resolve("a"), "a longer text");
        assumeTrue(Files.getAttribute(file, "unix:uid").equals(0), "only root can give a file away");
        Files.setAttribute(file, "unix:uid", 4321);
        Files.setAttribute(file, "unix:gid", 8765);
        Files.setAttribute(file, "unix:mode", 0b110_100_000);
        Map<String, Object> before = Files.readAttributes(file, "unix:uid,gid,mode");
        write(file, "new");
        assertEquals(before, Files.readAttributes(file, "unix:uid,gid,mode"));
        assertEquals("new", Files.readString(file));
    }

    @Test
    void aReaderOfTheOldFileSeesItWhole() throws IOException {
        assumeUnix();
        Path file = Files.writeString(folder.resolve("a"), "old");
        try (InputStream reader = Files.newInputStream(file)) {
            write(file, "new");
            assertEquals("old", new String(reader.readAllBytes(), StandardCharsets.UTF_8));
        }
    }

    @Test
    void aDanglingLinkStaysALinkAndGainsItsFile() throws IOException {
        assumeUnix();
        Files.createSymbolicLink(folder.resolve("middle"), Path.of("end"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("middle"));
        write(link, "new");
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("new", Files.readString(folder.resolve("end")));

        Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
        assertTrue(assertThrows(IOException.class, () -> write(loop, ""))
                .getMessage()
                .contains("circle"));
    }

    @Test
    void bothNamesOfAFileSeeTheNewContentAndNeverAPart() throws IOException {
        assumeUnix();
        Path file = Files.writeString(folder.resolve("a"), "old");
        Path other = Files.createLink(folder.resolve("b"), file);
        failToWrite(file);
        assertEquals("old", Files.readString(other));
        write(file, "new");
        assertEquals("new", Files.readString(other));
        assertEquals(2, folder.toFile().list().length);
    }

    @Test
    void aPipeStaysAPipeAndItsReaderGetsTheContent() throws Exception {
        assumeUnix();
        Path pipe = folder.resolve("pipe");
        assumeTrue(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor() == 0);
        Process reader = new ProcessBuilder("cat", pipe.toString()).start();
        try {
            write(pipe, "new");
            assertFalse(Files.isRegularFile(pipe));
            assertEquals("new", new String(reader.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
        } finally {
            reader.destroy();
        }
    }

    @Test
    void anEntryOfAZipFileCanBeReplaced() throws IOException {
        Path archive = folder.resolve("a.zip");
        try (FileSystem zip = FileSystems.newFileSystem(archive, Map.of("create", "true"))) {
            write(zip.getPath("a.txt"), "a longer text");
            write(zip.getPath("a.txt"), "new");
            failToWrite(zip.getPath("a.txt"));
        }
        try (FileSystem zip = FileSystems.newFileSystem(archive);
                Stream<Path> entries = Files.list(zip.getPath("/"))) {
            assertEquals(List.of("/a.txt"), entries.map(Path::toString).toList());
            assertEquals("new", Files.readString(zip.getPath("a.txt")));
        }
    }

    @Test
    void anInterruptedThreadStillSavesAndStaysInterrupted() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "old");
        Thread.currentThread().interrupt();
        try {
            write(file, "new");
        } finally {
            assertTrue(Thread.interrupted());
        }
        assertEquals("new", Files.readString(file));
    }
}
