package dev.pergola.io.internal;

import dev.pergola.Chainable;
import dev.pergola.data.internal.Names;
import dev.pergola.io.DateOrder;
import dev.pergola.io.ImportInfo;
import dev.pergola.io.NumberStyle;
import dev.pergola.io.ProgressListener;
import dev.pergola.io.Quoting;
import dev.pergola.io.internal.cell.MissingWords;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the caller of an import chose, as {@link ImportInfo} describes it. Null or {@link #DETECT} is to be detected. */
public final class Settings extends Chainable<Settings> {
    public static final int DETECT = -1;

    public Map<String, ColumnRule> rules = Map.of();
    public boolean deduceRest;
    public @Nullable Charset charset;
    public @Nullable Character separator;
    public @Nullable Quoting quoting;
    public @Nullable String sheet;
    public @Nullable String pointer;
    public int headerLine = DETECT;
    public int headerRows = DETECT;
    public int footerRows = DETECT;
    public Set<Long> skippedLines = Set.of();
    public @Nullable NumberStyle numberStyle;
    public @Nullable DateOrder dateOrder;
    public MissingWords missingWords = MissingWords.USUAL;
    public int firstYear = DETECT;
    public List<String> merged = List.of();
    public boolean mergesAll;
    public boolean skipsTotals;
    public boolean fillsMergedCells = true;
    public boolean strict;
    public Limits limits;
    public ProgressListener progress = (rows, fraction) -> {};

    public Settings(Limits limits) {
        this.limits = limits;
    }

    /** Returns a changed copy. Fields are assigned only in this way. */
    public Settings edit(Consumer<Settings> change) {
        return with(change);
    }

    public @Nullable ColumnRule ruleFor(String column) {
        return rules.get(Names.key(column));
    }

    public boolean reads(String column) {
        return deduceRest || rules.isEmpty() || ruleFor(column) != null;
    }

    public boolean mergesCategoriesOf(String column) {
        return mergesAll || merged.stream().anyMatch(name -> Names.key(name).equals(Names.key(column)));
    }
}
