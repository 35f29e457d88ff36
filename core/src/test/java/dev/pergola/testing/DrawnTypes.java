package dev.pergola.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.layout.Figure;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.platform.commons.support.AnnotationSupport;

/** Fails a case that never drew the type that it names, so that a copied annotation cannot stand in for a case. */
public final class DrawnTypes implements BeforeEachCallback, AfterEachCallback {
    private static final ThreadLocal<Set<Class<?>>> DRAWN = ThreadLocal.withInitial(HashSet::new);

    public static void add(Figure figure) {
        DRAWN.get().add(figure.getClass());
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        DRAWN.remove();
    }

    @Override
    public void afterEach(ExtensionContext context) {
        if (context.getExecutionException().isEmpty()) {
            AnnotationSupport.findAnnotation(context.getElement(), LayoutCase.class)
                    .ifPresent(named -> wasDrawn(named.value()));
            AnnotationSupport.findAnnotation(context.getElement(), TruthCase.class)
                    .ifPresent(named -> wasDrawn(named.value()));
        }
    }

    private static void wasDrawn(Class<?> type) {
        assertTrue(DRAWN.get().contains(type), "The case drew no " + type.getSimpleName());
    }
}
