package dev.pergola.io.internal.column;

import dev.pergola.data.Column;
import dev.pergola.data.internal.Coercion;
import dev.pergola.data.internal.CoercionMode;
import dev.pergola.data.internal.Meaning;
import dev.pergola.io.ImportException;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A column declared as dates that this package's scanners cannot parse, such as {@code 2024-W05}. If coercion can parse
 * every cell, its result is used.
 *
 * @param cells gives them as text or numbers
 */
record CoercedDateDraft(DateDraft first, Function<Conventions, Column> cells) implements ColumnDraft {
    @Override
    public @Nullable Enum<?> provenStyle() {
        return first.provenStyle();
    }

    @Override
    public Column finish(Conventions conventions) throws ImportException {
        Optional<Coercion> coercion =
                Meaning.coercion(Meaning.withCoercionMode(cells.apply(conventions), CoercionMode.DATES));
        return coercion.isPresent() ? coercion.get().column() : first.finish(conventions);
    }

    @Override
    public ColumnReport report() {
        return first.report();
    }
}
