package dev.pergola.java2d.internal.office;

import static dev.pergola.java2d.internal.office.Xml.each;
import static dev.pergola.java2d.internal.office.Xml.escaped;
import static dev.pergola.java2d.internal.office.Xml.replace;
import static dev.pergola.java2d.internal.office.Xml.tag;
import static dev.pergola.java2d.internal.office.Xml.when;

import dev.pergola.internal.TextDirection;
import dev.pergola.label.Label;
import dev.pergola.label.internal.Prose;
import dev.pergola.label.internal.Shades;
import dev.pergola.layout.Figure;
import dev.pergola.report.Report;
import dev.pergola.report.ReportPage;
import dev.pergola.report.internal.chart.NativeChart;
import dev.pergola.report.internal.document.Block;
import dev.pergola.report.internal.document.Document;
import dev.pergola.report.internal.document.ReportAccess;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Role;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Side;
import dev.pergola.scene.Size;
import dev.pergola.scene.TextNode;
import dev.pergola.scene.internal.Repainting;
import dev.pergola.scene.internal.SceneAccess;
import dev.pergola.style.Theme;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.xslf.usermodel.SlideLayout;
import org.apache.poi.xslf.usermodel.XMLSlideShow;
import org.apache.poi.xslf.usermodel.XSLFSlide;

/** Writes figures and reports as a presentation. */
final class Deck {
    private final Job job;
    private final List<? extends Figure> figures;
    private final List<Document> documents;
    private final SlideMaster master;
    private final List<SlidePlan> plans = new ArrayList<>();

    Deck(Job job, List<? extends Figure> figures) {
        this.job = job;
        this.figures = figures;
        documents = figures.stream()
                .map(figure -> ReportAccess.document(figure, job.context))
                .toList();
        master = new SlideMaster(job, documents.stream().anyMatch(document -> document.logo() != null));
    }

    byte[] bytes() throws IOException {
        List<Map<String, Slide>> anchors = new ArrayList<>();
        for (int i = 0; i < figures.size(); i++) {
            Document document = documents.get(i);
            boolean alone = !(figures.get(i) instanceof Report)
                    && document.blocks().size() == 1
                    && document.blocks().get(0) instanceof Block.Figures;
            List<SlidePlan> own = alone
                    ? List.of(whole(figures.get(i), document))
                    : new SlideFlow(job, document, master, plans.size()).plans();
            plans.addAll(own);
            anchors.addAll(Collections.nCopies(own.size(), new HashMap<>()));
        }
        try (XMLSlideShow show = new XMLSlideShow()) {
            master.apply(show, documents.size() == 1 ? documents.get(0) : null);
            List<Slide> slides = new ArrayList<>();
            for (SlidePlan plan : plans) {
                XSLFSlide sheet = show.createSlide(show.getSlideMasters().get(0).getLayout(plan.layout));
                Map<String, Slide> named = anchors.get(slides.size());
                Slide slide = new Slide(job, new Part(sheet.getPackagePart(), 1), named);
                plan.anchors.forEach(anchor -> named.put(anchor, slide));
                slides.add(slide);
            }
            for (int i = 0; i < plans.size(); i++) {
                write(plans.get(i), slides.get(i), i + 1);
                replace(
                        SlideMaster.tree(show.getSlides().get(i)),
                        SlideMaster.TREE + slides.get(i).markup());
            }
            job.report();
            // POI's blank presentation comes with a picture of itself, and counts of what it has.
            show.getPackage()
                    .getPartsByName(Pattern.compile("/docProps/thumbnail.*"))
                    .forEach(show.getPackage()::removePart);
            replace(show.getProperties().getExtendedProperties().getUnderlyingProperties(), "");
            Packages.describe(
                    show,
                    documents.get(0).title().isEmpty()
                            ? plans.get(0).section
                            : documents.get(0).title().text(),
                    documents.get(0).about());
            return Packages.bytes(show);
        }
    }

    /** A figure by itself fills a slide, with no less room than the renderer gives it. Its title is the slide's. */
    private SlidePlan whole(Figure figure, Document document) {
        Size asked = job.source.size(figure);
        Size slide = SlideMaster.SLIDE;
        double zoom = Math.min(2, Math.min(slide.width() / asked.width(), slide.height() / asked.height()));
        Size size = figure instanceof ReportPage ? asked : new Size(slide.width() / zoom, slide.height() / zoom);
        Rect area = Anchor.CENTER.place(new Size(zoom * size.width(), zoom * size.height()), Rect.of(slide));
        Scene scene = job.source.scene(figure, size);
        List<TextNode> title = new ArrayList<>();
        List<Node> rest = scene.root().children().stream()
                .map(node -> withoutTitle(node, title, scene.root().children().size() == 1))
                .toList();
        Job.Drawn found = job.drawn(figure, scene);
        NativeChart chart = found.chart();
        Job.Drawn drawn = new Job.Drawn(
                Repainting.of(scene, Color.TRANSPARENT, rest),
                chart == null || title.isEmpty() ? chart : chart.untitled());
        SlidePlan plan = new SlidePlan(document, title.isEmpty() ? SlideLayout.BLANK : SlideLayout.TITLE_ONLY, null);
        plan.section = scene.title();
        if (!title.isEmpty()) {
            Rect lines = title.stream().map(Paints::box).reduce(Rect::union).orElseThrow();
            Rect box = Geometry.within(
                    new Rect(
                            area.x() + zoom * lines.x(),
                            area.y() + zoom * lines.y(),
                            zoom * lines.width(),
                            zoom * lines.height()),
                    area);
            plan.content.add(target -> target.placeholder(
                    "Title",
                    SlideMaster.TITLE_PLACE,
                    box,
                    "<a:bodyPr><a:noAutofit/></a:bodyPr>"
                            + Paints.paragraphs(title, zoom, Paints.align(SceneAccess.align(title.get(0))))));
        }
        plan.content.add(target -> SceneShapes.figure(target, drawn, area));
        return plan;
    }

    /** Takes the texts of the figure's own title out of a node, if they are plain enough to be written again. */
    private static Node withoutTitle(Node node, List<TextNode> title, boolean outermost) {
        if (!(node instanceof GroupNode group) || !title.isEmpty()) {
            return node;
        }
        if (group.role() == Role.HEADING
                && group.name().equals("title")
                && group.children().stream()
                        .allMatch(child -> child instanceof TextNode text
                                && text.link().isEmpty()
                                && !TextDirection.hasRightToLeft(text.text()))) {
            title.addAll(group.find(TextNode.class));
            return SceneAccess.holding(group, List.of());
        }
        return outermost
                ? SceneAccess.holding(
                        group,
                        group.children().stream()
                                .map(child -> withoutTitle(child, title, false))
                                .toList())
                : node;
    }

    private void write(SlidePlan plan, Slide slide, int number) {
        Document document = plan.document;
        Theme theme = job.theme;
        boolean cover = plan.layout == SlideLayout.TITLE;
        boolean opening = cover || plan.layout == SlideLayout.SECTION_HEADER;
        master.marks(slide, documents.size() == 1 ? null : document, cover);
        if (plan.title != null && !plan.title.runs().isEmpty()) {
            Font font = theme.titleFont().size(opening ? SlideMaster.LARGE : SlideMaster.TITLE);
            fitted(
                    slide,
                    plan,
                    "Title",
                    cover ? "type='ctrTitle'" : SlideMaster.TITLE_PLACE,
                    List.of(plan.title),
                    opening ? SlideMaster.COVER_TITLE : master.title,
                    font,
                    cover ? theme.textColor() : Shades.accent(theme));
        }
        if (!cover) {
            plan.content.forEach(content -> content.accept(slide));
            furniture(plan, slide, number);
            return;
        }
        List<Prose> lines = Stream.of(
                        document.subtitle().orElse(theme.font(), theme.mutedColor()),
                        Label.of(document.about().author()))
                .filter(label -> !label.isEmpty())
                .map(job::prose)
                .toList();
        if (!lines.isEmpty()) {
            fitted(
                    slide,
                    plan,
                    "Subtitle",
                    "type='subTitle' idx='1'",
                    lines,
                    SlideMaster.COVER_TEXT,
                    theme.font().size(SlideMaster.TEXT),
                    theme.textColor());
        }
    }

    /** Adds a placeholder whose text has the size of its layout, or less if it would not fit. */
    private void fitted(
            Slide slide,
            SlidePlan plan,
            String name,
            String place,
            List<Prose> paragraphs,
            Rect box,
            Font font,
            Color color) {
        double zoom = font.exactSize() / TextLines.size(paragraphs.get(0));
        while (height(paragraphs, box.width(), zoom) > box.height() - SlideMaster.SPACING * (paragraphs.size() - 1)) {
            zoom *= 0.92;
        }
        SlideText text = new SlideText(slide, plan.document.about().language(), zoom, font, color);
        slide.placeholder(name, place, null, "<a:bodyPr/>" + each(paragraphs, prose -> text.paragraph(prose, "", "")));
    }

    private double height(List<Prose> paragraphs, double width, double zoom) {
        return zoom
                * paragraphs.stream()
                        .mapToDouble(prose -> new TextLines(prose, 0.95 * width / zoom, job.context).height())
                        .sum();
    }

    private void furniture(SlidePlan plan, Slide slide, int number) {
        for (boolean foot : new boolean[] {false, true}) {
            List<String> texts = foot ? plan.document.footer() : plan.document.header();
            List<Double> widths = texts.stream()
                    .map(text -> job.context.width(
                                    PageFields.markup(
                                            text,
                                            plan.document,
                                            words -> words,
                                            field -> field.equals("heading") ? plan.section : "888"),
                                    job.theme.font().size(SlideMaster.SMALL))
                            + 8)
                    .toList();
            Rect strip = foot ? SlideMaster.FOOTER : SlideMaster.HEADER;
            double needed = widths.stream().mapToDouble(width -> width).sum();
            double size = SlideMaster.SMALL * Math.min(1, 0.95 * strip.width() / needed);
            for (int i = 0; i < texts.size(); i++) {
                String text = texts.get(i);
                if (text.isBlank()) {
                    continue;
                }
                Rect box = master.mirrored(
                        strip.strip(i == 0 ? Side.LEFT : Side.RIGHT, strip.width() * widths.get(i) / needed));
                String align = texts.size() == 1 ? "ctr" : (i == 0) == job.context.isRightToLeft() ? "r" : "l";
                String style =
                        "<a:rPr sz='" + Paints.size(size) + "'>" + Paints.fill(job.theme.mutedColor()) + "</a:rPr>";
                Function<String, String> run = words -> tag("a:r", style, tag("a:t", escaped(words)));
                String body = "<a:bodyPr " + SlideText.FLUSH + " anchor='ctr'/><a:p><a:pPr algn='" + align + "'"
                        + when(job.context.isRightToLeft(), " rtl='1'") + "/>"
                        + PageFields.markup(text, plan.document, run, field -> switch (field) {
                            case "page" ->
                                "<a:fld id='{B6F15528-21DE-4FAA-801E-634DDDAF4B2B}' type='slidenum'>" + style
                                        + tag("a:t", "" + number) + "</a:fld>";
                            // PowerPoint has no field for the number of slides.
                            case "pages" -> run.apply("" + plans.size());
                            default -> run.apply(plan.section);
                        })
                        + "</a:p>";
                // A slide has one placeholder for a footer, and one for its number.
                boolean numbers = texts.size() == 1
                        ? text.contains("{page}")
                        : (i == 0)
                                == (texts.get(0).contains("{page}")
                                        && !texts.get(1).contains("{page}"));
                if (foot && (!numbers || text.contains("{page}"))) {
                    slide.placeholder(
                            numbers ? "Slide number" : "Footer",
                            numbers ? SlideMaster.NUMBER_PLACE : SlideMaster.FOOTER_PLACE,
                            box,
                            body);
                } else {
                    slide.text(foot ? "Footer" : "Header", Paints.transform(box, 0) + Paints.RECTANGLE, body);
                }
            }
        }
    }
}
