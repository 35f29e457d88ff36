package dev.pergola.examples.live;

import dev.pergola.canvas.Canvas;
import dev.pergola.charts.LinePlot;
import dev.pergola.data.Dataset;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.java2d.swing.ChartPanel;
import dev.pergola.layout.Figure;
import dev.pergola.plot.CommonAxis;
import dev.pergola.scene.Color;
import dev.pergola.scene.Side;
import dev.pergola.style.ValueFormat;
import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.time.Instant;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JPanel;

/** Two charts of a feed on one time axis, which can be pointed at, zoomed and panned while the feed runs. */
@SuppressWarnings("serial")
final class SensorPanel extends JPanel {
    final ChartPanel chart;

    private final SensorFeed feed;
    private final JCheckBox paused = new JCheckBox("Pause");

    SensorPanel(Instant start) {
        super(new BorderLayout());
        feed = new SensorFeed(start);
        chart = new ChartPanel(figure(feed.window()));
        chart.setRenderer(ChartRenderer.of(900, 560));
        chart.setZoomAxes(ChartPanel.ZoomAxes.X);
        chart.setCrosshairVisible(true);
        chart.setFollowingNewest(true);

        JCheckBox follow = new JCheckBox("Follow the newest", true);
        follow.addActionListener(event -> chart.setFollowingNewest(follow.isSelected()));
        JPanel controls = new JPanel(new FlowLayout(FlowLayout.LEADING, 12, 4));
        controls.add(paused);
        controls.add(follow);
        controls.add(new JLabel("Wheel or drag to zoom, Shift+drag to pan, double click to reset"));
        add(chart, BorderLayout.CENTER);
        add(controls, BorderLayout.SOUTH);
    }

    /** Shows the readings up to a time. */
    void advanceTo(Instant time) {
        if (!paused.isSelected()) {
            feed.readUntil(time);
            chart.updateFigure(figure(feed.window()));
        }
    }

    private static Figure figure(Dataset readings) {
        ValueFormat hundredths = ValueFormat.number().decimals(2);
        LinePlot pressure = LinePlot.of(readings)
                .x("Time")
                .y("Outlet", "Inlet")
                .leftAxis(axis -> axis.title("Pressure (bar)").format(hundredths));
        LinePlot vibration = LinePlot.of(readings)
                .x("Time")
                .y("Vibration")
                .series("Vibration", series -> series.color(Color.hex("#666")))
                .leftAxis(axis -> axis.title("Vibration (mm/s)").format(hundredths));
        CommonAxis time = CommonAxis.of(Side.BOTTOM, pressure, vibration);
        return Canvas.grid(3, 1)
                .put(0, 0, pressure.commonAxis(time))
                .put(1, 0, vibration.commonAxis(time))
                .put(2, 0, time)
                .title("Feed pump")
                .subtitle("Made-up readings, 1,000 a second");
    }
}
