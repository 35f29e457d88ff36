package dev.pergola.io.internal.column;

import dev.pergola.data.Values;
import dev.pergola.io.internal.cell.CellParser;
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
    private S style;
    private ColumnPass<P> pass;
    private @Nullable Example disputed;
    // Kept only while the column may have to be read again.
    private @Nullable SourceColumn undecided;

    /** Takes two styles, or one if the caller has chosen. */
    StyleDetector(SourceColumn column, List<S> styles, Function<S, P> parsers) {
        this.parsers = parsers;
        style = styles.get(0);
        pass = new ColumnPass<>(column, parsers.apply(style), styles.size() > 1 ? parsers.apply(styles.get(1)) : null);
        disputed = pass.proven ? null : pass.disputed;
        if (pass.challenged) {
            column.log().require(2 * pass.bytes());
            ColumnPass<P> second = new ColumnPass<>(column, parsers.apply(styles.get(1)), parsers.apply(style));
            disputed = second.good == pass.good ? pass.badExamples.get(0) : null;
            if (second.good > pass.good) {
                style = styles.get(1);
                pass = second;
            }
        }
        undecided = disputed == null ? null : column;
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
        return Objects.requireNonNull(undecided).cells().texts();
    }

    private ColumnPass<P> passIn(S other) {
        return other == style ? pass : new ColumnPass<>(Objects.requireNonNull(undecided), parsers.apply(other), null);
    }

    /** Returns the style in use, whether or not it made a difference. */
    S chosen() {
        return style;
    }

    /** Chooses the style, when the cells left it undecided. */
    void settle(S chosen) {
        pass = passIn(chosen);
        style = chosen;
        undecided = null;
    }
}
