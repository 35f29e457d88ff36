package dev.pergola.internal;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Objects;

/**
 * A method of an exported type that other packages of the library need, and users do not. Java has no such visibility,
 * so the method is not public, and a class named {@code ...Access} in the internal package beside it calls it by name.
 */
public final class Unexported {
    private final Method method;

    private Unexported(Method method) {
        this.method = method;
    }

    public static Unexported method(Class<?> owner, String name, Class<?>... parameters) {
        try {
            Method method = owner.getDeclaredMethod(name, parameters);
            method.setAccessible(true);
            return new Unexported(method);
        } catch (NoSuchMethodException e) {
            throw new LinkageError(owner.getName() + " has no method " + name + "; was it shrunk or renamed?", e);
        }
    }

    public Object call(Object target, Object... arguments) {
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
