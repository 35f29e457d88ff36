package dev.pergola.web.internal;

import dev.pergola.internal.SharedSecrets;
import dev.pergola.web.WebRenderer;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Lets another renderer make a web renderer with its own fonts, without that being exported. */
public final class WebAccess {
    private static volatile @Nullable WebRendererSecrets webRendererSecrets;

    private WebAccess() {}

    /** The private methods of {@link WebRenderer} that other packages call. */
    public interface WebRendererSecrets {
        WebRenderer edit(WebRenderer renderer, Consumer<WebSettings> change);
    }

    /** Called once, by the static initialiser of {@link WebRenderer}. */
    public static synchronized void installWebRenderer(WebRendererSecrets secrets) {
        webRendererSecrets = SharedSecrets.installOnce(webRendererSecrets, secrets);
    }

    public static WebRenderer edit(WebRenderer renderer, Consumer<WebSettings> change) {
        return Objects.requireNonNull(webRendererSecrets).edit(renderer, change);
    }
}
