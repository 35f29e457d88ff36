package dev.pergola.java2d.internal.pdf;

import dev.pergola.internal.Deadline;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.StringJoiner;
import java.util.zip.Deflater;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSBoolean;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSFloat;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.cos.COSString;

/**
 * The numbered objects of a PDF, each compressed as soon as it is given. PDFBox's own writer holds them all until the
 * end, at about 700 bytes each, and a tagged table has one for every cell.
 */
final class PdfFile {
    private static final int OBJECTS_PER_BUNDLE = 200;

    // PDF/A's limits.
    private static final int LONGEST_STRING = 32_767;
    private static final int MOST_OBJECTS = 8_388_607;

    /** An entry of the cross-reference stream: its kind, an offset or a bundle, and a place in the bundle. */
    private static final int ENTRY = 6;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final StringBuilder bundleIndex = new StringBuilder();
    private final StringBuilder bundleBody = new StringBuilder();
    private ByteBuffer entries = ByteBuffer.allocate(256 * ENTRY);
    private int size = 1;
    private int bundle;
    private int bundled;
    private int longestString;

    PdfFile() {
        write("%PDF-1.7\n%\u00e2\u00e3\u00cf\u00d3\n");
    }

    static String ref(int object) {
        return object + " 0 R";
    }

    /** Returns any text as a PDF string. */
    String string(String text) {
        boolean plain = text.chars().allMatch(c -> c >= ' ' && c <= '~');
        longestString = Math.max(longestString, plain ? text.length() : 2 * text.length() + 2);
        return plain
                ? "(" + text.replace("\\", "\\\\").replace("(", "\\(").replace(")", "\\)") + ")"
                : hex(text.getBytes(StandardCharsets.UTF_16));
    }

    static String hex(byte[] bytes) {
        return "<" + HexFormat.of().formatHex(bytes) + ">";
    }

    /** Returns whether the file so far is within PDF/A's limits on strings and objects. */
    boolean isWithinLimits() {
        return longestString <= LONGEST_STRING && size + OBJECTS_PER_BUNDLE < MOST_OBJECTS;
    }

    /** Returns a number for an object that will be {@link #put} later. */
    int reserve() {
        if ((size + 1) * ENTRY > entries.capacity()) {
            entries = ByteBuffer.wrap(Arrays.copyOf(entries.array(), 2 * entries.capacity()));
        }
        return size++;
    }

    int add(CharSequence value) {
        return put(reserve(), value);
    }

    int put(int object, CharSequence value) {
        if (bundled == 0) {
            bundle = reserve();
        }
        enter(object, 2, bundle, bundled++);
        bundleIndex.append(object).append(' ').append(bundleBody.length()).append(' ');
        bundleBody.append(value).append('\n');
        if (bundled == OBJECTS_PER_BUNDLE) {
            endBundle();
        }
        return object;
    }

    /** Adds a stream, and compresses it. The keys are those of its dictionary, without the brackets. */
    int stream(String keys, CharSequence content) {
        return stream(keys, bytes(content));
    }

    int stream(String keys, byte[] content) {
        return rawStream(reserve(), keys + "/Filter/FlateDecode", deflated(content));
    }

    /** Adds a stream as it is. */
    int rawStream(String keys, byte[] content) {
        return rawStream(reserve(), keys, content);
    }

    /** Returns one of PDFBox's values as this file has it, having added the dictionaries and streams in it. */
    String copy(COSBase value) throws IOException {
        if (value instanceof COSDictionary dictionary) {
            return ref(copy(dictionary, reserve()));
        } else if (value instanceof COSArray array) {
            StringJoiner items = new StringJoiner(" ", "[", "]");
            for (int i = 0; i < array.size(); i++) {
                items.add(copy(array.getObject(i)));
            }
            return items.toString();
        } else if (value instanceof COSString text) {
            return hex(text.getBytes());
        }
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        if (value instanceof COSName name) {
            name.writePDF(written);
        } else if (value instanceof COSInteger number) {
            number.writePDF(written);
        } else if (value instanceof COSFloat number) {
            number.writePDF(written);
        } else if (value instanceof COSBoolean truth) {
            truth.writePDF(written);
        } else {
            return "null";
        }
        return written.toString(StandardCharsets.ISO_8859_1);
    }

    int copy(COSDictionary dictionary, int object) throws IOException {
        StringBuilder keys = new StringBuilder();
        for (COSName key : dictionary.keySet()) {
            if (!key.equals(COSName.LENGTH)) {
                keys.append(copy(key)).append(' ').append(copy(dictionary.getDictionaryObject(key)));
            }
        }
        if (dictionary instanceof COSStream stream) {
            try (stream;
                    InputStream in = stream.createRawInputStream()) {
                return rawStream(object, keys.toString(), in.readAllBytes());
            }
        }
        return put(object, "<<" + keys + ">>");
    }

    /** Returns the whole file. Its id is a hash of the content, where most writers take the clock. */
    byte[] finish(int catalog, int information) {
        endBundle();
        String id;
        try {
            id = hex(Arrays.copyOf(MessageDigest.getInstance("SHA-256").digest(out.toByteArray()), 16));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256", e);
        }
        int start = out.size();
        int table = reserve();
        enter(table, 1, start, 0);
        rawStream(
                table,
                "/Type/XRef/W[1 4 1]/Size " + size + "/Root " + ref(catalog) + "/Info " + ref(information) + "/ID[" + id
                        + id + "]/Filter/FlateDecode",
                deflated(Arrays.copyOf(entries.array(), size * ENTRY)));
        write("startxref\n" + start + "\n%%EOF\n");
        return out.toByteArray();
    }

    private void endBundle() {
        if (bundled > 0) {
            String keys = "/Type/ObjStm/N " + bundled + "/First " + bundleIndex.length() + "/Filter/FlateDecode";
            rawStream(bundle, keys, deflated(bytes(bundleIndex.append(bundleBody))));
            bundleIndex.setLength(0);
            bundleBody.setLength(0);
            bundled = 0;
        }
    }

    private int rawStream(int object, String keys, byte[] content) {
        enter(object, 1, out.size(), 0);
        write(object + " 0 obj\n<<" + keys + "/Length " + content.length + ">>\nstream\n");
        out.writeBytes(content);
        write("\nendstream\nendobj\n");
        return object;
    }

    private void enter(int object, int kind, int where, int place) {
        entries.position(object * ENTRY).put((byte) kind).putInt(where).put((byte) place);
    }

    private void write(String text) {
        out.writeBytes(bytes(text));
    }

    private static byte[] bytes(CharSequence text) {
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    private static byte[] deflated(byte[] content) {
        Deflater deflater = new Deflater();
        deflater.setInput(content);
        deflater.finish();
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        byte[] piece = new byte[8192];
        try {
            while (!deflater.finished()) {
                Deadline.check();
                packed.write(piece, 0, deflater.deflate(piece));
            }
        } finally {
            deflater.end();
        }
        return packed.toByteArray();
    }
}
