package dev.pergola.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The categories that occur in a column, and the position of each row's category among them. */
final class CategoryIndex {
    private static final int UNSEEN = -2;

    final List<String> categories;
    final int[] positions;

    /** Indexes the codes in their order of appearance, after those of {@code leadingCodes}. */
    CategoryIndex(int[] codes, StringTable table, int[] leadingCodes) {
        Numbering numbering = new Numbering(table, codes.length);
        for (int code : leadingCodes) {
            numbering.position(code);
        }
        int[] found = new int[codes.length];
        for (int row = 0; row < codes.length; row++) {
            found[row] = numbering.position(codes[row]);
        }
        this.categories = List.copyOf(numbering.labels);
        this.positions = Arrays.equals(found, codes) ? codes : found;
    }

    private static final class Numbering {
        final List<String> labels = new ArrayList<>();
        private final Map<String, Integer> byLabel = new HashMap<>();
        private final StringTable table;
        private final int[] bySmallCode;

        Numbering(StringTable table, int rows) {
            this.table = table;
            this.bySmallCode = new int[Math.min(rows + 1, 1 << 16)];
            Arrays.fill(bySmallCode, UNSEEN);
        }

        int position(int code) {
            if (code < 0 || code >= bySmallCode.length) {
                return positionOf(table.label(code));
            }
            if (bySmallCode[code] == UNSEEN) {
                bySmallCode[code] = positionOf(table.label(code));
            }
            return bySmallCode[code];
        }

        private int positionOf(String label) {
            if (label.isEmpty()) {
                return -1;
            }
            return byLabel.computeIfAbsent(label, added -> {
                labels.add(added);
                return labels.size() - 1;
            });
        }
    }
}
