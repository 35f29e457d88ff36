package dev.pergola.java2d.swing.internal;

import dev.pergola.java2d.ChartRenderer;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Size;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.print.PageFormat;
import java.awt.print.Printable;

/**
 * One printed page that holds a figure as vectors, as large as fits without changing its shape.
 *
 * @param figure what to print
 * @param renderer draws it at {@code size}
 * @param size the size on the screen
 */
public record ChartPage(Figure figure, ChartRenderer renderer, Size size) implements Printable {
    @Override
    public int print(Graphics target, PageFormat page, int index) {
        if (index > 0) {
            return NO_SUCH_PAGE;
        }
        double scale = Math.min(page.getImageableWidth() / size.width(), page.getImageableHeight() / size.height());
        Graphics2D graphics = (Graphics2D) target.create();
        try {
            graphics.translate(
                    page.getImageableX() + (page.getImageableWidth() - scale * size.width()) / 2, page.getImageableY());
            graphics.scale(scale, scale);
            renderer.draw(figure, graphics);
        } finally {
            graphics.dispose();
        }
        return PAGE_EXISTS;
    }
}
