package dev.pergola.java2d.internal.office;

import dev.pergola.internal.Printable;
import dev.pergola.label.Label;
import dev.pergola.report.internal.document.Block;
import dev.pergola.report.internal.document.Grid;
import dev.pergola.scene.Align;
import dev.pergola.scene.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;

/** The contents of a deck. They are a table, since LibreOffice ignores the tab stops of a slide. */
record SlideContents(Job job, Block.Contents contents, double zoom, Locale language) {
    SlideTable table(ToIntFunction<Block.Heading> number) {
        boolean fromRight = job.context.isRightToLeft();
        List<Grid.Row> rows = new ArrayList<>();
        for (Block.Heading heading : contents.headings()) {
            Label name =
                    Label.of("").append(Printable.line(heading.text().text()), run -> run.link("#" + heading.anchor()));
            rows.add(new Grid.Row(
                    Grid.Kind.DATA,
                    List.of(
                            cell(
                                    0,
                                    name,
                                    fromRight ? Align.END : Align.START,
                                    (heading.level() - 1) * SlideMaster.INDENT / zoom),
                            cell(1, Label.of("" + number.applyAsInt(heading)), fromRight ? Align.START : Align.END, 0)),
                    job.theme.gridColor(),
                    Color.TRANSPARENT));
        }
        double width = SlideMaster.BODY.width() / zoom;
        Grid grid = new Grid(Label.of(""), Label.of(""), rows, List.of(), List.of(0.9 * width, 0.1 * width), List.of());
        return new SlideTable(new TableCells(grid, job), zoom, language);
    }

    private static Grid.Cell cell(int column, Label text, Align align, double indent) {
        return new Grid.Cell(column, 1, 1, false, text, align, indent, Color.TRANSPARENT, Double.NaN, null, null);
    }
}
