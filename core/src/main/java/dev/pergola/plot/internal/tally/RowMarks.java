package dev.pergola.plot.internal.tally;

import dev.pergola.data.Values;
import java.util.ArrayList;
import java.util.List;

/** A mark for each row and measure, all the rows of the first measure first. It reads the columns in place. */
final class RowMarks implements Marks {
    private final int rows;
    private final List<Levels> keys;
    private final List<Values> columns = new ArrayList<>();

    RowMarks(int rows, List<Levels> keys, List<Measure> measures) {
        this.rows = rows;
        this.keys = keys;
        for (Measure measure : measures) {
            Values numbers = measure.numbers();
            columns.add(numbers == null ? Values.of() : numbers);
        }
    }

    @Override
    public int size() {
        return Math.multiplyExact(rows, columns.size());
    }

    @Override
    public double value(int mark) {
        Values column = columns.get(measure(mark));
        return column.size() == 0 ? 1 : column.get(firstRow(mark));
    }

    @Override
    public Values values() {
        return columns.get(0).size() == size() ? columns.get(0) : Values.generate(size(), this::value);
    }

    @Override
    public int measure(int mark) {
        return mark < rows ? 0 : mark / rows;
    }

    @Override
    public int level(int key, int mark) {
        return keys.get(key).of(firstRow(mark));
    }

    @Override
    public int firstRow(int mark) {
        return mark < rows ? mark : mark % rows;
    }

    @Override
    public int rowCount(int mark) {
        return 1;
    }

    @Override
    public int[] rows(int mark) {
        return new int[] {firstRow(mark)};
    }

    @Override
    public Values means(Values column, boolean weighted) {
        return columns.size() == 1 ? column : Values.generate(size(), mark -> column.get(firstRow(mark)));
    }
}
