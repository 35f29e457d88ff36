package dev.pergola.io.internal.column;

import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.DateColumn;
import dev.pergola.data.internal.CoercionMode;
import dev.pergola.data.internal.Meaning;
import dev.pergola.data.internal.Unit;
import dev.pergola.io.ImportException;
import dev.pergola.io.internal.ColumnRule;
import dev.pergola.io.internal.cell.NumberAffixes;

/** A column whose type was declared. It applies the rest of the column's rule, such as its unit. */
record DeclaredDraft(ColumnRule rule, ColumnDraft draft) implements ColumnDraft {
    @Override
    public void addEvidence(Conventions conventions) {
        draft.addEvidence(conventions);
    }

    @Override
    public long bytes() {
        return draft.bytes();
    }

    @Override
    public boolean keepsText() {
        return draft.keepsText();
    }

    @Override
    public Column finish(Conventions conventions) throws ImportException {
        Column column = draft.finish(conventions);
        Unit unit = rule.unit();
        // A file says for itself whether it holds money or percentages.
        if (unit != null
                && column instanceof ContinuousColumn numbers
                && numbers.currency().isEmpty()
                && !numbers.isPercent()
                && (unit.kind() != Unit.Kind.MONEY || isOddMoney(unit))
                && unit.kind() != Unit.Kind.PERCENT) {
            return unit.on(numbers);
        }
        return rule.literal() && !(column instanceof DateColumn)
                ? Meaning.withCoercionMode(column, CoercionMode.WHEN_ASKED)
                : column;
    }

    /** Returns whether a unit is a currency that no reader would know by its symbol. */
    static boolean isOddMoney(Unit unit) {
        return unit.kind() == Unit.Kind.MONEY && !NumberAffixes.isCurrency(unit.symbol());
    }

    @Override
    public ColumnReport report() {
        return draft.report();
    }
}
