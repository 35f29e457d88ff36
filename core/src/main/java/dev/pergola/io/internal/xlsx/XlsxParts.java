package dev.pergola.io.internal.xlsx;

import dev.pergola.io.ImportException;
import dev.pergola.io.internal.ImportLog;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a workbook's parts say that the library overlooks or gets wrong. It is noted while the archive is checked. */
final class XlsxParts {
    static final String CONTENT_TYPES = "[Content_Types].xml";
    private static final int MOST_ENTRIES = 100_000;
    private static final int MOST_MERGES = 2_000_000;

    /** A sheet's merged cells, and which of its cells, counted in order, hold the text that a formula gave. */
    record SheetPart(MergedCells merged, BitSet formulaTexts) {}

    private final Map<String, String> formatCodes = new HashMap<>();
    private final Map<String, String> targets = new HashMap<>();
    private final Map<String, SheetPart> sheets = new HashMap<>();
    private int cellCount;
    private int mergeCount;
    private boolean amongCellFormats;

    final XlsxWeight weight = new XlsxWeight();

    /** Whether the library can read the workbook only once {@link XlsxNormalizer} has been over it. */
    boolean needsNormalizing;
    /** Simple exporters write no cell formats, and the library fails if it is asked for them then. */
    boolean hasStyles;

    /** What Xlsx.write noted, if it saved the workbook. */
    SavedNotes notes = SavedNotes.NONE;

    /** Takes each tag of each part. */
    void note(String part, XmlTags tag, ImportLog log) throws ImportException {
        weight.tag(tag);
        if (tag.is("c")) {
            needsNormalizing |= tag.isCell("d");
            if (tag.isCell("str")) {
                named(part).formulaTexts.set(cellCount);
            }
            cellCount++;
        } else if (tag.is("sheetData")) {
            cellCount = 0;
        } else if (tag.is("mergeCell")) {
            mergeCount += named(part).merged.add(tag.attribute("ref")) ? 1 : 0;
        } else if (tag.is("numFmts") || tag.is("dxfs")) {
            // The library lets a conditional format replace the cell format that has its number.
            amongCellFormats = tag.is("numFmts");
        } else if (tag.is("numFmt")) {
            log.budget.spend(2L * tag.raw().length());
            formatCodes.putIfAbsent(tag.attribute("numFmtId"), amongCellFormats ? tag.attribute("formatCode") : "");
        } else if (tag.is("Relationship") && part.matches("(.*/)?workbook[^/]*\\.rels")) {
            needsNormalizing |= tag.attribute("Type").startsWith(XlsxNormalizer.STRICT);
            log.budget.spend(2L * tag.raw().length());
            targets.put(tag.attribute("Id"), tag.attribute("Target"));
        } else if (part.equals(CONTENT_TYPES)) {
            hasStyles |= tag.raw().contains("styles+xml");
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

    /** Returns the sheet that the workbook knows by an ID. */
    SheetPart sheet(String id) {
        String target = target(id);
        return named(sheets.keySet().stream()
                .filter(part -> ("/" + part).endsWith(target))
                .findFirst()
                .orElse(target));
    }

    /** Returns the bytes of the shared strings that reading a sheet loads. */
    long stringBytes(String id) {
        return weight.strings.bytes(target(id));
    }

    private String target(String id) {
        return "/" + targets.getOrDefault(id, "").replaceFirst("^[./]+", "");
    }

    private SheetPart named(String part) {
        return sheets.computeIfAbsent(part, key -> new SheetPart(new MergedCells(), new BitSet()));
    }
}
