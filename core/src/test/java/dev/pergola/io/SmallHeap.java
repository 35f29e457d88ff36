package dev.pergola.io;

import dev.pergola.MissingDependencyException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.time.LocalDate;
import java.util.function.IntFunction;

/** Runs imports in a JVM of its own for {@link SmallHeapTest}, and prints a line for each. */
final class SmallHeap {
    private SmallHeap() {}

    public static void main(String[] args) throws IOException {
        attempt("endless line", "a,b\n", i -> "x".repeat(1000), Integer.MAX_VALUE);
        attempt("unclosed quote", "a,b\n1,2\n3,\"open\n", i -> "4,5\n".repeat(100), Integer.MAX_VALUE);
        attempt("million columns", "", i -> "c" + i + ",", 1_000_000);
        attempt("endless separators", "a,b\n", i -> ",".repeat(1000), Integer.MAX_VALUE);
        attempt("short rows", "c,".repeat(10_000) + "c\n", i -> "1\n", Integer.MAX_VALUE);
        attempt(
                "million rows",
                "date,region,product,count,price,score\n",
                i -> LocalDate.ofEpochDay(18_000 + i % 2000) + ",Region " + i % 7 + ",Product " + i % 200 + ","
                        + i % 9973 + "," + i % 99_991 / 100.0 + "," + i / 1000.0 + "\n",
                1_000_000);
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

    private static final class Generated extends Reader {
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
