package dev.pergola.internal;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Lets the library call package-private methods of an exported type from other packages, as the JDK's class of this
 * name does. An internal class named {@code ...Access} declares an interface for each such type, its owner. The owner
 * implements the interface and installs it in a volatile field of the access class.
 *
 * <ul>
 *   <li>Every method takes an instance of the owner, so the owner's static initialiser has run before any call.
 *   <li>The owner installs first of all, since its own constants may be instances.
 *   <li>An access class has no static initialiser, and calls no other class of the library but this while it holds its
 *       lock. So threads that initialise different owners cannot deadlock on it.
 *   <li>The implementation is an anonymous class, since linking a lambda would slow a JVM's first chart.
 * </ul>
 */
public final class SharedSecrets {
    private SharedSecrets() {}

    /** Returns the implementation to install, or throws if there is one already. */
    public static <T> T installOnce(@Nullable T installed, T offered) {
        if (installed != null) {
            throw new IllegalStateException(installed.getClass().getName() + " is already installed");
        }
        return Objects.requireNonNull(offered, "offered");
    }
}
