package dev.pergola.report;

import dev.pergola.Chainable;
import dev.pergola.internal.Checks;
import dev.pergola.label.Label;
import dev.pergola.label.Picture;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.report.internal.Pagination;
import dev.pergola.report.internal.document.Block;
import dev.pergola.report.internal.document.Document;
import dev.pergola.report.internal.document.ReportAccess;
import dev.pergola.scene.Insets;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Side;
import dev.pergola.scene.Size;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Headings, paragraphs and figures that flow over pages.
 *
 * <pre>{@code
 * Report report = Report.create()
 *         .title("Sales in March")
 *         .paper(PaperSize.A4)
 *         .footer("Page {page} of {pages}")
 *         .heading("By day")
 *         .add(line)
 *         .add(DataTable.of(data));
 * renderer.save(report, Path.of("report.pdf"));
 * }</pre>
 *
 * <p>Only a PDF or a printer takes several pages. A renderer refuses to write them in another format, and wherever a
 * report is drawn as one figure it shows its first page, with a warning if there are more.
 */
public final class Report extends Chainable<Report> implements Figure {
    static {
        ReportAccess.installReport(new ReportAccess.ReportSecrets() {
            @Override
            public Document document(Report report, LayoutContext context) {
                return report.document(context, PaperSize.A4);
            }
        });
    }

    private Label title = Label.of("");
    private Label subtitle = Label.of("");
    private @Nullable Picture logo;
    private @Nullable PaperSize paper;
    private @Nullable Insets margins;
    private List<String> header = List.of();
    private List<String> footer = List.of();
    private boolean cover;
    private String watermark = "";
    private String author = "";
    private String subject = "";
    private @Nullable Locale language;
    private Story story = Story.EMPTY;

    private Report() {}

    /** Returns an empty report, whose pages have the renderer's size. */
    public static Report create() {
        return new Report();
    }

    /** Sets the title, which heads the first page and names the document. */
    public Report title(String title) {
        return title(Label.of(title));
    }

    /** Sets a styled title. */
    public Report title(Label title) {
        return with(copy -> copy.title = Objects.requireNonNull(title, "title"));
    }

    /** Sets the line beneath the title. */
    public Report subtitle(String subtitle) {
        return subtitle(Label.of(subtitle));
    }

    /** Sets a styled line beneath the title. */
    public Report subtitle(Label subtitle) {
        return with(copy -> copy.subtitle = Objects.requireNonNull(subtitle, "subtitle"));
    }

    /** Puts a picture beside the title, and small at the head of the later pages. */
    public Report logo(Picture logo) {
        return with(copy -> copy.logo = Objects.requireNonNull(logo, "logo"));
    }

    /** Gives the title, subtitle, logo and author a page of their own, which is counted but has no header or footer. */
    public Report cover() {
        return with(copy -> copy.cover = true);
    }

    /** Writes a few words, such as "Draft", faintly across every page. */
    public Report watermark(String text) {
        return with(copy -> copy.watermark = Objects.requireNonNull(text, "text"));
    }

    /** Names the author in the file's properties, and on the {@link #cover}. */
    public Report author(String author) {
        return with(copy -> copy.author = Objects.requireNonNull(author, "author"));
    }

    /** Sets the subject in the file's properties. */
    public Report subject(String subject) {
        return with(copy -> copy.subject = Objects.requireNonNull(subject, "subject"));
    }

    /** Tells screen readers the language of the text. By default it is the renderer's locale, which words and numbers always follow. */
    public Report language(Locale language) {
        return with(copy -> copy.language = Objects.requireNonNull(language, "language"));
    }

    /** Returns the size of the pages, unless that is left to the renderer. */
    public Optional<PaperSize> paper() {
        return Optional.ofNullable(paper);
    }

    /** Sets the size of the pages, in place of the renderer's. */
    public Report paper(PaperSize paper) {
        return with(copy -> copy.paper = Objects.requireNonNull(paper, "paper"));
    }

    /** Sets the pixels, of 1/96 inch, that stay empty at every edge. The default is 15 mm on A4, and in proportion. */
    public Report margins(double pixels) {
        return margins(Insets.all(pixels));
    }

    /** Sets the pixels that stay empty at each edge. The header and the footer lie inside the margins. */
    public Report margins(Insets margins) {
        for (Side side : Side.values()) {
            Checks.notNegative("margin", margins.get(side));
        }
        return with(copy -> copy.margins = margins);
    }

    /**
     * Centres a line at the head of every page. In it {@code {page}}, {@code {pages}}, {@code {title}} and
     * {@code {heading}} stand for the page's number, the number of pages, the report's title, and the heading that the
     * page starts under.
     */
    public Report header(String text) {
        return with(copy -> copy.header = List.of(text));
    }

    /** Does as {@link #header(String)}, with a text at each end of the line. */
    public Report header(String start, String end) {
        return with(copy -> copy.header = List.of(start, end));
    }

    /** Centres a line at the foot of every page, with the same fields as a {@link #header(String) header}. */
    public Report footer(String text) {
        return with(copy -> copy.footer = List.of(text));
    }

    /** Does as {@link #footer(String)}, with a text at each end of the line. */
    public Report footer(String start, String end) {
        return with(copy -> copy.footer = List.of(start, end));
    }

    /** Adds a heading, which stays on a page with what follows it and is a bookmark in a PDF. */
    public Report heading(String text) {
        return heading(Label.of(text));
    }

    /** Adds a styled heading. */
    public Report heading(Label text) {
        Objects.requireNonNull(text, "text");
        return then(new Block.Heading(1, text, ""));
    }

    /** Adds a heading of the second level. */
    public Report subheading(String text) {
        return subheading(Label.of(text));
    }

    /** Adds a styled heading of the second level. */
    public Report subheading(Label text) {
        Objects.requireNonNull(text, "text");
        return then(new Block.Heading(2, text, ""));
    }

    /** Adds running text, which may continue on the next page. */
    public Report paragraph(String text) {
        return paragraph(Label.of(text));
    }

    /** Adds styled running text. */
    public Report paragraph(Label text) {
        Objects.requireNonNull(text, "text");
        return then(new Block.Text(text));
    }

    /** Adds a list with a bullet before each item. */
    public Report bullets(String... items) {
        return bullets(labels(items));
    }

    /** Adds a bulleted list of styled items. */
    public Report bullets(Label... items) {
        return list(false, items);
    }

    /** Adds a list whose items are numbered from 1. */
    public Report numbered(String... items) {
        return numbered(labels(items));
    }

    /** Adds a numbered list of styled items. */
    public Report numbered(Label... items) {
        return list(true, items);
    }

    /** Adds a table of contents: all the report's headings and subheadings, linked and with their page numbers. */
    public Report contents() {
        return contents("");
    }

    /** Adds a table of contents under a title of your own, unless that is blank. */
    public Report contents(String title) {
        return then(new Block.Contents(Label.of(title), List.of()));
    }

    /**
     * Adds a figure across the page, at the height that it needs, up to a page's. A table continues on further pages
     * under its header, and a label is a paragraph. Another report gives all that was added to it, on its own paper if it
     * has one, and its watermark if this one has none; if it has a cover, it starts a page under its title.
     */
    public Report add(Figure figure) {
        if (Objects.requireNonNull(figure, "figure") instanceof DataTable table) {
            return then(new Block.Table(table, Label.of("")));
        }
        if (figure instanceof Report part) {
            Story own = part.cover
                    ? Story.EMPTY
                            .then(new Block.Break(null))
                            .then(new Block.Heading(1, part.title, ""))
                            .then(new Block.Text(part.subtitle))
                            .then(part.story, null)
                    : part.story;
            return with(copy -> {
                copy.story = story.then(own, part.paper);
                copy.watermark = watermark.isEmpty() ? part.watermark : watermark;
            });
        }
        return figure instanceof Label label ? paragraph(label) : shown(0, List.of(figure));
    }

    /** Adds a figure in one piece, at a height in pixels. */
    public Report add(Figure figure, double height) {
        Objects.requireNonNull(figure, "figure");
        return shown(Checks.positive("height", height), List.of(figure));
    }

    /** Adds figures side by side in equal widths, with their plot areas lined up. */
    public Report sideBySide(Figure first, Figure... more) {
        return shown(0, all(first, more));
    }

    /** Adds figures side by side, at a height in pixels. */
    public Report sideBySide(double height, Figure first, Figure... more) {
        return shown(Checks.positive("height", height), all(first, more));
    }

    /**
     * Gives the figure or table that was just added a caption, which starts with its number: "Figure 1", "Table 1".
     * Figures side by side take one each, and an empty one leaves its figure without.
     *
     * @throws IllegalStateException if something else was added last
     */
    public Report caption(String first, String... more) {
        return caption(Label.of(first), labels(more));
    }

    /** Does as {@link #caption(String, String...)}, with styled text. */
    public Report caption(Label first, Label... more) {
        return with(copy -> copy.story = story.captioned(all(first, more)));
    }

    /** Starts a page of another size, which holds until the next section. The pages are counted on. */
    public Report section(PaperSize paper) {
        return then(new Block.Break(Objects.requireNonNull(paper, "paper")));
    }

    /** Starts a new page, unless this one is still empty or nothing follows. */
    public Report pageBreak() {
        return then(new Block.Break(null));
    }

    /**
     * Divides the report into pages; there is always one. A renderer's {@code pages} calls this.
     *
     * @param size that of a page, unless the report has a {@link #paper}
     * @throws IllegalArgumentException if the margins that were set leave no room
     */
    public List<ReportPage> pages(LayoutContext context, Size size) {
        List<ReportPage> pages = new ArrayList<>();
        // Figures are measured during a layout of the page, as they will be drawn.
        context.layOut(
                (drawing, bounds) -> pages.addAll(divide(drawing.context(), size)),
                paper == null ? size : paper.size());
        return List.copyOf(pages);
    }

    private List<ReportPage> divide(LayoutContext context, Size size) {
        Pagination pagination = new Pagination(document(context, new PaperSize(size)), context, size, DataTable::spec);
        return pagination.pages().stream()
                .map(page -> new ReportPage(
                        page.sheet(),
                        page.headings().stream()
                                .map(mark -> new ReportPage.Bookmark(mark.level(), mark.text(), mark.y()))
                                .toList(),
                        (drawing, room) -> pagination.draw(drawing, page, new Point(room.x(), room.y()))))
                .toList();
    }

    @Override
    public void draw(Drawing drawing, Rect bounds) {
        List<ReportPage> pages = pages(
                drawing.context(), ReportPage.sheet(drawing.context(), bounds).size());
        pages.get(0).draw(drawing, bounds);
        if (pages.size() > 1) {
            drawing.warn(
                    "pages-dropped",
                    "Only the first of " + pages.size()
                            + " pages is shown; write a PDF, or draw each of renderer.pages(report)",
                    "report");
        }
    }

    /** Returns the height of an upright sheet of this width. */
    @Override
    public double preferredHeight(LayoutContext context, double width) {
        return Math.rint(Math.sqrt(2) * width);
    }

    private Report shown(double height, List<Figure> figures) {
        return then(new Block.Figures(figures.stream()
                .map(figure -> new Block.Shown(figure, height, Label.of("")))
                .toList()));
    }

    private Report list(boolean numbered, Label... items) {
        for (int i = 0; i < items.length; i++) {
            if (Objects.requireNonNull(items[i], "item").isEmpty()) {
                throw new IllegalArgumentException("Item " + (i + 1) + " of the list is blank");
            }
        }
        return items.length == 0 ? this : then(new Block.Items(numbered, List.of(items)));
    }

    private static Label[] labels(String... texts) {
        return Arrays.stream(texts).map(Label::of).toArray(Label[]::new);
    }

    private static <T> List<T> all(T first, T[] more) {
        return List.copyOf(Stream.concat(Stream.of(first), Arrays.stream(more)).toList());
    }

    private Report then(Block block) {
        return with(copy -> copy.story = story.then(block));
    }

    /** The usual paper is what the pages go back to after an added report, if this one has none. */
    private Document document(LayoutContext context, PaperSize usual) {
        if (cover && title.isEmpty()) {
            throw new IllegalStateException("A cover needs a title: call title(...)");
        }
        List<Block> blocks = story.blocks(context, Objects.requireNonNullElse(paper, usual));
        PaperSize first = paper;
        if (!cover && !blocks.isEmpty() && blocks.get(0) instanceof Block.Break section && section.paper() != null) {
            // The title heads a section that opens the report, rather than have a page to itself.
            first = section.paper();
            blocks = blocks.subList(1, blocks.size());
        }
        Document.About about =
                new Document.About(author, subject, Objects.requireNonNullElse(language, context.locale()));
        return new Document(title, subtitle, logo, cover, about, watermark, first, margins, header, footer, blocks);
    }
}
