package dev.pergola.internal;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A method of an exported type that other packages of the library need, and users do not. Java has no such visibility,
 * so the method is not public, and a class named {@code ...Access} in the internal package beside it calls it by name.
 */
public final class Unexported {
    private final Class<?> owner;
    private final String name;
    private final Class<?>[] parameters;

    /** Found at the first call, since the search loads every type that any of the owner's methods names. */
    private volatile @Nullable Method found;

    private Unexported(Class<?> owner, String name, Class<?>[] parameters) {
        this.owner = owner;
        this.name = name;
        this.parameters = parameters;
    }

    public static Unexported method(Class<?> owner, String name, Class<?>... parameters) {
        return new Unexported(owner, name, parameters);
    }

    private Method find() {
        Method method = found;
        if (method == null) {
            try {
                method = owner.getDeclaredMethod(name, parameters);
            } catch (NoSuchMethodException e) {
                throw new LinkageError(owner.getName() + " has no method " + name + "; was it shrunk or renamed?", e);
            }
            method.setAccessible(true);
            found = method;
        }
        return method;
    }

    public Object call(Object target, Object... arguments) {
        Method method = find();
        try {
            return Objects.requireNonNull(method.invoke(target, arguments));
        } catch (IllegalAccessException e) {
            throw new LinkageError(method.toString(), e);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) Objects.requireNonNull(e.getCause());
        }
    }
}
