package dev.pergola.io.internal.column;

import dev.pergola.data.Values;
import dev.pergola.io.internal.cell.CellParser;
import dev.pergola.io.internal.cell.MissingWords;
import dev.pergola.io.internal.column.ColumnPass.Example;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds which of two styles, such as day first and month first, reads more of a column, or that neither does. */
final class StyleDetector<S extends Enum<S>, P extends CellParser> {
    private final Function<S, P> parsers;
    private final MissingWords missingWords;
    private S style;
    private ColumnPass<P> pass;
    private @Nullable Example disputed;
    // Kept only while the column may have to be read again.
    private @Nullable RawColumn undecidedCells;

    /** Takes two styles, or one if the caller has chosen. */
    StyleDetector(RawColumn cells, List<S> styles, Function<S, P> parsers, MissingWords missingWords) {
        this.parsers = parsers;
        this.missingWords = missingWords;
        style = styles.get(0);
        pass = new ColumnPass<>(
                cells, parsers.apply(style), styles.size() > 1 ? parsers.apply(styles.get(1)) : null, missingWords);
        disputed = pass.proven ? null : pass.disputed;
        if (pass.challenged) {
            ColumnPass<P> second =
                    new ColumnPass<>(cells, parsers.apply(styles.get(1)), parsers.apply(style), missingWords);
            disputed = second.good == pass.good ? pass.badExamples.get(0) : null;
            if (second.good > pass.good) {
                style = styles.get(1);
                pass = second;
            }
        }
        undecidedCells = disputed == null ? null : cells;
    }

    ColumnPass<P> pass() {
        return pass;
    }

    /** Returns the style in use, if it made any difference. */
    @Nullable
    S style() {
        return pass.styled ? style : null;
    }

    void addProof(Set<Enum<?>> proven) {
        if (pass.proven && disputed == null) {
            proven.add(style);
        }
    }

    /** Returns an ambiguous cell if the style is undecided; else null. */
    @Nullable
    Example disputed() {
        return disputed;
    }

    /** Returns the column parsed in one of the styles, while the style is undecided. */
    Values valuesIn(S other) {
        return passIn(other).values;
    }

    /** Returns the text of the cells, while the style is undecided. */
    Stream<String> texts() {
        return Objects.requireNonNull(undecidedCells).texts();
    }

    private ColumnPass<P> passIn(S other) {
        return other == style
                ? pass
                : new ColumnPass<>(Objects.requireNonNull(undecidedCells), parsers.apply(other), null, missingWords);
    }

    /** Returns the style in use, whether or not it made a difference. */
    S chosen() {
        return style;
    }

    /** Chooses the style, when the cells left it undecided. */
    void settle(S chosen) {
        pass = passIn(chosen);
        style = chosen;
        undecidedCells = null;
    }
}
