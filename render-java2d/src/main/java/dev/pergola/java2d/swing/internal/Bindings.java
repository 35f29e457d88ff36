package dev.pergola.java2d.swing.internal;

import java.awt.event.ActionEvent;
import java.util.function.BooleanSupplier;
import javax.swing.AbstractAction;
import javax.swing.Action;
import javax.swing.JComponent;
import javax.swing.KeyStroke;

/** Puts actions and their keys in a component's action and input maps, where an application can change them. */
public final class Bindings {
    private Bindings() {}

    /** Binds an action that is always enabled. Keys are written as {@link KeyStroke#getKeyStroke(String)} reads them. */
    public static void bind(JComponent component, String name, Runnable command, String... keys) {
        bind(component, name, command, () -> true, keys);
    }

    /** Binds an action. While it is not enabled, its keys go on to the component's ancestors. */
    @SuppressWarnings("serial")
    public static void bind(
            JComponent component, String name, Runnable command, BooleanSupplier applies, String... keys) {
        Action action = new AbstractAction(name) {
            @Override
            public boolean isEnabled() {
                return super.isEnabled() && component.isEnabled() && applies.getAsBoolean();
            }

            @Override
            public void actionPerformed(ActionEvent event) {
                command.run();
            }
        };
        component.getActionMap().put(name, action);
        for (String key : keys) {
            component.getInputMap().put(KeyStroke.getKeyStroke(key), name);
        }
    }
}
