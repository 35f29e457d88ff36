package dev.pergola.io.internal;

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
import org.jspecify.annotations.Nullable;

/** What the caller of an import chose, as {@link ImportInfo} describes it. Null or {@link #DETECT} is to be detected. */
public record Settings(
        Map<String, ColumnRule> rules,
        boolean deduceRest,
        @Nullable Charset charset,
        @Nullable Character separator,
        @Nullable Quoting quoting,
        @Nullable String sheet,
        int headerLine,
        int headerRows,
        int footerRows,
        Set<Long> skippedLines,
        @Nullable NumberStyle numberStyle,
        @Nullable DateOrder dateOrder,
        int firstYear,
        MissingWords missingWords,
        List<String> merged,
        boolean mergesAll,
        boolean skipsTotals,
        boolean fillsMergedCells,
        boolean strict,
        Limits limits,
        ProgressListener progress) {
    public static final int DETECT = -1;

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
