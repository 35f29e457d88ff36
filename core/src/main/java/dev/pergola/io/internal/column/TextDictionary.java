package dev.pergola.io.internal.column;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers distinct texts in order of appearance. */
final class TextDictionary {
    final List<String> texts = new ArrayList<>();
    private final Map<String, Integer> codes = new HashMap<>();

    int codeOf(String text) {
        Integer code = codes.get(text);
        if (code == null) {
            code = texts.size();
            codes.put(text, code);
            texts.add(text);
        }
        return code;
    }

    /** Returns the code of each cell. */
    int[] codesOf(RawColumn cells) {
        int[] byStoredCode = new int[cells.codeCount()];
        Arrays.fill(byStoredCode, -1);
        int[] result = new int[cells.size()];
        CellCursor cell = cells.cursor();
        for (int row = 0; row < result.length; row++) {
            int stored = cell.next().code();
            if (stored >= 0 && byStoredCode[stored] < 0) {
                byStoredCode[stored] = codeOf(cell.text().toString());
            }
            result[row] =
                    stored >= 0 ? byStoredCode[stored] : codeOf(cell.text().toString());
        }
        return result;
    }
}
