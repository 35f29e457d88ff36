package dev.pergola.web.internal;

import dev.pergola.Chainable;
import dev.pergola.Warning;
import dev.pergola.internal.LocaleData;
import dev.pergola.internal.WarningLog;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.report.Report;
import dev.pergola.report.ReportPage;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Size;
import dev.pergola.scene.internal.Repainting;
import dev.pergola.style.Theme;
import dev.pergola.web.internal.svg.SvgResources;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The settings of a web renderer, and the layout that follows from them. Only {@link #edit} assigns the fields. */
public final class WebSettings extends Chainable<WebSettings> {
    /** A page that fits its figure's height stops here. */
    private static final double TALLEST = 100_000;

    public SvgResources resources = BundledMetrics.INSTANCE;
    public LayoutContext context = LayoutContext.of(BundledMetrics.INSTANCE);
    public Size size = Size.ZERO;
    public boolean fitsHeight;
    public boolean millimeters;
    public boolean transparent;
    public boolean strict;
    public boolean titlesMarks;
    public @Nullable Function<Datum, String> tooltipWriter;
    public String idPrefix = "pergola";
    public @Nullable Theme dark;
    public @Nullable Duration timeLimit;
    public boolean cssVariables;
    public String nonce = "";
    public @Nullable String assets;

    /** What is done to a scene before it is written, such as making images of its crowds. */
    public UnaryOperator<Scene> finish = UnaryOperator.identity();

    public WebSettings edit(Consumer<WebSettings> change) {
        return with(change);
    }

    /** Returns whether the page has a security policy, which forbids inline styles and may forbid embedded images. */
    public boolean hasPolicy() {
        return !nonce.isEmpty() || assets != null;
    }

    public String tooltip(Datum datum) {
        return tooltipWriter == null ? datum.text() : Objects.requireNonNull(tooltipWriter.apply(datum), "tooltip");
    }

    /** Returns the size at which a figure is laid out. */
    public Size sizeOf(Figure figure) {
        if (Objects.requireNonNull(figure, "figure") instanceof ReportPage page) {
            return page.size();
        }
        if (figure instanceof Report report && report.paper().isPresent()) {
            return report.paper().get().size();
        }
        return fitsHeight
                ? new Size(size.width(), Math.min(TALLEST, Math.ceil(context.heightFor(figure, size.width()))))
                : size;
    }

    /** Lays a figure out in a theme, keeping the detail of a scale. */
    public Scene layOut(Figure figure, Size page, Theme theme, double detail) {
        Scene scene = context.theme(theme).scale(detail).layOut(figure, page);
        List<Warning> warnings = new ArrayList<>(scene.warnings());
        warnings.addAll(resources.warnings(scene));
        warnings.addAll(LocaleData.warnings(context.locale()));
        return scene.warnings(warnings);
    }

    /** Logs warnings, or throws if the renderer is strict and they are more than advice. */
    public void report(List<Warning> warnings) {
        WarningLog.log(strict ? WarningLog.adviceOnly(warnings) : warnings);
    }

    /** Returns a scene as it is to be painted. */
    public Scene painted(Scene scene) {
        return finish.apply(
                transparent
                        ? Repainting.of(scene, Color.TRANSPARENT, scene.root().children())
                        : scene);
    }
}
