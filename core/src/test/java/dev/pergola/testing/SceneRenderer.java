package dev.pergola.testing;

import dev.pergola.Warning;
import dev.pergola.WarningException;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.report.Report;
import dev.pergola.report.ReportPage;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Size;
import dev.pergola.style.Theme;
import dev.pergola.web.internal.BundledMetrics;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;

/** Stands in for {@code ChartRenderer} as far as the scene. {@code SceneRendererTest} shows that the two agree. */
public final class SceneRenderer {
    private final LayoutContext context;
    private final Size size;
    private final boolean fitsHeight;
    private final boolean strict;

    private SceneRenderer(LayoutContext context, Size size, boolean fitsHeight, boolean strict) {
        this.context = context;
        this.size = size;
        this.fitsHeight = fitsHeight;
        this.strict = strict;
    }

    public static SceneRenderer of(int width, int height) {
        LayoutContext context =
                LayoutContext.of(BundledMetrics.INSTANCE).theme(Theme.LIGHT).locale(Locale.US);
        return new SceneRenderer(context, new Size(width, height), false, false);
    }

    /** Returns one that gives each figure the height that it asks for. */
    public static SceneRenderer ofWidth(int width) {
        return new SceneRenderer(of(width, 1).context, new Size(width, 1), true, false);
    }

    public SceneRenderer size(int width, int height) {
        return new SceneRenderer(context, new Size(width, height), false, strict);
    }

    public SceneRenderer theme(Theme theme) {
        return new SceneRenderer(context.theme(theme), size, fitsHeight, strict);
    }

    public SceneRenderer locale(Locale locale) {
        return new SceneRenderer(context.locale(locale), size, fitsHeight, strict);
    }

    public SceneRenderer words(ResourceBundle words) {
        return new SceneRenderer(context.words(words), size, fitsHeight, strict);
    }

    /** Returns one that throws on any warning but advice. */
    public SceneRenderer strict() {
        return new SceneRenderer(context, size, fitsHeight, true);
    }

    public LayoutContext context() {
        return context;
    }

    public Scene scene(Figure figure) {
        Scene scene = context.layOut(figure, page(figure));
        List<Warning> serious =
                scene.warnings().stream().filter(warning -> !warning.isAdvice()).toList();
        if (strict && !serious.isEmpty()) {
            throw new WarningException(serious);
        }
        return scene;
    }

    public List<ReportPage> pages(Report report) {
        return report.pages(context, page(report));
    }

    private Size page(Figure figure) {
        if (figure instanceof ReportPage page) {
            return page.size();
        }
        if (figure instanceof Report report && report.paper().isPresent()) {
            return report.paper().get().size();
        }
        return fitsHeight
                ? new Size(size.width(), Math.max(1, Math.ceil(context.heightFor(figure, size.width()))))
                : size;
    }
}
