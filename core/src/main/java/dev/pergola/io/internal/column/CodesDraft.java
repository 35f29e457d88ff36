package dev.pergola.io.internal.column;

import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.StringTable;
import dev.pergola.io.ColumnType;
import dev.pergola.io.ImportException;
import dev.pergola.io.NumberStyle;
import dev.pergola.io.internal.cell.CellParser;
import dev.pergola.io.internal.cell.NumberScanner;
import java.util.Arrays;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** A column read as integer codes. */
final class CodesDraft implements ColumnDraft {
    private final ColumnLog log;
    private final OptionalInt chosenMissingCode;
    private final ColumnPass<CellParser> pass;

    CodesDraft(SourceColumn column, OptionalInt chosenMissingCode, NumberStyle style) {
        NumberScanner numbers = new NumberScanner(style);
        CellParser integers = cell -> {
            double value = numbers.parse(cell);
            return value == (int) value ? value : Double.NaN;
        };
        this.log = column.log();
        this.chosenMissingCode = chosenMissingCode;
        this.pass = new ColumnPass<>(column, integers, null);
    }

    @Override
    public long bytes() {
        return pass.bytes();
    }

    @Override
    public Column finish(Conventions conventions) throws ImportException {
        pass.warnOfBadCells(log, "an integer code");
        int missingCode = chosenMissingCode.orElse(0);
        int[] codes = new int[pass.values.size()];
        Arrays.setAll(codes, row -> Double.isNaN(pass.values.get(row)) ? missingCode : (int) pass.values.get(row));
        boolean zeroIsWritten = chosenMissingCode.isEmpty()
                && IntStream.range(0, codes.length).anyMatch(row -> pass.values.get(row) == 0);
        if (zeroIsWritten && pass.good == codes.length) {
            // Nothing is missing, so 0 is a code like any other.
            return CategoricalColumn.ofCodes(log.name(), codes, StringTable.of(Map.of()));
        }
        if (zeroIsWritten) {
            log.warn(
                    "missing-code-used",
                    "The column has both the code 0 and missing cells, which get that code too; to keep them apart, "
                            + "choose another with ImportInfo.categoricalCodes(name, missingCode)");
        }
        return CategoricalColumn.ofCodes(log.name(), codes, StringTable.of(Map.of(missingCode, "")));
    }

    @Override
    public ColumnReport report() {
        return new ColumnReport(log.name(), ColumnType.CATEGORICAL_CODES, null, 0, pass.missingWordsSeen);
    }
}
