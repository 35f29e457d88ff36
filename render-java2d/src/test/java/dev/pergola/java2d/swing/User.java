package dev.pergola.java2d.swing;

import java.awt.Graphics2D;
import java.awt.KeyboardFocusManager;
import java.awt.datatransfer.Clipboard;
import java.awt.datatransfer.Transferable;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.image.BufferedImage;
import javax.swing.JComponent;
import javax.swing.KeyStroke;
import javax.swing.TransferHandler;

/** Sends a component the events that a mouse and a keyboard would, and looks at it, without a display. */
record User(JComponent component) {
    static final long WHEN = 1_700_000_000_000L;

    void move(int x, int y) {
        mouse(MouseEvent.MOUSE_MOVED, x, y, 0, 0);
    }

    void click(int x, int y) {
        click(x, y, 0, 1);
    }

    void click(int x, int y, int modifiers, int count) {
        mouse(MouseEvent.MOUSE_PRESSED, x, y, modifiers | InputEvent.BUTTON1_DOWN_MASK, count);
        mouse(MouseEvent.MOUSE_RELEASED, x, y, modifiers, count);
        mouse(MouseEvent.MOUSE_CLICKED, x, y, modifiers, count);
    }

    void startDrag(int x, int y, int toX, int toY, int modifiers) {
        mouse(MouseEvent.MOUSE_PRESSED, x, y, modifiers | InputEvent.BUTTON1_DOWN_MASK, 1);
        mouse(MouseEvent.MOUSE_DRAGGED, toX, toY, modifiers | InputEvent.BUTTON1_DOWN_MASK, 0);
    }

    void drag(int x, int y, int toX, int toY, int modifiers) {
        startDrag(x, y, toX, toY, modifiers);
        mouse(MouseEvent.MOUSE_RELEASED, toX, toY, modifiers, 1);
    }

    void mouse(int id, int x, int y, int modifiers, int count) {
        int button = count == 0 ? MouseEvent.NOBUTTON : MouseEvent.BUTTON1;
        component.dispatchEvent(new MouseEvent(component, id, WHEN, modifiers, x, y, x, y, count, false, button));
    }

    void rightClick(int x, int y) {
        component.dispatchEvent(new MouseEvent(
                component,
                MouseEvent.MOUSE_PRESSED,
                WHEN,
                InputEvent.BUTTON3_DOWN_MASK,
                x,
                y,
                x,
                y,
                1,
                true,
                MouseEvent.BUTTON3));
    }

    void wheel(int x, int y, int notches) {
        component.dispatchEvent(new MouseWheelEvent(
                component,
                MouseEvent.MOUSE_WHEEL,
                WHEN,
                0,
                x,
                y,
                0,
                false,
                MouseWheelEvent.WHEEL_UNIT_SCROLL,
                3,
                notches));
    }

    /** Returns whether the component took the last key. */
    boolean press(String... keys) {
        boolean taken = false;
        for (String key : keys) {
            KeyStroke stroke = KeyStroke.getKeyStroke(key);
            KeyEvent event = new KeyEvent(
                    component,
                    stroke.getKeyEventType(),
                    WHEN,
                    stroke.getModifiers(),
                    stroke.getKeyCode(),
                    stroke.getKeyChar());
            KeyboardFocusManager.getCurrentKeyboardFocusManager().redispatchEvent(component, event);
            taken = event.isConsumed();
        }
        return taken;
    }

    String tooltip(int x, int y) {
        return component.getToolTipText(new MouseEvent(component, MouseEvent.MOUSE_MOVED, WHEN, 0, x, y, 0, false));
    }

    Transferable copy() {
        Clipboard clipboard = new Clipboard("test");
        component.getTransferHandler().exportToClipboard(component, clipboard, TransferHandler.COPY);
        return clipboard.getContents(null);
    }

    BufferedImage look(double scale) {
        BufferedImage image = new BufferedImage(
                (int) (component.getWidth() * scale),
                (int) (component.getHeight() * scale),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(scale, scale);
        component.paint(graphics);
        graphics.dispose();
        return image;
    }

    static int[] pixels(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }
}
