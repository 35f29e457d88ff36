package dev.pergola.label.internal;

import dev.pergola.internal.Printable;
import dev.pergola.label.Label;
import dev.pergola.label.LabelBox;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.LayoutContext;
import dev.pergola.layout.internal.Roles;
import dev.pergola.scene.Font;
import dev.pergola.scene.Insets;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Role;
import dev.pergola.scene.Side;
import dev.pergola.scene.Size;
import dev.pergola.style.Theme;
import dev.pergola.style.internal.FontSizes;

/** The title and subtitle above a figure and the caption below it. Together they take at most a quarter of its height. */
public final class Titles {
    private static final double MOST_OF_HEIGHT = 0.25;
    /** The room, in multiples of the theme's font size, from which a title has its full size. */
    private static final Size FULL_SIZE_ROOM = new Size(46, 31);
    /** The share of that room at which a title is no larger than other text. */
    private static final double LEAST_ROOM = 0.3;

    /** The multiple of that room from which a title grows again, to keep its weight on a large page. */
    private static final double LARGE_PAGE_ROOM = 1.5;

    private static final double LARGE_PAGE_GROWTH = 1.3;
    private static final double PART_SHARE = 0.5;
    private static final double HEADLINE_GROWTH = 1.2;
    private static final double SUBTITLE_GAP = 2;
    private static final double LEAST_GAP = 4;

    private final Label title;
    private final Label subtitle;
    private final Label caption;
    private final double growth;
    private final Branding branding;

    private Titles(Label title, Label subtitle, Label caption, double growth, Branding branding) {
        this.title = title;
        this.subtitle = subtitle;
        this.caption = caption;
        this.growth = growth;
        this.branding = branding;
    }

    /** Returns the titles of a chart. Any of them may be empty. */
    public static Titles of(Label title, Label subtitle, Label caption) {
        return new Titles(title, subtitle, caption, 1, Branding.NONE);
    }

    /** Returns the same titles for a page of charts, with a title that is larger than any of theirs. */
    public Titles asHeadline() {
        return new Titles(title, subtitle, caption, HEADLINE_GROWTH, branding);
    }

    /** Returns the same titles with a logo beside them, and a watermark for {@link #drawOver}. */
    public Titles branding(Branding branding) {
        return new Titles(title, subtitle, caption, growth, branding);
    }

    /** Returns the room that the titles take from a figure of this size, with the space that sets them off. */
    public Insets insets(LayoutContext context, Size size) {
        return fit(context, size).insets();
    }

    /** Draws the titles and returns what is left of the bounds. */
    public Rect draw(Drawing drawing, Rect bounds) {
        Fitted fitted = fit(drawing.context(), bounds.size());
        if (!title.isEmpty()) {
            drawing.name(Printable.line(title.text()));
        }
        LayoutContext context = drawing.context();
        Size topLogo = branding.logoSize(Side.TOP, context, bounds.size());
        Size bottomLogo = branding.logoSize(Side.BOTTOM, context, bounds.size());
        // Text that is lower than its logo stands by the logo's middle.
        double subtitleTop = below(fitted.title(), SUBTITLE_GAP);
        double headHeight = subtitleTop + fitted.subtitle().size().height();
        double captionHeight = fitted.caption().size().height();
        Rect head = bounds.inset(branding.besideLogo(topLogo, context))
                .without(Side.TOP, Math.floor(Math.max(0, topLogo.height() - headHeight) / 2));
        Rect foot = bounds.inset(branding.besideLogo(bottomLogo, context))
                .without(Side.BOTTOM, Math.floor(Math.max(0, bottomLogo.height() - captionHeight) / 2));
        draw(drawing, "title", Role.HEADING, fitted.title(), head, Side.TOP);
        draw(drawing, "subtitle", Role.PARAGRAPH, fitted.subtitle(), head.without(Side.TOP, subtitleTop), Side.TOP);
        draw(drawing, "caption", Role.PARAGRAPH, fitted.caption(), foot, Side.BOTTOM);
        branding.drawLogo(drawing, topLogo, bounds);
        branding.drawLogo(drawing, bottomLogo, bounds);
        return bounds.inset(fitted.insets());
    }

    /** Draws the watermark, if there is one. Call it last, with the room that {@link #draw} left. */
    public void drawOver(Drawing drawing, Rect room) {
        branding.drawWatermark(drawing, room);
    }

    private static void draw(Drawing drawing, String name, Role role, LabelBox box, Rect room, Side side) {
        Roles.group(
                drawing,
                name,
                role,
                group -> box.draw(group, room.strip(side, box.size().height())));
    }

    private Fitted fit(LayoutContext context, Size size) {
        Theme theme = context.theme();
        int body = theme.font().size();
        int titleSize = titleSize(theme, size, context.pageSize());
        int usualSubtitle = Math.max(theme.subtitleFont().size(), (int) (0.63 * titleSize));
        Font subtitleFont = FontSizes.step(theme.font(), Math.max(body, Math.min(usualSubtitle, titleSize - 3)));

        double budget = Math.floor(MOST_OF_HEIGHT * size.height());

        double titleLine = Math.ceil(theme.font().size(titleSize).height());
        double gap = Math.rint(Math.min(body, size.height() / 28));
        if (!title.isEmpty() && !subtitle.isEmpty() && !caption.isEmpty()) {
            double lines = titleLine
                    + SUBTITLE_GAP
                    + Math.ceil(subtitleFont.height())
                    + Math.ceil(theme.smallFont().height());
            gap = Math.min(gap, Math.max(LEAST_GAP, Math.floor((budget - lines) / 2)));
        }

        // A long title leaves one line each to the subtitle and the caption, if it can keep a line itself.
        double spare = budget - gap - titleLine;
        double forSubtitle = reserve(subtitle, subtitleFont, SUBTITLE_GAP, spare);
        double forCaption = reserve(caption, theme.smallFont(), gap, title.isEmpty() ? budget : spare - forSubtitle);

        Size topLogo = branding.logoSize(Side.TOP, context, size);
        Size bottomLogo = branding.logoSize(Side.BOTTOM, context, size);
        double headWidth =
                Rect.of(size).inset(branding.besideLogo(topLogo, context)).width();
        double footWidth =
                Rect.of(size).inset(branding.besideLogo(bottomLogo, context)).width();

        Size titleRoom = new Size(headWidth, budget - gap - forSubtitle - forCaption);
        LabelBox titleBox = fitTitle(context, titleSize, titleRoom);
        double subtitleTop = below(titleBox, SUBTITLE_GAP);
        LabelBox subtitleBox = subtitle.orElse(subtitleFont, theme.mutedColor())
                .shrinkToFit()
                .fit(context, new Size(headWidth, budget - gap - subtitleTop - forCaption));
        double top = subtitleBox.size().height() > 0 ? subtitleTop + below(subtitleBox, gap) : below(titleBox, gap);
        LabelBox captionBox = caption.orElse(theme.smallFont(), theme.mutedColor())
                .shrinkToFit()
                .fit(context, new Size(footWidth, budget - top - gap));
        Insets logos = new Insets(below(topLogo, gap), 0, below(bottomLogo, gap), 0);
        return new Fitted(titleBox, subtitleBox, captionBox, new Insets(top, 0, below(captionBox, gap), 0).max(logos));
    }

    /** The parts of a page take their size from the page, so that neighbours of different widths match. */
    private int titleSize(Theme theme, Size own, Size page) {
        if (theme.hasTitleFont()) {
            return (int) Math.round(growth * theme.titleFont().size());
        }
        boolean isPart = own.width() < page.width() - 1 || own.height() < page.height() - 1;
        Size size = isPart ? page : own;
        int body = theme.font().size();
        double room = Math.min(size.width() / FULL_SIZE_ROOM.width(), size.height() / FULL_SIZE_ROOM.height()) / body;
        double ofFullSize = Math.max(0, Math.min(1, (room - LEAST_ROOM) / (1 - LEAST_ROOM)));
        double beyond = LARGE_PAGE_GROWTH * Math.max(0, Math.min(1, room - LARGE_PAGE_ROOM));
        double share = (isPart ? PART_SHARE : 1) * (ofFullSize + beyond);
        return (int) Math.round(growth * (body + share * (theme.titleFont().size() - body)));
    }

    /** Steps the font down to the size of other text before the title is cut. */
    private LabelBox fitTitle(LayoutContext context, int largest, Size room) {
        LabelBox box = titleAt(largest, context, room);
        if (!box.isCut()) {
            return box;
        }
        int body = Math.min(largest, context.theme().font().size());
        int fitting = Search.largest(
                body + 1, largest - 1, size -> !titleAt(size, context, room).isCut());
        return titleAt(fitting, context, room);
    }

    private LabelBox titleAt(int fontSize, LayoutContext context, Size room) {
        Theme theme = context.theme();
        return title.orElse(FontSizes.step(theme.titleFont(), fontSize), theme.textColor())
                .fit(context, room);
    }

    private static double reserve(Label label, Font font, double gap, double spare) {
        double line = Math.ceil(font.height()) + gap;
        return label.isEmpty() || line > spare ? 0 : line;
    }

    /** Returns the height of a box and a gap, or nothing if the box is not shown. */
    private static double below(LabelBox box, double gap) {
        return below(box.size(), gap);
    }

    private static double below(Size box, double gap) {
        return box.height() > 0 ? box.height() + gap : 0;
    }

    private record Fitted(LabelBox title, LabelBox subtitle, LabelBox caption, Insets insets) {}
}
