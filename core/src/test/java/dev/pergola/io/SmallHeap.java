package dev.pergola.io;

import dev.pergola.MissingDependencyException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.function.IntFunction;
import java.util.zip.GZIPOutputStream;

/** Runs imports in a JVM of its own for {@link SmallHeapTest}, and prints a line for each. */
final class SmallHeap {
    private static final int WIDE = 19_000;

    private SmallHeap() {}

    public static void main(String[] args) throws IOException {
        attempt("endless line", "a,b\n", i -> "x".repeat(1000), Integer.MAX_VALUE);
        attempt("unclosed quote", "a,b\n1,2\n3,\"open\n", i -> "4,5\n".repeat(100), Integer.MAX_VALUE);
        attempt("million columns", "", i -> "c" + i + ",", 1_000_000);
        attempt("endless separators", "a,b\n", i -> ",".repeat(1000), Integer.MAX_VALUE);
        attempt("endless row", "a,b\n", i -> "x".repeat(20_000) + ",", Integer.MAX_VALUE);
        attempt("endless quoted row", "a,b\n", i -> "\"" + "売\n".repeat(10_000) + "\",", Integer.MAX_VALUE);
        attempt("endless quoted cells", "a,b\n", i -> "\"x\n\",".repeat(100), Integer.MAX_VALUE);
        attempt("endless stray quotes", "a,b\n\"x\" ", i -> "y,\"", Integer.MAX_VALUE);
        attempt("endless single quote", "a,b\n'x','y'\n'x','y'\n'", i -> "z".repeat(1000), Integer.MAX_VALUE);
        attempt("endless backslashes", "a,b\n\"\\\"x\",1\n\"", i -> "\\\"".repeat(1000), Integer.MAX_VALUE);
        attempt("endless words", "a b\n1 2\n3 4\n", i -> "5 ".repeat(1000), Integer.MAX_VALUE);
        attempt("endless whole row", "\"a,b\"\n\"1,2\"\n\"", i -> "3,".repeat(1000), Integer.MAX_VALUE);
        attempt(
                "wide table",
                "",
                i -> (i < WIDE ? "c" + i : Double.toString(i % 9973 / 8.0)) + (i % WIDE == WIDE - 1 ? "\n" : ","),
                WIDE * 121);
        attempt("flagged rows", "n\n", i -> i / 8.0 + (i % 1000 == 7 ? " p\n" : "\n"), 1_000_000);
        packed("packed line", "Север".repeat(1000).getBytes(Charset.forName("windows-1251")));
        packed("packed rows", "1.5,2.5,3.5,4.5\n".repeat(1000).getBytes(StandardCharsets.US_ASCII));
        packed("packed text", ("x".repeat(20_000) + "\n").getBytes(StandardCharsets.US_ASCII));
        attempt("short rows", "c,".repeat(10_000) + "c\n", i -> "1\n", Integer.MAX_VALUE);
        attempt(
                "million rows",
                "date,region,product,count,price,score\n",
                i -> LocalDate.ofEpochDay(18_000 + i % 2000) + ",Region " + i % 7 + ",Product " + i % 200 + ","
                        + i % 9973 + "," + i % 99_991 / 100.0 + "," + i / 1000.0 + "\n",
                1_000_000);
        try {
            Json.read(InputStream.nullInputStream());
        } catch (MissingDependencyException e) {
            System.out.println("json: " + e.getMessage());
        }
        try {
            Xlsx.read(InputStream.nullInputStream());
        } catch (MissingDependencyException e) {
            System.out.println("xlsx: " + e.getMessage());
        }
    }

    private static void attempt(String name, String start, IntFunction<String> piece, int pieces) throws IOException {
        try {
            System.out.println(
                    name + ": " + Csv.read(new Generated(start, piece, pieces)).rowCount() + " rows");
        } catch (ImportException e) {
            System.out.println(name + ": " + e.getMessage());
        }
    }

    /** Reads a gzip file that has one member over and over. */
    private static void packed(String name, byte[] piece) throws IOException {
        ByteArrayOutputStream member = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(member)) {
            for (int i = 0; i < 100; i++) {
                out.write(piece);
            }
        }
        byte[] bytes = member.toByteArray();
        InputStream endless = new InputStream() {
            private long at;

            @Override
            public int read() {
                return bytes[(int) (at++ % bytes.length)] & 0xFF;
            }

            @Override
            public int read(byte[] target, int offset, int length) throws IOException {
                return super.read(target, offset, length);
            }
        };
        try {
            Csv.read(endless, ImportInfo.create().limits(limits -> limits.unpackedBytes(1 << 27)));
        } catch (ImportException e) {
            System.out.println(name + ": " + e.getMessage().replaceFirst("line \\d+: ", ""));
        }
    }

    static final class Generated extends Reader {
        private final IntFunction<String> piece;
        private final int pieces;
        private StringReader current;
        private int next;

        Generated(String start, IntFunction<String> piece, int pieces) {
            this.current = new StringReader(start);
            this.piece = piece;
            this.pieces = pieces;
        }

        @Override
        public int read(char[] target, int offset, int length) throws IOException {
            int count = current.read(target, offset, length);
            while (count < 0 && next < pieces) {
                current = new StringReader(piece.apply(next++));
                count = current.read(target, offset, length);
            }
            return count;
        }

        @Override
        public void close() {}
    }
}
