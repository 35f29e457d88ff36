package dev.pergola.examples.gallery.axes;

import dev.pergola.charts.BarChart;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.examples.gallery.Samples;
import dev.pergola.layout.Figure;
import dev.pergola.style.ValueFormat;
import dev.pergola.time.FiscalYear;

/** A date axis with the quarters of a fiscal year that starts in July. */
public final class FiscalQuarters implements Example {
    @Override
    public Figure figure() {
        return BarChart.of(Samples.sales())
                .category("Month")
                .value("Revenue")
                .group("Region")
                .stacked()
                .format(ValueFormat.currency("$").compact())
                .bottomAxis(a -> a.title("").fiscalYear(FiscalYear.EDUCATION).quarterBrackets())
                .title("Monthly revenue grew by over a quarter in two fiscal years")
                .caption(MadeUp.CAPTION);
    }
}
