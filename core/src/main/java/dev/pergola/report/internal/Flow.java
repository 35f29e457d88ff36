package dev.pergola.report.internal;

import dev.pergola.internal.Printable;
import dev.pergola.label.Label;
import dev.pergola.label.LabelBox;
import dev.pergola.label.internal.Shades;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.layout.internal.Roles;
import dev.pergola.report.internal.document.Block;
import dev.pergola.scene.Font;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Role;
import dev.pergola.scene.Side;
import dev.pergola.scene.Size;
import dev.pergola.scene.internal.Structure;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Fills pages from the top. A heading waits until it is known where what follows it starts. */
public final class Flow {
    /** The share of its height that a chart may give up, rather than leave the foot of a page empty. */
    static final double GIVE = 0.3;

    final LayoutContext context;

    private final Function<Size, PageTemplate> templates;
    private final Map<String, Integer> pageOfAnchor = new HashMap<>();
    private final List<Page> pages = new ArrayList<>();
    private final List<Waiting> waiting = new ArrayList<>();
    private final double em;
    private List<Page.Placed> figures = new ArrayList<>();
    private List<Page.Heading> headings = new ArrayList<>();
    private PageTemplate stationery;
    private Rect free;
    private double gap;
    private String section = "";
    private String pageSection = "";

    private record Waiting(Block.Heading block, LabelBox box) {
        int level() {
            return block.level();
        }
    }

    /** Starts the first page. */
    Flow(Function<Size, PageTemplate> templates, Size sheet, LayoutContext context) {
        this.templates = templates;
        this.stationery = templates.apply(sheet);
        this.context = context;
        this.em = context.theme().font().size();
        this.free = stationery.body(1);
    }

    /** Returns a heading's text with the font and colour of its level. */
    public static Label inRole(Block.Heading heading, Theme theme) {
        Font font = theme.titleFont().size((int)
                Math.round((heading.level() == 1 ? 1.65 : 1.3) * theme.font().size()));
        return heading.text().orElse(font, Shades.accent(theme));
    }

    /** Adds a heading. */
    void heading(Block.Heading heading) {
        Label text = heading.text();
        LabelBox box = text.fillLines().shrinkToFit().fit(context, new Size(width(), pageHeight() / 4));
        if (waitingHeight() + box.size().height() > pageHeight() / 2) {
            // So many headings in a row are a list, and cannot all stay with what follows.
            start(0);
        }
        if (!text.isEmpty()) {
            waiting.add(new Waiting(heading, box));
        }
    }

    /** Ends the page, if anything is on it. Headings that wait go to the next. */
    void pageBreak() {
        if (!figures.isEmpty()
                || (pages.isEmpty() && free.y() > stationery.body(2).y() && waiting.isEmpty())) {
            turn();
        }
    }

    /** Gives this page, which is still empty, and those after it another size. */
    void changeSheet(Size sheet) {
        stationery = templates.apply(sheet);
        free = stationery.body(pages.size() + 1);
        List<Waiting> unfitted = List.copyOf(waiting);
        waiting.clear();
        unfitted.forEach(heading -> heading(heading.block()));
    }

    /** Returns the number of the page that a heading is on, once the pages are finished. */
    int pageOf(Block.Heading heading) {
        return Objects.requireNonNull(pageOfAnchor.get(heading.anchor()));
    }

    /** Returns whether nothing has been placed on this page. */
    boolean isEmpty() {
        return figures.isEmpty();
    }

    /** Returns the pages. */
    List<Page> finish() {
        if (!waiting.isEmpty()) {
            start(0);
        }
        if (!figures.isEmpty() || pages.isEmpty()) {
            turn();
        }
        return pages;
    }

    double width() {
        return free.width();
    }

    /** Returns the height of the content of a page after the first. */
    double pageHeight() {
        return stationery.body(2).height();
    }

    /** Returns the height that is left for the next figure. */
    double room() {
        return Math.max(0, free.height() - gap);
    }

    /** Places the headings that wait, on a new page unless they fit on this one with a height below them. */
    void start(double least) {
        double needed = waitingHeight()
                + least
                + (waiting.isEmpty() || figures.isEmpty() ? gap : Math.max(gap, above(waiting.get(0))));
        // An empty page is left only if it is the first, and its title takes room that is needed.
        boolean worthTurning = !figures.isEmpty()
                || (pages.isEmpty() && (needed <= pageHeight() || free.height() < (1 - GIVE) * pageHeight()));
        if (needed > free.height() && worthTurning) {
            turn();
        }
        for (Waiting heading : waiting) {
            gap = figures.isEmpty() ? 0 : heading.equals(waiting.get(0)) ? Math.max(gap, above(heading)) : gap;
            String text = Printable.line(heading.block().text().text());
            pageOfAnchor.put(heading.block().anchor(), pages.size() + 1);
            if (heading.level() == 1) {
                section = text;
                pageSection = figures.isEmpty() || pageSection.isEmpty() ? section : pageSection;
            }
            headings.add(new Page.Heading(heading.level(), text, free.y() + gap));
            place(
                    (drawing, box) -> Roles.group(
                            drawing,
                            "heading",
                            Role.HEADING,
                            Structure.heading(heading.level(), heading.block().anchor()),
                            group -> heading.box().draw(group, box)),
                    heading.box().size().height(),
                    belowHeading());
        }
        waiting.clear();
    }

    private double waitingHeight() {
        return waiting.stream()
                .mapToDouble(heading -> heading.box().size().height() + belowHeading())
                .sum();
    }

    private double above(Waiting heading) {
        return Math.rint((heading.level() == 1 ? 2.2 : 1.5) * em);
    }

    private double belowHeading() {
        return Math.rint(0.7 * em);
    }

    /** Puts a figure next on this page, and keeps a gap below it. */
    void place(Figure figure, double height, double gapBelow) {
        free = free.without(Side.TOP, gap);
        figures.add(new Page.Placed(figure, free.strip(Side.TOP, Math.min(height, free.height()))));
        free = free.without(Side.TOP, height);
        gap = Math.rint(gapBelow);
    }

    void turn() {
        pages.add(new Page(pages.size() + 1, stationery.sheet, pageSection, figures, headings));
        figures = new ArrayList<>();
        headings = new ArrayList<>();
        free = stationery.body(pages.size() + 1);
        gap = 0;
        pageSection = section;
    }
}
