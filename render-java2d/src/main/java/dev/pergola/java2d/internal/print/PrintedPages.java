package dev.pergola.java2d.internal.print;

import dev.pergola.java2d.internal.fonts.Fonts;
import dev.pergola.java2d.internal.raster.Painting;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Size;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.print.PageFormat;
import java.awt.print.Pageable;
import java.awt.print.Paper;
import java.awt.print.Printable;
import java.util.List;
import java.util.Objects;

/** Pages that are laid out already, for a printer. They print at their true size, or smaller on smaller paper. */
public record PrintedPages(List<Scene> pages, Fonts fonts) implements Pageable, Printable {
    private static final double POINTS_PER_PIXEL = 0.75;

    @Override
    public int getNumberOfPages() {
        return pages.size();
    }

    @Override
    public PageFormat getPageFormat(int index) {
        Size size = pages.get(index).size();
        // Paper is always described upright.
        double width = POINTS_PER_PIXEL * Math.min(size.width(), size.height());
        double height = POINTS_PER_PIXEL * Math.max(size.width(), size.height());
        Paper paper = new Paper();
        paper.setSize(width, height);
        paper.setImageableArea(0, 0, width, height);
        PageFormat format = new PageFormat();
        format.setPaper(paper);
        format.setOrientation(size.width() > size.height() ? PageFormat.LANDSCAPE : PageFormat.PORTRAIT);
        return format;
    }

    @Override
    public Printable getPrintable(int index) {
        Objects.checkIndex(index, pages.size());
        return this;
    }

    @Override
    public int print(Graphics target, PageFormat format, int index) {
        if (index < 0 || index >= pages.size()) {
            return NO_SUCH_PAGE;
        }
        Scene page = pages.get(index);
        double fitting = Math.min(
                format.getImageableWidth() / page.size().width(),
                format.getImageableHeight() / page.size().height());
        double scale = Math.min(POINTS_PER_PIXEL, fitting);
        Graphics2D graphics = (Graphics2D) target.create();
        try {
            graphics.translate(format.getImageableX(), format.getImageableY());
            graphics.scale(scale, scale);
            Painting.paint(page, graphics, fonts);
        } finally {
            graphics.dispose();
        }
        return PAGE_EXISTS;
    }
}
