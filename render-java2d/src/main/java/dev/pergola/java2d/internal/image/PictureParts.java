package dev.pergola.java2d.internal.image;

import dev.pergola.scene.PictureFile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.InflaterInputStream;

/** A checked PNG or JPEG, parted into its pixels and the notes on them that only some viewers heed. */
final class PictureParts {
    // Colour, orientation and animation.
    private static final Set<String> PNG_NOTES =
            Set.of("iCCP", "sRGB", "gAMA", "cHRM", "cICP", "mDCV", "cLLI", "eXIf", "acTL", "fcTL", "fdAT");
    private static final int PNG_SIGNATURE = 8;
    private static final int PNG_COLOR_TYPE = 25;
    private static final int PNG_FRAME = 12;
    private static final double PNG_UNIT = 100_000;
    private static final int LARGEST_PROFILE = 1 << 24;

    private static final int FIRST_FRAME = 0xc0;
    private static final int PROGRESSIVE_FRAME = 0xc2;
    private static final int SCAN = 0xda;
    private static final int EXIF = 0xe1;
    private static final int PROFILE = 0xe2;
    private static final String PROFILE_NAME = "ICC_PROFILE\0";

    private final byte[] bytes;
    private final ByteArrayOutputStream bare;
    // A JPEG's profile comes in numbered pieces.
    private final Map<Integer, byte[]> profile = new TreeMap<>();
    private boolean grey;
    private boolean saysSrgb;
    private double gamma;
    private double[] chromaticities = {};

    PictureParts(PictureFile file) {
        bytes = file.bytes();
        bare = new ByteArrayOutputStream(bytes.length);
        if (file.mediaType().equals("image/jpeg")) {
            partJpeg();
        } else {
            partPng();
        }
    }

    /** Returns the file without the notes. */
    byte[] bare() {
        return bare.toByteArray();
    }

    /** Returns how the colours become sRGB; nothing if they are that already. As in browsers, a garbled note counts as none. */
    Optional<ToSrgb> conversion() {
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        profile.values().forEach(whole::writeBytes);
        Optional<ToSrgb> conversion =
                whole.size() == 0 ? Optional.empty() : ToSrgb.ofProfile(whole.toByteArray(), grey);
        if (conversion.isEmpty() && !saysSrgb && gamma > 0) {
            conversion = Optional.of(ToSrgb.ofGamma(gamma, chromaticities));
        }
        return conversion.filter(found -> found.changesColors(grey));
    }

    private void partPng() {
        ByteBuffer file = ByteBuffer.wrap(bytes);
        grey = (bytes[PNG_COLOR_TYPE] & 2) == 0;
        bare.write(bytes, 0, PNG_SIGNATURE);
        String type = "";
        for (int at = PNG_SIGNATURE; !type.equals("IEND"); at += PNG_FRAME + file.getInt(at)) {
            int start = at + 8;
            int length = file.getInt(at);
            type = text(at + 4, 4);
            if (!PNG_NOTES.contains(type)) {
                bare.write(bytes, at, PNG_FRAME + length);
            } else if (type.equals("iCCP")) {
                profile.put(0, unpackedProfile(start, start + length));
            } else if (type.equals("gAMA") && length == 4) {
                gamma = file.getInt(start) / PNG_UNIT;
            } else if (type.equals("cHRM") && length == 32) {
                chromaticities = new double[8];
                Arrays.setAll(chromaticities, i -> file.getInt(start + 4 * i) / PNG_UNIT);
            }
            saysSrgb |= type.equals("sRGB");
        }
    }

    /** The profile follows its name, a zero, and the number of the way it is packed. */
    private byte[] unpackedProfile(int start, int end) {
        int from = start + text(start, Math.min(end - start, 80)).indexOf(0) + 2;
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(bytes, from, Math.max(0, end - from)))) {
            return in.readNBytes(LARGEST_PROFILE);
        } catch (IOException e) {
            return new byte[0];
        }
    }

    private void partJpeg() {
        int kept = 0;
        for (int at = nextMarker(2); unsigned(at + 1) != SCAN; ) {
            int marker = unsigned(at + 1);
            int start = at + 4;
            int end = at + 2 + (unsigned(at + 2) << 8 | unsigned(at + 3));
            int piece = start + PROFILE_NAME.length();
            if (marker == PROFILE
                    && piece + 2 <= end
                    && text(start, PROFILE_NAME.length()).equals(PROFILE_NAME)) {
                profile.put(unsigned(piece), Arrays.copyOfRange(bytes, piece + 2, end));
            } else if (marker >= FIRST_FRAME && marker <= PROGRESSIVE_FRAME) {
                grey = bytes[start + 5] == 1;
            }
            if (marker == EXIF || marker == PROFILE) {
                bare.write(bytes, kept, at - kept);
                kept = end;
            }
            at = nextMarker(end);
        }
        bare.write(bytes, kept, bytes.length - kept);
    }

    /** Passes over padding, as the check of the file did. */
    private int nextMarker(int from) {
        int at = from;
        while (unsigned(at) != 0xff
                || unsigned(at + 1) <= 1
                || unsigned(at + 1) == 0xff
                || (unsigned(at + 1) & 0xf8) == 0xd0) {
            at++;
        }
        return at;
    }

    private int unsigned(int at) {
        return Byte.toUnsignedInt(bytes[at]);
    }

    private String text(int start, int length) {
        return new String(bytes, start, length, StandardCharsets.ISO_8859_1);
    }
}
