package org.lodeline.modeling.ui;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.lodeline.cartography.Viewport;
import org.lodeline.flow.Declaration;
import org.lodeline.workbench.api.Controls;
import org.lodeline.workbench.api.Tool;
import org.lodeline.workbench.api.ViewExtension;
import org.openide.util.lookup.ServiceProvider;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

/** Places the modelling window's body on the map, and draws it there. */
@ServiceProvider(service = ViewExtension.class, position = 400)
public final class ModelTools implements ViewExtension {
    static final String ICON = "org/lodeline/modeling/ui/model.svg";

    private static final Color INK = new Color(0xFF8C00);

    @Override
    public List<Tool> tools() {
        return List.of(new Tool(
                "Place a Model",
                ICON,
                "V",
                "Click where the modelling window's body is.",
                Tool.Gesture.CLICK,
                Declaration.Needs.POSITIONS::isMetBy,
                pointed -> {
                    Controls.show(ModelWindow.ID, false);
                    ((ModelWindow) WindowManager.getDefault().findTopComponent(ModelWindow.ID))
                            .place(pointed.points().easting(0), pointed.points().northing(0));
                }));
    }

    @Override
    public void paintOverlay(Graphics2D graphics, Viewport view) {
        TopComponent.getRegistry().getOpened().stream()
                .filter(window -> window instanceof ModelWindow && window.isShowing())
                .flatMap(window -> ((ModelWindow) window).sketch().stream())
                .forEach(sketch -> {
                    double scale = 1 / view.metresPerPixel();
                    Path2D shape = new Path2D.Double(
                            sketch.outline(), new AffineTransform(scale, 0, 0, -scale, view.x(0), view.y(0)));
                    shape.append(
                            new Rectangle2D.Double(view.x(sketch.easting()) - 3, view.y(sketch.northing()) - 3, 6, 6),
                            false);
                    for (Color colour : List.of(Color.BLACK, INK)) {
                        graphics.setColor(colour);
                        graphics.setStroke(new BasicStroke(colour.equals(INK) ? 2 : 3.6f));
                        graphics.draw(shape);
                    }
                });
    }
}
