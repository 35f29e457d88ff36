package dev.pergola.io.internal.xlsx;

import dev.pergola.io.ImportException;
import dev.pergola.io.internal.ImportLog;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a workbook's parts say that the library overlooks or gets wrong. It is noted while the archive is checked. */
final class XlsxParts {
    private static final int MOST_ENTRIES = 100_000;
    private static final int MOST_MERGES = 2_000_000;

    private final Map<String, String> formatCodes = new HashMap<>();
    private final Map<String, String> targets = new HashMap<>();
    private final Map<String, MergedCells> merges = new HashMap<>();
    private final Map<String, BitSet> texts = new HashMap<>();
    private int cellCount;
    private int mergeCount;
    private boolean amongCellFormats;

    /** Whether the library can read the workbook only once {@link XlsxNormalizer} has been over it. */
    boolean needsNormalizing;

    /** Takes each tag of each part. */
    void note(String part, XmlTags tag, ImportLog log) throws ImportException {
        if (tag.is("c")) {
            needsNormalizing |= tag.isCell("d");
            if (tag.isCell("str")) {
                texts.computeIfAbsent(part, key -> new BitSet()).set(cellCount);
            }
            cellCount++;
        } else if (tag.is("sheetData")) {
            cellCount = 0;
        } else if (tag.is("mergeCell")) {
            mergeCount += merges.computeIfAbsent(part, key -> new MergedCells()).add(tag.attribute("ref")) ? 1 : 0;
        } else if (tag.is("numFmts") || tag.is("dxfs")) {
            // The library lets a conditional format replace the cell format that has its number.
            amongCellFormats = tag.is("numFmts");
        } else if (tag.is("numFmt")) {
            formatCodes.putIfAbsent(tag.attribute("numFmtId"), amongCellFormats ? tag.attribute("formatCode") : "");
        } else if (tag.is("Relationship") && part.matches("(.*/)?workbook[^/]*\\.rels")) {
            needsNormalizing |= tag.attribute("Type").startsWith(XlsxNormalizer.STRICT);
            targets.put(tag.attribute("Id"), tag.attribute("Target"));
        }
        if (mergeCount > MOST_MERGES || formatCodes.size() + targets.size() > MOST_ENTRIES) {
            throw log.error(0, "The workbook has more merged cells, formats or sheets than can be read");
        }
    }

    /** Returns the code of a cell format; null if it is a built-in one that nothing has replaced. */
    @Nullable
    String formatCode(int id) {
        return formatCodes.get(Integer.toString(id));
    }

    /** Returns the merged cells of the sheet that the workbook knows by an ID. */
    MergedCells mergedCells(String sheetId) {
        return ofSheet(sheetId, merges).orElseGet(MergedCells::new);
    }

    /** Returns which of a sheet's cells, counted in order, hold the text that a formula gave. */
    BitSet formulaTexts(String sheetId) {
        return ofSheet(sheetId, texts).orElseGet(BitSet::new);
    }

    private <T> Optional<T> ofSheet(String sheetId, Map<String, T> byPart) {
        String target = "/" + targets.getOrDefault(sheetId, "").replaceFirst("^[./]+", "");
        return byPart.entrySet().stream()
                .filter(part -> ("/" + part.getKey()).endsWith(target))
                .map(Map.Entry::getValue)
                .findFirst();
    }
}
