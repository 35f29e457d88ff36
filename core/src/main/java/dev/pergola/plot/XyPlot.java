package dev.pergola.plot;

import dev.pergola.axis.Axis;
import dev.pergola.axis.Domain;
import dev.pergola.data.Values;
import dev.pergola.internal.Checks;
import dev.pergola.legend.Icon;
import dev.pergola.legend.Legend;
import dev.pergola.mark.Frame;
import dev.pergola.mark.Mark;
import dev.pergola.plot.internal.Brush;
import dev.pergola.scene.Insets;
import dev.pergola.scene.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a chart type with two axes draws: a domain for each axis, marks, and a legend entry for each series. A type
 * fills a new one at each layout.
 */
public final class XyPlot {
    final Domain x;
    final Domain y;
    final List<SeriesMark> marks = new ArrayList<>();
    final List<SeriesMark> highlighted = new ArrayList<>();
    final List<SeriesLegend.Entry> series = new ArrayList<>();
    final List<Reach> reaches = new ArrayList<>();

    @Nullable
    Consumer<Brush> rows;

    boolean selectsAlongY;
    boolean stacked;
    boolean freeX;
    boolean horizontal;
    boolean onTop;
    Axis xAxis = Axis.create();
    Axis yAxis = Axis.create();
    Insets margins = Insets.NONE;
    String seriesHeader = "";
    Legend legend = Legend.create();
    String description = "";

    /** A mark and the name of its series, which is empty if it draws none or several. */
    record SeriesMark(String series, Mark mark) {}

    private XyPlot(Domain x, Domain y) {
        this.x = Objects.requireNonNull(x, "x");
        this.y = Objects.requireNonNull(y, "y");
    }

    /** Starts a plot with x along the foot, and y, which has the gridlines, up the left side. */
    public static XyPlot of(Domain x, Domain y) {
        return new XyPlot(x, y);
    }

    /** Runs x down the left side and y along the foot. Marks need not know. */
    public XyPlot horizontal() {
        horizontal = true;
        return this;
    }

    /** Lets facets fit x to each panel, as {@link Facets#freeX()} does, for panels that have different categories. */
    public XyPlot freeX() {
        freeX = true;
        return this;
    }

    /** Puts the horizontal axis on top. */
    public XyPlot axisOnTop() {
        onTop = true;
        return this;
    }

    /** Edits the settings that the x axis has unless the user changes them. */
    public XyPlot xAxis(UnaryOperator<Axis> edit) {
        xAxis = edit.apply(xAxis);
        return this;
    }

    /** Edits the settings that the y axis has unless the user changes them. */
    public XyPlot yAxis(UnaryOperator<Axis> edit) {
        yAxis = edit.apply(yAxis);
        return this;
    }

    /** Asks for a strip beside the plot area, beyond the axis there, which marks find at {@link Frame#margin}. */
    public XyPlot margin(Side side, double pixels) {
        margins = margins.max(Insets.on(side, Checks.notNegative("margin", pixels)));
        return this;
    }

    /** Adds a mark above the earlier ones. */
    public XyPlot add(Mark mark) {
        marks.add(new SeriesMark("", Objects.requireNonNull(mark, "mark")));
        return this;
    }

    /** Counts a series, which takes the next colour. Series are listed in the legend once there are two. */
    public XyPlot series(Icon icon, String name) {
        series.add(new SeriesLegend.Entry(icon, name, name, false, null, false));
        return this;
    }

    /** Counts a series that the user can style, and lists it as its look says. */
    public XyPlot series(SeriesLook look, Icon icon) {
        series.add(look.entry(icon));
        return this;
    }

    /** Adds a mark of a series: above the marks of the others if it is highlighted, and not at all if it is hidden. */
    public XyPlot add(SeriesLook look, Mark mark) {
        if (!look.isHidden()) {
            (look.isHighlighted() ? highlighted : marks)
                    .add(new SeriesMark(look.name(), look.pictured(Objects.requireNonNull(mark, "mark"))));
        }
        return this;
    }

    /** Says that the series are piled up, the first lowest, so that a legend beside them lists them in that order. */
    public XyPlot stacked() {
        stacked = true;
        return this;
    }

    /**
     * Declares points that make up the y domain. When x is fixed or zoomed, y fits those of them that show. A plot that
     * declares nothing keeps its whole y domain.
     */
    public XyPlot fitPoints(Values x, Values y) {
        return fitBars(x, x, y);
    }

    /** Does as {@link #fitPoints}, for a line, which also counts where it leaves the plot. */
    public XyPlot fitLine(Values x, Values y) {
        reaches.add(new Reach(x, x, y, true));
        return this;
    }

    /** Does as {@link #fitPoints}, for marks that each cover a stretch of x. */
    public XyPlot fitBars(Values from, Values to, Values y) {
        reaches.add(new Reach(from, to, y, false));
        return this;
    }

    /** Sets the heading of the series in the legend, such as the name of the group column. */
    public XyPlot seriesHeader(String header) {
        seriesHeader = Objects.requireNonNull(header, "header");
        return this;
    }

    /** Adds a part of the legend that shows however many series there are, such as a key to sizes. */
    public XyPlot legend(Legend part) {
        legend = legend.isEmpty() ? part : legend.append(part);
        return this;
    }

    /** Sets what the chart shows, in a sentence for screen readers. */
    public XyPlot description(String sentence) {
        description = Objects.requireNonNull(sentence, "sentence");
        return this;
    }

    /** Reports rows that are not drawn because a value is missing, if there are any. */
    public XyPlot skipped(int rows) {
        return rows == 0 ? this : add(frame -> Body.reportSkipped(rows, frame::warn));
    }

    List<SeriesMark> marksInOrder() {
        List<SeriesMark> all = new ArrayList<>(marks);
        all.addAll(highlighted);
        return all;
    }

    Side xSide() {
        return horizontal ? Side.LEFT : onTop ? Side.TOP : Side.BOTTOM;
    }

    Side ySide() {
        return !horizontal ? Side.LEFT : onTop ? Side.TOP : Side.BOTTOM;
    }
}
