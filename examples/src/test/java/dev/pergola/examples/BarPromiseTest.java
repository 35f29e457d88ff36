package dev.pergola.examples;

import dev.pergola.charts.BarChart;
import dev.pergola.charts.BoxPlot;
import dev.pergola.charts.Histogram;
import dev.pergola.charts.RangeChart;
import dev.pergola.charts.WaterfallChart;
import org.junit.jupiter.api.Test;

/** The layout promise for ranges and waterfalls, and for the options of bars, histograms and boxes. */
class BarPromiseTest {
    @Test
    void barOptions() {
        LayoutPromise.holdsForChart("bar-options", random -> {
            BarChart bars = BarChart.of(random.data())
                    .category(random.pick("category", "start", "x"))
                    .value("y");
            bars = random.pick(
                    bars.value("y", "z").stacked().totalLabels(),
                    bars.lollipops().colorBySign(),
                    bars.category("x").numericAxis().color("z"),
                    bars.value("positive").funnel(),
                    bars.target("z").group("group"),
                    bars.overlay(bars.value("z").errors("positive")));
            return random.maybe(
                    random.maybe(bars, BarChart::horizontal),
                    chart -> chart.valueLabels(l -> l.text("{value} ({share})")));
        });
    }

    @Test
    void histogramOptions() {
        LayoutPromise.holdsForChart("histogram-options", random -> {
            Histogram bins = Histogram.of(random.data()).value(random.pick("y", "positive", "end"));
            bins = random.pick(
                    bins.shares().group("group").sideBySide(),
                    bins.density().group("group").overlapping(),
                    bins.cumulative().weights("z"),
                    bins.value("y").binEdges(0, 1, 50),
                    bins.value("y").bottomAxis(a -> a.log()),
                    bins.binCount(7),
                    bins.distinctValues());
            return random.maybe(random.maybe(bins, Histogram::horizontal), Histogram::valueLabels);
        });
    }

    @Test
    void boxOptions() {
        LayoutPromise.holdsForChart("box-options", random -> {
            BoxPlot boxes = BoxPlot.of(random.data()).value("y").group(random.pick("category", "end"));
            boxes = random.pick(
                    boxes.subGroup("group").meanMarkers(),
                    boxes.whiskersToExtremes(),
                    boxes.summaries("x", "y", "y", "y", "z"));
            return random.maybe(random.maybe(boxes, BoxPlot::horizontal), BoxPlot::sorted);
        });
    }

    @Test
    void rangeChart() {
        LayoutPromise.holdsForChart("range", random -> {
            RangeChart ranges = RangeChart.of(random.data())
                    .category(random.pick("category", "end"))
                    .low("x")
                    .high("y");
            ranges = random.pick(ranges, ranges.dumbbells(), ranges.arrows(), ranges.middle("z"));
            ranges = random.pick(ranges, ranges.group("group"), ranges.color("z"), ranges.sorted());
            return random.maybe(random.maybe(ranges, RangeChart::horizontal), RangeChart::valueLabels);
        });
    }

    @Test
    void waterfallChart() {
        LayoutPromise.holdsForChart("waterfall", random -> {
            WaterfallChart steps = WaterfallChart.of(random.data()).category(random.pick("category", "end", "x"));
            return random.maybe(
                    random.maybe(random.maybe(steps, chart -> chart.value("y")), WaterfallChart::horizontal),
                    WaterfallChart::valueLabels);
        });
    }
}
