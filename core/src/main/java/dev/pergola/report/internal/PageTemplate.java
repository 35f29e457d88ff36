package dev.pergola.report.internal;

import dev.pergola.internal.LocaleData;
import dev.pergola.internal.Printable;
import dev.pergola.label.Label;
import dev.pergola.label.LabelBox;
import dev.pergola.label.Picture;
import dev.pergola.label.internal.LabelAccess;
import dev.pergola.label.internal.Shades;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.LayoutContext;
import dev.pergola.layout.internal.Roles;
import dev.pergola.report.internal.document.Document;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Font;
import dev.pergola.scene.Insets;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Role;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.scene.Size;
import dev.pergola.style.Theme;
import dev.pergola.style.internal.FontSizes;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a report's pages have besides their content: margins, a header and a footer, and on the first a title. */
final class PageTemplate {
    private static final Pattern FIELD = Pattern.compile("\\{(page|pages|title|heading)}");

    /** The usual margin, as a share of the shorter side. */
    private static final double MARGIN = 1 / 14.0;

    /** The share of the page that a watermark may cross, and its opacity. */
    private static final double WATERMARK = 0.8;

    private static final double FAINT = 0.07;

    /** In multiples of the theme's font size. */
    private static final double TITLE = 2.3;

    private static final double LOGO = 4;
    private static final double SMALL_LOGO = 2;

    final Size sheet;
    private final Document spec;
    private final LayoutContext context;
    private final Rect inside;
    private final double em;
    private final Size logo;
    private final Size smallLogo;
    private final TextStack titles;
    private final double header;
    private final double footer;

    /** Fits the title, the logo and the running lines to a sheet. */
    PageTemplate(Document spec, LayoutContext context, Size sheet) {
        Insets margins = spec.margins();
        if (margins != null
                && (margins.left() + margins.right() >= sheet.width()
                        || margins.top() + margins.bottom() >= sheet.height())) {
            throw new IllegalArgumentException("The margins " + margins + " leave no room on a page of " + sheet);
        }
        this.sheet = sheet;
        this.spec = spec;
        this.context = context;
        Theme theme = context.theme();
        em = theme.font().size();
        Insets usual = Insets.all(Math.floor(MARGIN * Math.min(sheet.width(), sheet.height())));
        inside =
                Rect.of(sheet).inset(Objects.requireNonNullElse(margins, usual)).rounded();
        Picture picture = spec.logo();
        logo = picture == null
                ? Size.ZERO
                : LabelAccess.inRole(picture, new Size(inside.width() / 4, LOGO * em), 1)
                        .preferredSize(context, new Size(inside.width() / 3, inside.height() / 6));
        double zoom = Math.min(1, SMALL_LOGO * em / Math.max(1, logo.height()));
        smallLogo = new Size(zoom * logo.width(), zoom * logo.height());
        Font large = FontSizes.step(theme.titleFont(), (int)
                Math.max(theme.titleFont().size(), Math.min(TITLE * em, inside.height() / 18)));
        titles = new TextStack(
                context,
                new Size(beside(logo, inside).width(), inside.height() / 4),
                0,
                0,
                spec.title().orElse(large, theme.textColor()).shrinkToFit(),
                spec.subtitle()
                        .orElse(theme.font().size((int) (1.25 * em)), theme.mutedColor())
                        .shrinkToFit());
        header = height(spec.header(), beside(smallLogo, inside));
        footer = height(spec.footer(), inside);
    }

    /** Returns the room for content on a page. */
    Rect body(int page) {
        double title = page == 1 && titleHeight() > 0 ? titleHeight() + Math.floor(2.5 * gap()) : 0;
        return inside.without(Side.TOP, spaced(headHeight(page)) + title).without(Side.BOTTOM, spaced(footer));
    }

    private double headHeight(int page) {
        return page == 1 ? header : Math.max(header, Math.ceil(smallLogo.height()));
    }

    private double titleHeight() {
        return Math.max(titles.height(), Math.ceil(logo.height()));
    }

    private double spaced(double height) {
        return height == 0 ? 0 : height + gap();
    }

    private double gap() {
        return Math.floor(Math.min(1.25 * em, inside.height() / 40));
    }

    /** Draws a whole page, with the corner of its sheet at a point. */
    void draw(Drawing drawing, Page page, int pages, Point corner) {
        Rect room = inside.plus(corner.x(), corner.y());
        drawing.name(Printable.line(spec.title().text()));
        if (spec.cover() && page.number() == 1) {
            Cover.draw(drawing, spec, room);
        } else {
            content(drawing, page, pages, corner);
        }
        if (!spec.watermark().isBlank()) {
            Roles.group(drawing, "watermark", Role.DECORATION, group -> watermark(group, room));
        }
    }

    /** It lies over the content, since the fills of cells and bars would hide pieces of it. */
    private void watermark(Drawing drawing, Rect room) {
        Font font = context.theme().titleFont().bold();
        double angle = -Math.toDegrees(StrictMath.atan2(room.height(), room.width()));
        Rect trial = context.text(spec.watermark(), font).angle(angle).bounds();
        double zoom = WATERMARK * Math.min(room.width() / trial.width(), room.height() / trial.height());
        int size = (int) Math.min(zoom * font.size(), Math.min(room.width(), room.height()) / 5);
        if (size < Theme.SMALLEST_FONT_SIZE) {
            drawing.warn("text-dropped", "There is no room for the watermark; make it shorter", "report");
            return;
        }
        drawing.add(context.text(spec.watermark(), font.size(size))
                .color(context.theme().textColor().opacity(FAINT))
                .angle(angle)
                .at(Anchor.CENTER.on(room), Anchor.CENTER));
    }

    private void content(Drawing drawing, Page page, int pages, Point corner) {
        Rect room = inside.plus(corner.x(), corner.y());
        Rect head = room.strip(Side.TOP, headHeight(page.number()));
        UnaryOperator<String> fill = text -> filled(text, page.number(), pages, page.section());
        Roles.group(
                drawing,
                "page-header",
                Role.DECORATION,
                group -> line(group, spec.header(), fill, page.number() == 1 ? head : beside(smallLogo, head)));
        if (page.number() > 1) {
            Roles.group(drawing, Role.DECORATION, group -> logo(group, smallLogo, head));
        } else if (titleHeight() > 0) {
            Rect top = room.without(Side.TOP, spaced(header)).strip(Side.TOP, titleHeight());
            titles.drawTitles(
                    drawing, beside(logo, top).without(Side.TOP, Math.floor((top.height() - titles.height()) / 2)));
            logo(drawing, logo, top);
            double y = top.y() + spaced(top.height());
            Roles.decorate(
                    drawing,
                    ShapeNode.rule(
                            new Point(room.x(), y),
                            new Point(room.right(), y),
                            Pen.of(Shades.accent(context.theme()), 2)));
        }
        for (int i = 0; i < page.figures().size(); i++) {
            Page.Placed placed = page.figures().get(i);
            placed.figure()
                    .draw(
                            drawing.using(drawing.context().child(i)),
                            placed.box().plus(corner.x(), corner.y()));
        }
        Roles.group(
                drawing,
                "page-footer",
                Role.DECORATION,
                group -> line(group, spec.footer(), fill, room.strip(Side.BOTTOM, footer)));
    }

    private void logo(Drawing drawing, Size size, Rect strip) {
        Picture picture = spec.logo();
        if (picture != null && size.height() > 0) {
            drawing.group(
                    "logo",
                    group -> picture.height(size.height())
                            .anchor(Anchor.CENTER)
                            .draw(group, strip.strip(end(), size.width())));
        }
    }

    private Rect beside(Size picture, Rect strip) {
        return picture.width() == 0 ? strip : strip.without(end(), Math.ceil(picture.width()) + em);
    }

    private Side end() {
        return context.isRightToLeft() ? Side.LEFT : Side.RIGHT;
    }

    /** The number of pages is not known yet, so room is kept for a large one. */
    private double height(List<String> texts, Rect strip) {
        return fit(texts, text -> filled(text, 8888, 8888, "Heading"), new Size(strip.width(), inside.height() / 8))
                .stream()
                .mapToDouble(box -> box.size().height())
                .max()
                .orElse(0);
    }

    private void line(Drawing drawing, List<String> texts, UnaryOperator<String> fill, Rect strip) {
        fit(texts, fill, strip.size()).forEach(box -> box.draw(drawing, strip));
    }

    private List<LabelBox> fit(List<String> texts, UnaryOperator<String> fill, Size room) {
        Theme theme = context.theme();
        List<Label> labels = texts.stream()
                .map(text -> Label.of(fill.apply(text))
                        .orElse(theme.smallFont(), theme.mutedColor())
                        .shrinkToFit())
                .toList();
        if (labels.size() < 2) {
            return labels.stream()
                    .map(label -> label.anchor(Anchor.CENTER).fit(context, room))
                    .toList();
        }
        double start = labels.get(0).fit(context, room).size().width();
        double forEnd = Math.max(room.width() / 2, room.width() - start - em);
        LabelBox end = labels.get(1).anchor(Anchor.RIGHT).fit(context, new Size(forEnd, room.height()));
        Size rest = new Size(Math.max(0, room.width() - end.size().width() - em), room.height());
        return List.of(labels.get(0).anchor(Anchor.LEFT).fit(context, rest), end);
    }

    private String filled(String text, int page, int pages, String section) {
        return FIELD.matcher(text)
                .replaceAll(field -> Matcher.quoteReplacement(
                        switch (field.group(1)) {
                            case "page" -> String.format(LocaleData.forNumbers(context.locale()), "%d", page);
                            case "pages" -> String.format(LocaleData.forNumbers(context.locale()), "%d", pages);
                            case "title" -> Printable.line(spec.title().text());
                            default -> section;
                        }));
    }
}
