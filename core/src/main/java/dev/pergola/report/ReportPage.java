package dev.pergola.report;

import dev.pergola.layout.Drawing;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Size;
import java.util.List;

/** One page of a {@link Report}. A renderer draws it at the page's own size; give it to the one that laid it out. */
public final class ReportPage implements Figure {
    private final Size size;
    private final List<Bookmark> bookmarks;
    private final Figure content;

    /**
     * A heading, as the outline of a document lists it.
     *
     * @param level 1 for a heading, and 2 for a subheading
     * @param title its text
     * @param y its distance from the top of the page, in pixels
     */
    public record Bookmark(int level, String title, double y) {}

    ReportPage(Size size, List<Bookmark> bookmarks, Figure content) {
        this.size = size;
        this.bookmarks = List.copyOf(bookmarks);
        this.content = content;
    }

    /** Returns the size in pixels, margins included. */
    public Size size() {
        return size;
    }

    /** Returns the headings on this page, from the top. */
    public List<Bookmark> bookmarks() {
        return bookmarks;
    }

    @Override
    public void draw(Drawing drawing, Rect bounds) {
        Rect room = sheet(drawing.context(), bounds);
        if (room.width() < size.width() - 1 || room.height() < size.height() - 1) {
            drawing.warn("page-cropped", "The page is larger than its room, and is cut off", "report");
            drawing.add(
                    drawing.collect("page", page -> content.draw(page, room)).clip(room));
        } else {
            content.draw(drawing, room);
        }
    }

    @Override
    public Size preferredSize(LayoutContext context, Size available) {
        return new Size(Math.min(size.width(), available.width()), Math.min(size.height(), available.height()));
    }

    /** A page has margins of its own, so as the outermost figure it takes back those that layout left round it. */
    static Rect sheet(LayoutContext context, Rect bounds) {
        return context.id().isEmpty() && bounds.size().equals(context.pageSize()) ? bounds.grow(bounds.x()) : bounds;
    }
}
