package dev.pergola.scene.internal.png;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** Encodes literals and LZ77 matches, which the caller finds, as dynamic Huffman blocks (deflate, RFC 1951). */
final class DeflateWriter {
    /** The farthest back that a repeat can reach. */
    static final int WINDOW = 32_768;

    private static final int SHORTEST_REPEAT = 3;
    private static final int LONGEST_REPEAT = 258;
    private static final int END_OF_BLOCK = 256;
    private static final int SYMBOLS = 286;
    private static final int DISTANCE_SYMBOLS = 30;
    private static final int LONGEST_CODE = 15;
    private static final int BLOCK_TOKENS = 1 << 15;

    private final ByteArrayOutputStream out;

    /** A token is a literal byte, or a match packed as {@code distance << 9 | length}. */
    private final int[] tokens = new int[BLOCK_TOKENS];

    private final int[] counts = new int[SYMBOLS];
    private final int[] distanceCounts = new int[DISTANCE_SYMBOLS];
    private final byte[] buffer = new byte[1 << 13];
    private int tokenCount;
    private int buffered;
    private long bits;
    private int bitCount;

    DeflateWriter(ByteArrayOutputStream out) {
        this.out = out;
    }

    void literal(int value) {
        counts[value]++;
        add(value);
    }

    /** Repeats three or more bytes from a distance back. */
    void repeat(int length, int distance) {
        for (int left = length; left > 0; ) {
            int part = left <= LONGEST_REPEAT ? left : Math.min(LONGEST_REPEAT, left - SHORTEST_REPEAT);
            counts[lengthSymbol(part)]++;
            distanceCounts[symbol(distance - 1, 1)]++;
            add((distance << 9) | part);
            left -= part;
        }
    }

    void finish() {
        block(true);
        write(0, Byte.SIZE - 1);
        out.write(buffer, 0, buffered);
    }

    private void add(int token) {
        tokens[tokenCount++] = token;
        if (tokenCount == tokens.length) {
            block(false);
        }
    }

    private void block(boolean last) {
        counts[END_OF_BLOCK] = 1;
        // Some readers refuse a code of fewer than two symbols.
        counts[0]++;
        distanceCounts[0]++;
        distanceCounts[1]++;
        int[] lengths = codeLengths(counts);
        int[] distanceLengths = codeLengths(distanceCounts);
        header(last, lengths, distanceLengths);
        int[] codes = codes(lengths);
        int[] distanceCodes = codes(distanceLengths);
        for (int i = 0; i < tokenCount; i++) {
            int low = tokens[i] & 0x1ff;
            int back = (tokens[i] >>> 9) - 1;
            int symbol = back < 0 ? low : lengthSymbol(low);
            write(codes[symbol], lengths[symbol]);
            if (back >= 0) {
                write(low - SHORTEST_REPEAT, low == LONGEST_REPEAT ? 0 : extraBits(low - SHORTEST_REPEAT, 2));
                write(distanceCodes[symbol(back, 1)], distanceLengths[symbol(back, 1)]);
                write(back, extraBits(back, 1));
            }
        }
        write(codes[END_OF_BLOCK], lengths[END_OF_BLOCK]);
        tokenCount = 0;
        Arrays.fill(counts, 0);
        Arrays.fill(distanceCounts, 0);
    }

    /** Each code length takes four bits, and none of the three symbols that repeat a length is used. */
    private void header(boolean last, int[] lengths, int[] distanceLengths) {
        write(last ? 0b101 : 0b100, 3);
        write(SYMBOLS - 257, 5);
        write(DISTANCE_SYMBOLS - 1, 5);
        write(19 - 4, 4);
        for (int i = 0; i < 19; i++) {
            write(i < 3 ? 0 : 4, 3);
        }
        for (int[] table : new int[][] {lengths, distanceLengths}) {
            for (int length : table) {
                write(Integer.reverse(length) >>> 28, 4);
            }
        }
    }

    private static int lengthSymbol(int length) {
        return length == LONGEST_REPEAT ? SYMBOLS - 1 : END_OF_BLOCK + 1 + symbol(length - SHORTEST_REPEAT, 2);
    }

    /**
     * Returns deflate's symbol for a length or distance. It encodes the position of the top bit and the next
     * {@code keptBits} bits; the lower bits are written after it as extra bits.
     */
    private static int symbol(int value, int keptBits) {
        int extra = extraBits(value, keptBits);
        return (extra << keptBits) + (value >>> extra);
    }

    private static int extraBits(int value, int keptBits) {
        return Math.max(0, Integer.SIZE - 1 - Integer.numberOfLeadingZeros(value) - keptBits);
    }

    /**
     * Builds Huffman code lengths with two queues. If a code exceeds deflate's 15 bits, the smallest counts are raised
     * and the tree is built again.
     */
    private static int[] codeLengths(int[] counts) {
        long[] leaves = new long[counts.length];
        int used = 0;
        for (int symbol = 0; symbol < counts.length; symbol++) {
            if (counts[symbol] > 0) {
                leaves[used++] = ((long) counts[symbol] << Integer.SIZE) | symbol;
            }
        }
        Arrays.sort(leaves, 0, used);
        int[] lengths = new int[counts.length];
        for (int least = 1, longest = Integer.MAX_VALUE; longest > LONGEST_CODE; least *= 2) {
            long[] weights = new long[2 * used - 1];
            int[] parents = new int[weights.length];
            for (int i = 0; i < used; i++) {
                weights[i] = Math.max(least, leaves[i] >>> Integer.SIZE);
            }
            for (int leaf = 0, branch = used, made = used; made < weights.length; made++) {
                for (int side = 0; side < 2; side++) {
                    boolean takesLeaf = leaf < used && (branch == made || weights[leaf] <= weights[branch]);
                    int child = takesLeaf ? leaf++ : branch++;
                    parents[child] = made;
                    weights[made] += weights[child];
                }
            }
            int[] depths = new int[weights.length];
            longest = 0;
            for (int i = weights.length - 2; i >= 0; i--) {
                depths[i] = depths[parents[i]] + 1;
                longest = Math.max(longest, depths[i]);
            }
            for (int i = 0; i < used; i++) {
                lengths[(int) leaves[i]] = depths[i];
            }
        }
        return lengths;
    }

    /** Returns the canonical codes, with their first bit lowest. */
    private static int[] codes(int[] lengths) {
        int[] codes = new int[lengths.length];
        for (int length = 1, next = 0; length <= LONGEST_CODE; length++, next *= 2) {
            for (int symbol = 0; symbol < lengths.length; symbol++) {
                if (lengths[symbol] == length) {
                    codes[symbol] = Integer.reverse(next++) >>> (Integer.SIZE - length);
                }
            }
        }
        return codes;
    }

    private void write(int value, int count) {
        bits |= (long) (value & ((1 << count) - 1)) << bitCount;
        for (bitCount += count; bitCount >= Byte.SIZE; bitCount -= Byte.SIZE, bits >>>= Byte.SIZE) {
            if (buffered == buffer.length) {
                out.write(buffer, 0, buffered);
                buffered = 0;
            }
            buffer[buffered++] = (byte) bits;
        }
    }
}
