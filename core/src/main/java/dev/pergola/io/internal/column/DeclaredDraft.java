package dev.pergola.io.internal.column;

import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.DateColumn;
import dev.pergola.data.internal.Coercion;
import dev.pergola.data.internal.CoercionMode;
import dev.pergola.data.internal.Meaning;
import dev.pergola.data.internal.Unit;
import dev.pergola.io.ImportException;
import dev.pergola.io.internal.ColumnRule;
import dev.pergola.io.internal.cell.NumberAffixes;
import java.util.Optional;
import java.util.function.Function;

/** A column whose type was declared, and which is finished in a way of its own. */
record DeclaredDraft(ColumnDraft draft, Finisher finisher) implements ColumnDraft {
    @FunctionalInterface
    interface Finisher {
        Column finish(Conventions conventions) throws ImportException;
    }

    /** Applies the rest of the column's rule, such as its unit. */
    static ColumnDraft following(ColumnRule rule, ColumnDraft draft) {
        return new DeclaredDraft(draft, conventions -> {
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
        });
    }

    /** Coerces cells that the scanners cannot parse, such as {@code 2024-W05}, to dates if they all can be. */
    static ColumnDraft coercing(DateDraft dates, Function<Conventions, Column> cells) {
        return new DeclaredDraft(dates, conventions -> {
            Optional<Coercion> coercion =
                    Meaning.coercion(Meaning.withCoercionMode(cells.apply(conventions), CoercionMode.DATES));
            return coercion.isPresent() ? coercion.get().column() : dates.finish(conventions);
        });
    }

    @Override
    public void addEvidence(Conventions conventions) {
        draft.addEvidence(conventions);
    }

    @Override
    public Column finish(Conventions conventions) throws ImportException {
        return finisher.finish(conventions);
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
