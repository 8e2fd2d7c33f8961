package org.lodeline.workbench.windows;

import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.KeyStroke;
import org.lodeline.cartography.MapPainter;
import org.lodeline.cartography.Scene;
import org.lodeline.cartography.Viewport;
import org.lodeline.numerics.Bounds;

/** Draws a scene, and lets the mouse and keys move over it. */
final class MapCanvas extends JComponent {
    private static final double ZOOM_STEP = 1.25;
    private static final int PAN_STEP_PIXELS = 60;

    private Optional<Scene> scene = Optional.empty();

    /** Nothing while the view fits the whole scene, and so follows the window's size. */
    private Optional<Viewport> chosenView = Optional.empty();

    MapCanvas() {
        setName("map");
        setFocusable(true);
        MouseAdapter mouse = new MouseAdapter() {
            private Point last = new Point();

            @Override
            public void mousePressed(MouseEvent event) {
                last = event.getPoint();
                requestFocusInWindow();
            }

            @Override
            public void mouseDragged(MouseEvent event) {
                setView(view().panned(event.getX() - last.x, event.getY() - last.y));
                last = event.getPoint();
            }

            @Override
            public void mouseWheelMoved(MouseWheelEvent event) {
                setView(view().zoomed(
                                Math.pow(ZOOM_STEP, -event.getPreciseWheelRotation()), event.getX(), event.getY()));
            }
        };
        addMouseListener(mouse);
        addMouseMotionListener(mouse);
        addMouseWheelListener(mouse);
        onKey(KeyStroke.getKeyStroke('+'), () -> zoom(1));
        onKey(KeyStroke.getKeyStroke('-'), () -> zoom(-1));
        onKey(KeyStroke.getKeyStroke("HOME"), this::fit);
        onKey(KeyStroke.getKeyStroke("LEFT"), () -> setView(view().panned(PAN_STEP_PIXELS, 0)));
        onKey(KeyStroke.getKeyStroke("RIGHT"), () -> setView(view().panned(-PAN_STEP_PIXELS, 0)));
        onKey(KeyStroke.getKeyStroke("UP"), () -> setView(view().panned(0, PAN_STEP_PIXELS)));
        onKey(KeyStroke.getKeyStroke("DOWN"), () -> setView(view().panned(0, -PAN_STEP_PIXELS)));
    }

    /** Shows a scene in the present view. */
    void setScene(Optional<Scene> newScene) {
        scene = newScene;
        repaint();
    }

    /** Zooms in about the centre by some steps, or out if they are negative. */
    void zoom(int steps) {
        Rectangle frame = view().frame();
        setView(view().zoomed(Math.pow(ZOOM_STEP, 2.0 * steps), frame.getCenterX(), frame.getCenterY()));
    }

    void fit() {
        chosenView = Optional.empty();
        repaint();
    }

    Viewport view() {
        Rectangle frame = MapPainter.frameOf(getSize());
        return chosenView
                .map(view -> view.in(frame))
                .orElseGet(() -> Viewport.fitting(scene.map(Scene::bounds).orElse(Bounds.EMPTY), frame));
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        if (scene.isPresent()) {
            MapPainter.paint((Graphics2D) graphics, getSize(), scene.get(), view());
        }
    }

    private void setView(Viewport view) {
        chosenView = Optional.of(view);
        repaint();
    }

    private void onKey(KeyStroke key, Runnable action) {
        registerKeyboardAction(event -> action.run(), key, WHEN_FOCUSED);
    }
}
