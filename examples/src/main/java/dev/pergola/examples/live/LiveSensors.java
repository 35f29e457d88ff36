package dev.pergola.examples.live;

import java.time.Instant;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import javax.swing.UIManager;
import javax.swing.WindowConstants;

/** The window and the clock. What they show is a {@link SensorPanel}. */
public final class LiveSensors {
    private static final int FRAMES_PER_SECOND = 20;

    private LiveSensors() {}

    /** Opens the window. */
    public static void main(String[] arguments) {
        UIManager.put("swing.boldMetal", false);
        SwingUtilities.invokeLater(() -> {
            SensorPanel panel = new SensorPanel(Instant.now());
            JFrame frame = new JFrame("Live sensors");
            frame.setDefaultCloseOperation(WindowConstants.EXIT_ON_CLOSE);
            frame.setContentPane(panel);
            frame.pack();
            frame.setVisible(true);
            // A timer drops the ticks that it has no time for, so a slow machine shows fewer frames but never lags.
            new Timer(1000 / FRAMES_PER_SECOND, tick -> panel.advanceTo(Instant.now())).start();
        });
    }
}
