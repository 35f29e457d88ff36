package dev.pergola.data.internal;

import dev.pergola.data.Column;
import org.jspecify.annotations.Nullable;

/**
 * Facts about a column that cannot be derived from its values. They survive filtering and sorting.
 *
 * @param coercionMode whether the column may be converted to dates or numbers
 * @param grain the period that each date stands for, where its source said so
 * @param decimalComma whether text that could be read either way, such as 1,250 kg, has a decimal comma
 * @param spelling one of the fiscal years as its source wrote it, such as 2019/20; else empty
 * @param lumped whether the category "Other" is the library's word, and not the data's
 */
public record ColumnMetadata(
        CoercionMode coercionMode, @Nullable DateGrain grain, boolean decimalComma, String spelling, boolean lumped) {
    public static final ColumnMetadata NONE = new ColumnMetadata(CoercionMode.GUESSED, null);

    public ColumnMetadata(CoercionMode coercionMode, @Nullable DateGrain grain) {
        this(coercionMode, grain, false);
    }

    public ColumnMetadata(CoercionMode coercionMode, @Nullable DateGrain grain, boolean decimalComma) {
        this(coercionMode, grain, decimalComma, "", false);
    }

    /** Returns this metadata for a column whose rarer categories were merged into "Other". */
    public ColumnMetadata lumping() {
        return new ColumnMetadata(coercionMode, grain, decimalComma, spelling, true);
    }

    public static ColumnMetadata of(Column column) {
        return ((Described) column).metadata;
    }

    /** Returns a copy of a column with this metadata. */
    public Column on(Column column) {
        return ((Described) column).withMetadata.apply(column, this);
    }
}
