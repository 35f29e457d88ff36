package dev.pergola.java2d.internal.office;

import static dev.pergola.java2d.internal.office.SlideMaster.BODY;
import static dev.pergola.java2d.internal.office.Xml.each;
import static dev.pergola.java2d.internal.office.Xml.emu;
import static dev.pergola.java2d.internal.office.Xml.tag;
import static dev.pergola.java2d.internal.office.Xml.val;
import static dev.pergola.java2d.internal.office.Xml.when;

import dev.pergola.Warning;
import dev.pergola.label.Label;
import dev.pergola.label.Picture;
import dev.pergola.label.internal.Prose;
import dev.pergola.label.internal.Shades;
import dev.pergola.report.DataTable;
import dev.pergola.report.internal.document.Block;
import dev.pergola.report.internal.document.Document;
import dev.pergola.report.internal.document.Grid;
import dev.pergola.report.internal.document.ReportAccess;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Size;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.xslf.usermodel.SlideLayout;
import org.jspecify.annotations.Nullable;

/** Divides a document's blocks into slides. A heading starts one, and is the title of all until the next. */
final class SlideFlow {
    private static final double GAP = 20;

    /** What of a line's width is counted on, since Office's fonts may be a little wider. */
    private static final double SURE = 0.97;

    /** A chart that is lower than this on a slide is not worth squeezing in. */
    private static final double LEAST_CHART = 300;

    private final Job job;
    private final Document document;
    private final SlideMaster master;
    private final List<SlidePlan> plans = new ArrayList<>();
    private final Locale language;
    private final int slidesBefore;

    /** What enlarges charts and tables to 13.5 points, and running text to 18. */
    private final double zoom;

    private final double textZoom;

    private @Nullable Prose title;
    private String section = "";
    private @Nullable SlidePlan plan;
    private @Nullable TextBox box;
    private double y;

    private static final class TextBox {
        final List<Function<SlideText, String>> paragraphs = new ArrayList<>();
        double bottom;
    }

    SlideFlow(Job job, Document document, SlideMaster master, int slidesBefore) {
        this.job = job;
        this.document = document;
        this.master = master;
        this.slidesBefore = slidesBefore;
        language = document.about().language();
        zoom = 18 / job.theme.font().exactSize();
        textZoom = SlideMaster.TEXT / job.theme.font().exactSize();
    }

    List<SlidePlan> plans() {
        if (!document.title().isEmpty() || !document.subtitle().isEmpty()) {
            plans.add(new SlidePlan(
                    document,
                    SlideLayout.TITLE,
                    job.prose(document.title().orElse(job.theme.titleFont(), job.theme.textColor()))));
            title = document.title().isEmpty() ? null : heading(document.title());
        }
        List<Block> blocks = document.blocks();
        for (int i = 0; i < blocks.size(); i++) {
            add(blocks.get(i), i + 1 < blocks.size() ? blocks.get(i + 1) : null);
        }
        for (SlidePlan each : plans) {
            each.layout = each.layout == SlideLayout.TITLE_ONLY && each.content.isEmpty()
                    ? SlideLayout.SECTION_HEADER
                    : each.layout;
        }
        if (plans.isEmpty()) {
            start();
        }
        return plans;
    }

    private void add(Block block, @Nullable Block after) {
        if (block instanceof Block.Heading heading) {
            title = heading.text().isEmpty() ? null : job.prose(heading.text());
            section = heading.level() == 1 ? heading.text().text() : section;
            start().anchors.add(heading.anchor());
        } else if (block instanceof Block.Text text) {
            text(job.prose(text.text()));
        } else if (block instanceof Block.Items items) {
            items(items);
        } else if (block instanceof Block.Contents contents) {
            contents(contents);
        } else if (block instanceof Block.Figures figures) {
            figures(figures.row(), after);
        } else if (block instanceof Block.Table table) {
            table(table);
        } else if (block instanceof Block.Break next) {
            plan = plan != null && plan.content.isEmpty() ? plan : null;
            if (next.paper() != null) {
                job.warn(new Warning(
                        "advice-paper-ignored",
                        "All the slides of a deck have one size, so a section only starts a new one",
                        "report"));
            }
        }
    }

    private Prose heading(Label text) {
        return job.prose(text.orElse(job.theme.titleFont(), Shades.accent(job.theme)));
    }

    private SlidePlan start() {
        SlidePlan next = new SlidePlan(document, title == null ? SlideLayout.BLANK : SlideLayout.TITLE_ONLY, title);
        next.section = section;
        plans.add(next);
        plan = next;
        box = null;
        y = BODY.y();
        return next;
    }

    /** Returns the slide that has a height free, which is a new one unless this one is empty or has. */
    private SlidePlan room(double height) {
        return plan != null && (y == BODY.y() || y + height <= BODY.bottom()) ? plan : start();
    }

    private void text(Prose prose) {
        boolean framed = prose.background().isVisible() || prose.outline().isVisible();
        if (framed) {
            closeBox();
        }
        flow(prose, 0, (part, first) -> text -> text.paragraph(part, "marL='0' indent='0'", "<a:buNone/>"));
        if (framed) {
            closeBox();
        }
    }

    private void items(Block.Items items) {
        // PowerPoint would count on from a list just before.
        if (items.numbered()) {
            closeBox();
        }
        double whole = items.items().stream()
                .mapToDouble(item -> SlideMaster.SPACING
                        + textZoom
                                * new TextLines(
                                                job.prose(item),
                                                SURE * (BODY.width() - SlideMaster.INDENT) / textZoom,
                                                job.context)
                                        .height())
                .sum();
        // A short list is not divided.
        room(whole < BODY.height() / 2 ? whole : 0);
        Map<TextBox, Integer> firstNumbers = new HashMap<>();
        for (int i = 0; i < items.items().size(); i++) {
            int number = i + 1;
            double indent =
                    SlideMaster.INDENT * (items.numbered() && items.items().size() > 99 ? 1.75 : 1);
            Prose item = job.prose(items.items().get(i));
            flow(item, indent, (part, first) -> {
                String bullet = !first
                        ? "<a:buNone/>"
                        : !items.numbered()
                                ? "<a:buFont typeface='Arial'/><a:buChar char='•'/>"
                                : "<a:buFont typeface='+mn-lt'/><a:buAutoNum type='arabicPeriod' startAt='"
                                        + Math.min(
                                                32_767,
                                                firstNumbers.computeIfAbsent(
                                                        Objects.requireNonNull(box), key -> number))
                                        + "'/>";
                return text -> text.paragraph(
                        part, "marL='" + emu(indent) + "' indent='" + (first ? -emu(indent) : 0) + "'", bullet);
            });
        }
    }

    private void contents(Block.Contents contents) {
        Prose before = title;
        title = job.prose(contents.title());
        start();
        SlideContents listing = new SlideContents(job, contents, textZoom, language);
        rows(
                listing.table(heading -> 0),
                () -> listing.table(this::number),
                0,
                contents.title().text());
        title = before;
        plan = null;
    }

    private int number(Block.Heading heading) {
        return slidesBefore
                + 1
                + IntStream.range(0, plans.size())
                        .filter(i -> plans.get(i).anchors.contains(heading.anchor()))
                        .findFirst()
                        .orElseThrow();
    }

    /** Adds a paragraph, whole if a slide can hold it, and else in parts, of which the first is told so. */
    private void flow(Prose prose, double indent, BiFunction<Prose, Boolean, Function<SlideText, String>> markup) {
        boolean framed = prose.background().isVisible() || prose.outline().isVisible();
        double inset = framed ? SlideMaster.SPACING : 0;
        TextLines lines = new TextLines(prose, SURE * (BODY.width() - indent - 2 * inset) / textZoom, job.context);
        double line = textZoom * lines.height() / lines.count();
        double around = SlideMaster.SPACING + 2 * inset;
        for (int from = 0; from < lines.count(); ) {
            double rest = (lines.count() - from) * line + around;
            SlidePlan slide = room(from > 0 ? BODY.height() : rest > BODY.height() ? 2 * line + around : rest);
            int to = Math.min(lines.count(), from + Math.max(1, (int) ((BODY.bottom() - y - around) / line + 1e-6)));
            TextBox open = box == null ? openBox(slide, prose, inset) : box;
            open.paragraphs.add(markup.apply(lines.lines(from, to), from == 0));
            y += (to - from) * line + around;
            open.bottom = y;
            from = to;
        }
    }

    /** The first text under a title is the layout's placeholder. */
    private TextBox openBox(SlidePlan slide, Prose first, double inset) {
        TextBox open = new TextBox();
        double top = y;
        boolean placeholder = slide.layout == SlideLayout.TITLE_ONLY && inset == 0;
        slide.layout = placeholder ? SlideLayout.TITLE_AND_CONTENT : slide.layout;
        slide.content.add(target -> {
            Rect area = new Rect(BODY.x(), top, BODY.width(), open.bottom - top);
            if (placeholder) {
                SlideText text = new SlideText(
                        target, language, textZoom, job.theme.font().size(SlideMaster.TEXT), job.theme.textColor());
                target.placeholder(
                        "Text",
                        "idx='1'",
                        slide.content.size() == 1 ? null : area,
                        "<a:bodyPr/>" + each(open.paragraphs, each -> each.apply(text)));
            } else {
                SlideText text = SlideText.loose(target, language, textZoom);
                target.text(
                        "Text",
                        Paints.transform(area, 0)
                                + Paints.RECTANGLE
                                + Paints.fill(first.background())
                                + Paints.line(first.outline(), zoom),
                        "<a:bodyPr " + SlideText.FLUSH.replace("0", "" + emu(inset)) + when(inset > 0, " anchor='ctr'")
                                + "/>"
                                + tag(
                                        "a:lstStyle",
                                        "<a:lvl1pPr algn='" + (job.context.isRightToLeft() ? "r" : "l") + "'>"
                                                + tag(
                                                        "a:spcBef",
                                                        val(
                                                                "a:spcPts",
                                                                inset > 0 ? 0 : Paints.size(SlideMaster.SPACING)))
                                                + "</a:lvl1pPr>")
                                + each(open.paragraphs, each -> each.apply(text)));
            }
        });
        box = open;
        return open;
    }

    private void closeBox() {
        y += box == null ? 0 : GAP / 2;
        box = null;
    }

    private double widthOfEach(List<Block.Shown> row) {
        return (BODY.width() - 2 * GAP * (row.size() - 1)) / row.size();
    }

    private double captions(List<Block.Shown> row) {
        return row.stream()
                .mapToDouble(shown -> height(shown.caption(), widthOfEach(row)))
                .max()
                .orElse(0);
    }

    /** Returns the least height that a row is given. A very tall figure has many rows to name, and gets a slide to itself. */
    private double least(List<Block.Shown> row) {
        double wanted = zoom * job.height(row, widthOfEach(row) / zoom);
        return captions(row)
                + (wanted < 0.7 * BODY.width() ? Math.min(wanted, Math.max(LEAST_CHART, 0.65 * wanted)) : wanted);
    }

    private void figures(List<Block.Shown> row, @Nullable Block after) {
        closeBox();
        double width = widthOfEach(row);
        double below = captions(row);
        double wanted = zoom * job.height(row, width / zoom);
        SlidePlan slide = room(least(row));
        double free = Math.max(GAP, BODY.bottom() - y - below);
        // What is last on its slide grows into the room that is left.
        boolean last = after instanceof Block.Figures next
                ? wanted + GAP + least(next.row()) > free
                : !(after instanceof Block.Text || after instanceof Block.Items || after instanceof Block.Table);
        boolean grows = last
                && row.stream()
                        .noneMatch(shown -> shown.figure() instanceof Picture || shown.figure() instanceof DataTable);
        double height = Math.min(free, grows ? 1.6 * wanted : wanted);
        y += grows ? (free - height) / 3 : 0;
        List<Scene> scenes = job.row(row, new Size(width / zoom, height / zoom));
        for (double smaller : new double[] {0.8 * zoom, zoom / 1.5}) {
            if (scenes.stream().flatMap(scene -> scene.warnings().stream()).anyMatch(warning -> !warning.isAdvice())) {
                List<Scene> roomier = job.row(row, new Size(width / smaller, height / smaller));
                scenes = faults(roomier) < faults(scenes) ? roomier : scenes;
            }
        }
        for (int i = 0; i < row.size(); i++) {
            Job.Drawn drawn = job.drawn(row.get(i).figure(), scenes.get(i));
            Rect area = master.mirrored(new Rect(BODY.x() + i * (width + 2 * GAP), y, width, height));
            slide.content.add(target -> SceneShapes.figure(target, drawn, area));
            caption(slide, row.get(i).caption(), area.x(), area.bottom(), width);
        }
        y += height + below + GAP;
    }

    private static long faults(List<Scene> scenes) {
        return scenes.stream()
                .flatMap(scene -> scene.warnings().stream())
                .filter(warning -> !warning.isAdvice())
                .count();
    }

    private void table(Block.Table block) {
        closeBox();
        Grid words = ReportAccess.grid(block.table(), BODY.width() / zoom, job.context);
        // A table with no heading over it lends its title to the slides.
        boolean lends = title == null && plan == null && !words.title().isEmpty();
        title = lends ? job.prose(words.title()) : title;
        List<Label> over = Stream.of(block.caption(), lends ? Label.of("") : words.title(), words.subtitle())
                .filter(label -> !label.isEmpty())
                .toList();
        double heading =
                over.stream().mapToDouble(label -> height(label, BODY.width())).sum();
        double notes = words.notes().stream()
                .mapToDouble(label -> height(label, BODY.width()))
                .sum();
        double under = notes < BODY.height() / 3 ? notes : 0;
        Size most = new Size(BODY.width(), Math.max(BODY.height() / 3, BODY.height() - heading - under));
        SlideTable table = SlideTable.fitted(block.table(), most, zoom, 1.25, language, job);
        int first = table.cells().headerRows;
        int count = table.cells().heights.length;
        double whole = heading + table.height(first, count) + under;
        SlidePlan slide =
                room(whole <= BODY.height() ? whole : heading + table.height(first, Math.min(count, first + 4)));
        for (Label label : over) {
            y += caption(slide, label, BODY.x(), y - GAP / 2, BODY.width());
        }
        rows(table, () -> table, under, (block.caption().isEmpty() ? words.title() : block.caption()).text());

        for (Label note : words.notes()) {
            double height = height(note, BODY.width());
            if (height > BODY.height() / 2) {
                text(job.prose(note));
                closeBox();
            } else {
                slide = room(height);
                y += caption(slide, note, BODY.x(), y, BODY.width());
            }
        }
        y += GAP;
        title = lends ? null : title;
    }

    /** Adds the rows of a table from here on, with some room after the last. What is written may be known only later. */
    private void rows(SlideTable table, Supplier<SlideTable> written, double under, String alternative) {
        List<Grid.Row> rows = table.cells().grid.rows();
        int from = table.cells().headerRows;
        for (SlidePlan slide = Objects.requireNonNull(plan); ; slide = start()) {
            int first = from;
            int to = Math.min(rows.size(), first + 1);
            while (to < rows.size()
                    && y + table.height(first, to + 1) + (to + 1 == rows.size() ? under : 0) <= BODY.bottom() + 1e-6) {
                to++;
            }
            while (to > first + 1 && table.cells().staysWithNext(to - 1)) {
                to--;
            }
            int end = to;
            Rect area = master.mirrored(
                    new Rect(BODY.x(), y, table.zoom() * table.cells().width(), 0));
            slide.content.add(
                    target -> written.get().write(target, new Point(area.x(), area.y()), first, end, alternative));
            y += table.height(first, end);
            from = end;
            if (from == rows.size()) {
                return;
            }
        }
    }

    private double height(Label caption, double width) {
        return caption.isEmpty()
                ? 0
                : GAP / 2 + zoom * new TextLines(job.prose(caption), SURE * width / zoom, job.context).height();
    }

    /** Adds small text under a line, and returns the height that it takes. */
    private double caption(SlidePlan slide, Label caption, double x, double top, double width) {
        double height = height(caption, width);
        if (height > 0) {
            Rect area = new Rect(x, top + GAP / 2, width, height - GAP / 2);
            slide.content.add(
                    target -> SlideText.loose(target, language, zoom).box("Caption", area, job.prose(caption)));
        }
        return height;
    }
}
