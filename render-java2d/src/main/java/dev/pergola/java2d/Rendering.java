package dev.pergola.java2d;

import dev.pergola.Chainable;
import dev.pergola.Warning;
import dev.pergola.internal.Checks;
import dev.pergola.internal.Counts;
import dev.pergola.internal.LocaleData;
import dev.pergola.internal.WarningLog;
import dev.pergola.java2d.internal.OptionalLibrary;
import dev.pergola.java2d.internal.fonts.Fonts;
import dev.pergola.java2d.internal.image.Bitmaps;
import dev.pergola.java2d.internal.image.Devices;
import dev.pergola.java2d.internal.image.JpegEncoder;
import dev.pergola.java2d.internal.pdf.PdfEncoder;
import dev.pergola.java2d.internal.print.PrintedPages;
import dev.pergola.java2d.internal.raster.CrowdRasterizer;
import dev.pergola.java2d.internal.raster.Painting;
import dev.pergola.java2d.internal.raster.WarmUp;
import dev.pergola.java2d.internal.svg.AwtResources;
import dev.pergola.java2d.internal.svg.JFreeShapes;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.report.PaperSize;
import dev.pergola.report.Report;
import dev.pergola.report.ReportPage;
import dev.pergola.report.internal.document.ReportAccess;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Size;
import dev.pergola.scene.internal.Repainting;
import dev.pergola.style.Theme;
import dev.pergola.web.internal.WebSettings;
import dev.pergola.web.internal.svg.SvgOptions;
import dev.pergola.web.internal.svg.SvgWriter;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.print.Pageable;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.ResourceBundle;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The way from figures to scenes and files, by the settings of a {@link ChartRenderer}. */
final class Rendering extends Chainable<Rendering> {
    private static final double PIXELS_PER_INCH = 96;

    static final double PIXELS_PER_MILLIMETER = PIXELS_PER_INCH / 25.4;

    /** A figure that asks for no more height is never cut short; a limit that is too low for it is an error. */
    private static final double ALWAYS_GRANTED = 16_048;

    Size size = Size.ZERO;
    boolean fitsHeight;
    boolean millimeters;
    OptionalDouble scale = OptionalDouble.empty();
    Theme theme = Theme.LIGHT;
    Locale locale = Locale.US;

    @Nullable
    ZoneId zone;

    @Nullable
    ResourceBundle words;

    Fonts fonts = Fonts.BUNDLED;
    OptionalDouble dpi = OptionalDouble.empty();
    int pixelLimit = 50_000_000;
    boolean transparent;
    boolean strict;
    boolean tooltips;

    @Nullable
    Function<Datum, String> tooltipWriter;

    @Nullable
    Duration timeLimit;

    boolean rasterCrowds;
    boolean archival;
    String idPrefix = "pergola";

    Rendering edit(Consumer<Rendering> change) {
        return with(change);
    }

    Scene scene(Figure figure) {
        return layOut(figure, page(figure), scale());
    }

    LayoutContext context() {
        LayoutContext context =
                LayoutContext.of(fonts).theme(theme).locale(locale).scale(scale());
        context = zone == null ? context : context.zone(zone);
        return words == null ? context : context.words(words);
    }

    String tooltip(Datum datum) {
        return tooltipWriter == null ? datum.text() : Objects.requireNonNull(tooltipWriter.apply(datum), "tooltip");
    }

    BufferedImage image(Figure figure) {
        return image(rasterScene(figure, background(), Integer.MAX_VALUE));
    }

    void draw(Figure figure, Graphics2D graphics) {
        Painting.paint(prepare(figure, page(figure), Devices.scale(graphics), background()), graphics, fonts);
    }

    List<ReportPage> pages(Report report) {
        // Pages with no paper have the size of an empty report, whatever paper this one opens on.
        return report.pages(context(), page(Report.create()));
    }

    Pageable pageable(Figure figure) {
        return new PrintedPages(
                paged(List.of(figure)).stream().map(this::vectorScene).toList(), fonts);
    }

    byte[] bytes(List<? extends Figure> figures, Format format) {
        List<Figure> pages = format == Format.PDF ? List.copyOf(figures) : paged(figures);
        if (pages.size() > figures.size()) {
            throw new IllegalArgumentException("There are " + pages.size() + " pages, and " + format
                    + " holds only one; write a PDF, or save each of renderer.pages(report)");
        }
        Checks.within(
                "The number of pages in " + format, pages.size(), 1, format == Format.PDF ? Integer.MAX_VALUE : 1);
        Figure first = pages.get(0);
        return switch (format) {
            case PNG -> {
                Scene scene = rasterScene(first, background(), Integer.MAX_VALUE);
                yield Bitmaps.png(image(scene), dpi(), Painting.pictureDescriptions(scene));
            }
            case JPEG -> {
                Color ground = Color.WHITE.mix(
                        theme.background().opacity(1), theme.background().opacity());
                Scene scene = rasterScene(first, ground, JpegEncoder.LONGEST_SIDE);
                yield JpegEncoder.encode(image(scene), dpi(), Painting.pictureDescriptions(scene));
            }
            case SVG -> {
                Scene scene = vectorScene(first);
                yield weighed(svg(scene), List.of(scene));
            }
            case PDF -> pdf(figures);
        };
    }

    /** Each page is laid out, written and let go before the next. */
    private byte[] pdf(List<? extends Figure> figures) {
        OptionalLibrary.PDF.require();
        PdfEncoder pdf = new PdfEncoder(fonts, archival);
        List<Scene> crowded = List.of();
        for (Figure figure : figures) {
            var about = ReportAccess.document(figure instanceof Report ? figure : Report.create(), context())
                    .about();
            if (!(figure instanceof ReportPage)) {
                pdf.restart();
            }
            for (Figure page : paged(List.of(figure))) {
                Scene scene = vectorScene(page);
                pdf.add(scene, page instanceof ReportPage own ? own.bookmarks() : List.of(), about);
                crowded = crowded.isEmpty() && CrowdRasterizer.holdsCrowd(scene.root()) ? List.of(scene) : crowded;
            }
        }
        return weighed(pdf.finish(warnings -> WarningLog.log(passed(warnings))), crowded);
    }

    private byte[] svg(Scene scene) {
        SvgOptions options =
                new SvgOptions(new AwtResources(fonts), idPrefix).tooltips(tooltips ? this::tooltip : null);
        options = rasterCrowds ? options.imagesPast(0) : options;
        options = millimeters && scene.size().equals(size) ? options.inMillimeters() : options;
        options = OptionalLibrary.SVG.isPresent() ? options.shapesBy(JFreeShapes.of(scene.size())) : options;
        return SvgWriter.write(scene, options).getBytes(StandardCharsets.UTF_8);
    }

    /** Gives a web renderer's settings these ones. */
    void lendTo(WebSettings web) {
        web.resources = new AwtResources(fonts);
        web.context = context();
        web.size = size;
        web.fitsHeight = fitsHeight;
        web.millimeters = millimeters;
        web.transparent = transparent;
        web.strict = strict;
        web.timeLimit = timeLimit;
        web.titlesMarks = tooltips;
        web.tooltipWriter = tooltipWriter;
        web.idPrefix = idPrefix;
        web.finish = this::withCrowdsAsImages;
    }

    private List<Figure> paged(List<? extends Figure> figures) {
        List<Figure> pages = new ArrayList<>();
        for (Figure figure : figures) {
            pages.addAll(figure instanceof Report report ? pages(report) : List.of(figure));
        }
        return pages;
    }

    private Scene rasterScene(Figure figure, Color background, int longestSide) {
        Size page = page(figure, longestSide);
        int width = pixels(page.width());
        int height = pixels(page.height());
        Checks.within("The longer side of a JPEG", Math.max(width, height), 1, longestSide);
        if ((long) width * height > pixelLimit) {
            throw new IllegalArgumentException("An image of " + width + " x " + height + " pixels is over the limit of "
                    + Counts.of(pixelLimit, "pixel") + "; lower the size or scale, or raise pixelLimit");
        }
        return WarmUp.during(() -> prepare(figure, page, scale(), background));
    }

    private BufferedImage image(Scene scene) {
        return Painting.image(
                scene, pixels(scene.size().width()), pixels(scene.size().height()), fonts);
    }

    /** Returns a vector file, having logged advice if it is needlessly large. */
    private byte[] weighed(byte[] file, List<Scene> pages) {
        if (!rasterCrowds) {
            WarningLog.log(CrowdRasterizer.advice(file.length, pages));
        }
        return file;
    }

    private int pixels(double length) {
        return (int) Math.max(1, Math.rint(length * scale()));
    }

    /** With a size in millimetres, the scale and the resolution are one setting. */
    private double scale() {
        if (!millimeters || dpi.isEmpty()) {
            return scale.orElse(1);
        }
        double needed = dpi.getAsDouble() / PIXELS_PER_INCH;
        if (Math.abs(scale.orElse(needed) - needed) > 1e-6) {
            throw new IllegalStateException("With a size in millimetres, dpi(" + dpi.getAsDouble()
                    + ") means a scale of " + needed + ", not " + scale.getAsDouble() + "; set only one of them");
        }
        return needed;
    }

    private double dpi() {
        return dpi.orElse(PIXELS_PER_INCH * scale());
    }

    private Color background() {
        return transparent ? Color.TRANSPARENT : theme.background();
    }

    private Scene vectorScene(Figure figure) {
        return withCrowdsAsImages(prepare(figure, page(figure), Devices.VECTOR_SCALE, background()));
    }

    private Scene withCrowdsAsImages(Scene scene) {
        return rasterCrowds
                ? Repainting.of(
                        scene,
                        scene.background(),
                        CrowdRasterizer.asImages(scene, fonts, Math.max(scale(), Devices.VECTOR_SCALE)))
                : scene;
    }

    /** Returns the scene to paint, having logged its warnings. */
    private Scene prepare(Figure figure, Size page, double deviceScale, Color background) {
        Scene scene = layOut(figure, page, Math.max(scale(), deviceScale));
        WarningLog.log(scene.warnings());
        return Repainting.of(scene, background, scene.root().children());
    }

    Size page(Figure figure) {
        return page(figure, Integer.MAX_VALUE);
    }

    /** A page that fits its figure stops at the pixel limit, and at the longest side of an image in its format. */
    private Size page(Figure figure, int longestSide) {
        Objects.requireNonNull(figure, "figure");
        if (figure instanceof ReportPage page) {
            return page.size();
        }
        PaperSize paper = figure instanceof Report
                ? ReportAccess.document(figure, context()).paper()
                : null;
        if (paper != null) {
            return paper.size();
        }
        if (!fitsHeight) {
            return size;
        }
        double mostPixels = Math.min(longestSide, pixelLimit / pixels(size.width()));
        double needed = Math.ceil(context().heightFor(figure, size.width()));
        return new Size(
                size.width(),
                Math.max(1, Math.min(needed, Math.max(ALWAYS_GRANTED, Math.floor(mostPixels / scale())))));
    }

    Scene layOut(Figure figure, Size page, double detail) {
        Scene scene = context().scale(detail).layOut(figure, page);
        List<Warning> warnings = new ArrayList<>(scene.warnings());
        warnings.addAll(fonts.missingFamilies(scene));
        warnings.addAll(LocaleData.warnings(locale));
        return scene.warnings(passed(warnings));
    }

    /** Returns the warnings, unless a strict renderer must throw them. */
    private List<Warning> passed(List<Warning> warnings) {
        return strict ? WarningLog.adviceOnly(warnings) : warnings;
    }
}
