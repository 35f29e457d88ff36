package dev.pergola.java2d.internal.raster;

import dev.pergola.java2d.internal.fonts.Fonts;
import dev.pergola.java2d.internal.image.Bitmaps;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import dev.pergola.scene.Marker;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Size;
import dev.pergola.scene.TextNode;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;

/**
 * Loads the fonts, Java2D and the encoder on a second core while a JVM's first image is laid out. The thread has done
 * its work before that layout returns.
 */
public final class WarmUp implements Runnable {
    private static final AtomicBoolean STARTED = new AtomicBoolean();

    private final CompletableFuture<Boolean> done = new CompletableFuture<>();

    private WarmUp() {}

    /** Returns the result of a layout, which runs on the calling thread. */
    public static Scene during(Supplier<Scene> layout) {
        if (STARTED.getAndSet(true) || Runtime.getRuntime().availableProcessors() < 2) {
            return layout.get();
        }
        WarmUp warmUp = new WarmUp();
        Thread thread = new Thread(warmUp, "pergola-warm-up");
        thread.setDaemon(true);
        try {
            thread.start();
        } catch (OutOfMemoryError | SecurityException noThreads) {
            return layout.get();
        }
        Scene scene = layout.get();
        try {
            warmUp.done.join();
        } catch (CompletionException e) {
            // Only the first attempt to load a class says why it failed.
            if (e.getCause() instanceof Error error) {
                throw error;
            }
        }
        return scene;
    }

    @Override
    public void run() {
        try {
            Point middle = new Point(32, 32);
            Scene scene = Scene.of(
                    new Size(64, 64),
                    Color.WHITE,
                    List.of(
                            TextNode.of("0123456789", Font.of(12), Fonts.BUNDLED)
                                    .at(middle, Anchor.CENTER),
                            TextNode.of("a", Font.of(12).bold(), Fonts.BUNDLED)
                                    .angle(-90)
                                    .at(middle, Anchor.CENTER),
                            ShapeNode.of(new Rect(0, 0, 8, 8)).fill(Color.BLACK),
                            ShapeNode.of(Marker.STAR.outline(middle, 20)).pen(Pen.of(Color.BLACK, 2))));
            Bitmaps.png(Painting.image(scene, 256, 256, Fonts.BUNDLED), 96, "");
            done.complete(true);
        } catch (RuntimeException | Error e) {
            done.completeExceptionally(e);
        }
    }
}
