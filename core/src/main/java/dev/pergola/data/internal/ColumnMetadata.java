package dev.pergola.data.internal;

import dev.pergola.data.Column;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * Facts about a column that cannot be derived from its values. They survive filtering and sorting.
 *
 * @param coercionMode whether the column may be converted to dates or numbers
 * @param grain the period that each date stands for, where its source said so
 * @param decimalComma whether text that could be read either way, such as 1,250 kg, has a decimal comma
 * @param spelling one of the fiscal years as its source wrote it, such as 2019/20, or the unit that text is read in; else empty
 * @param lumped whether the category "Other" is the library's word, and not the data's
 * @param offsets those that instants came with; null for UTC
 * @param level whether the numbers were worked out as means, running totals or the like, which do not add up
 */
public record ColumnMetadata(
        CoercionMode coercionMode,
        @Nullable DateGrain grain,
        boolean decimalComma,
        String spelling,
        boolean lumped,
        @Nullable Offsets offsets,
        boolean level) {
    public static final ColumnMetadata NONE = new ColumnMetadata(CoercionMode.GUESSED, null);

    public ColumnMetadata(CoercionMode coercionMode, @Nullable DateGrain grain) {
        this(coercionMode, grain, false);
    }

    public ColumnMetadata(CoercionMode coercionMode, @Nullable DateGrain grain, boolean decimalComma) {
        this(coercionMode, grain, decimalComma, "");
    }

    public ColumnMetadata(CoercionMode coercionMode, @Nullable DateGrain grain, boolean decimalComma, String spelling) {
        this(coercionMode, grain, decimalComma, spelling, false, null, false);
    }

    /** Returns this metadata for a column whose rarer categories were merged into "Other". */
    public ColumnMetadata lumping() {
        return new ColumnMetadata(coercionMode, grain, decimalComma, spelling, true, offsets, level);
    }

    public ColumnMetadata with(CoercionMode mode) {
        return new ColumnMetadata(mode, grain, decimalComma, spelling, lumped, offsets, level);
    }

    public ColumnMetadata with(Offsets others) {
        return new ColumnMetadata(
                coercionMode,
                grain,
                decimalComma,
                spelling,
                lumped,
                others.ofRow() == null && others.zone().equals(ZoneOffset.UTC) ? null : others,
                level);
    }

    public ColumnMetadata withDecimalComma(boolean comma) {
        return new ColumnMetadata(coercionMode, grain, comma, spelling, lumped, offsets, level);
    }

    public ColumnMetadata withLevel(boolean isLevel) {
        return new ColumnMetadata(coercionMode, grain, decimalComma, spelling, lumped, offsets, isLevel);
    }

    public ColumnMetadata withSpelling(String text) {
        return new ColumnMetadata(coercionMode, grain, decimalComma, text, lumped, offsets, level);
    }

    public static ColumnMetadata of(Column column) {
        return ((Described) column).metadata;
    }

    /** Returns a copy of a column with this metadata. */
    public Column on(Column column) {
        return ((Described) column).withMetadata.apply(column, this);
    }
}
