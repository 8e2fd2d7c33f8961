package org.lodeline.picking.map;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.lodeline.cartography.Labels;
import org.lodeline.cartography.MapFeature;
import org.lodeline.cartography.MapLayer;
import org.lodeline.cartography.Viewport;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.Polygon;
import org.lodeline.numerics.Bounds;
import org.lodeline.numerics.Track;
import org.lodeline.picking.api.Cautions;
import org.lodeline.picking.api.Figure;
import org.lodeline.picking.api.Label;
import org.lodeline.picking.api.Status;
import org.lodeline.picking.api.Target;
import org.lodeline.picking.api.Vector;
import org.lodeline.picking.list.Places;
import org.lodeline.picking.list.TargetList;

/**
 * Draws targets as numbered circles: green once accepted, and crosses once rejected. A dashed circle has the radius
 * that holds the source 95% of the time, when that is wider than the symbol. A red diamond marks a target that the last
 * search did not find, and a blue triangle one that has changed since its review.
 */
final class TargetPainter implements MapLayer {
    private static final Parameter<Boolean> NO_LABELS = Parameter.toggle("no-labels", "Leave out the targets' IDs.");
    private static final Parameter<Boolean> NO_RADII =
            Parameter.toggle("no-radii", "Leave out the circles that show each target's position error.");
    private static final Parameter<Boolean> NO_REJECTED =
            Parameter.toggle("no-rejected", "Leave out the rejected targets.");
    static final List<Parameter<?>> OPTIONS = List.of(NO_LABELS, NO_RADII, NO_REJECTED);

    private static final double RADIUS_PIXELS = 5;
    private static final double CAUTION_PIXELS = 10;

    /** In a legend, a symbol has less room than on the map. */
    private static final double CAUTION_KEY_PIXELS = 7;

    /** With more targets than this in view they are drawn as small squares, which is quicker and hides less. */
    private static final int MAX_FULL_SYMBOLS = 250;

    /** With fewer square pixels than this to each target, they are drawn as dots. */
    private static final double MIN_AREA_FOR_SQUARES = 200;

    private static final Color HALO = new Color(255, 255, 255, 200);
    private static final Color ACCEPTED = new Color(0x00C853);
    private static final Color LOST = new Color(0xD50000);
    private static final Color CHANGED = new Color(0x0050E0);
    private static final Stroke BOLD = new BasicStroke(2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    private static final Stroke BOLD_HALO = new BasicStroke(4, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    private static final Stroke WIDE = new BasicStroke(2.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    private static final Stroke SOLID = new BasicStroke(1.2f);
    private static final Stroke DASHED =
            new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {4, 3}, 0);

    /** A larger circle is drawn whole, as its dashes would take long. */
    private static final double MAX_DASHED_PIXELS = 2000;

    private final String name;
    private final String list;
    private final List<Target> targets;
    private final Track places;
    private final boolean labelled;
    private final boolean withRadii;

    TargetPainter(String name, TargetList list, Arguments style) {
        this.name = name;
        this.list = list.name();
        targets = Target.listOf(list.targets()).stream()
                .filter(target -> !(style.get(NO_REJECTED) && target.isDismissed()))
                .toList();
        places = Places.track(targets.stream().map(Target::place).toList());
        labelled = !style.get(NO_LABELS);
        withRadii = !style.get(NO_RADII);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Bounds bounds() {
        return places.bounds();
    }

    /** The strongest targets come first, so theirs are the labels that are kept in a crowd. */
    @Override
    public void paint(Graphics2D graphics, Viewport view) {
        Bounds area = view.area();
        List<Target> seen = targets.stream()
                .filter(target -> !target.get(Label.OUTLINE).isEmpty() || isNear(target, area))
                .toList();
        boolean crowded = seen.size() > MAX_FULL_SYMBOLS;
        Labels labels = new Labels(graphics);
        if (crowded) {
            paintCrowd(graphics, view, seen);
        } else {
            seen.forEach(target -> paintWhole(graphics, view, target, labels));
        }
        // A caution shows even in a crowd, and its label goes before all others.
        seen.stream()
                .filter(target -> !target.caution().isEmpty())
                .forEach(target -> paintCaution(graphics, view, target, labels));
        if (labelled && !crowded) {
            for (Target target : seen) {
                Vector place = target.place();
                if (target.caution().isEmpty()) {
                    labels.add(
                            target.id(),
                            view.x(place.east()) + RADIUS_PIXELS + 5,
                            view.y(place.north()) - RADIUS_PIXELS);
                }
            }
        }
    }

    private void paintCaution(Graphics2D graphics, Viewport view, Target target, Labels labels) {
        double x = view.x(target.place().east());
        double y = view.y(target.place().north());
        if (target.hasChangedSinceReview()) {
            bold(graphics, triangle(x, y, CAUTION_PIXELS), CHANGED);
        }
        if (target.isLost()) {
            bold(graphics, diamond(x, y, CAUTION_PIXELS), LOST);
        }
        if (labelled) {
            int width = graphics.getFontMetrics().stringWidth(target.displayName());
            boolean fits = x + CAUTION_PIXELS + width < view.frame().getMaxX();
            labels.add(target.displayName(), fits ? x + CAUTION_PIXELS : x - CAUTION_PIXELS - width, y - RADIUS_PIXELS);
        }
    }

    @Override
    public List<Caution> cautions() {
        List<Caution> cautions = new ArrayList<>();
        if (targets.stream().anyMatch(Target::isLost)) {
            cautions.add(new Caution(
                    Cautions.LOST_MEANING, graphics -> bold(graphics, diamond(0, 0, CAUTION_KEY_PIXELS), LOST)));
        }
        if (targets.stream().anyMatch(Target::hasChangedSinceReview)) {
            cautions.add(new Caution(
                    Cautions.CHANGED_MEANING, graphics -> bold(graphics, triangle(0, 2, CAUTION_KEY_PIXELS), CHANGED)));
        }
        return cautions;
    }

    /** A review that may no longer hold is drawn as none. */
    private static Status shownStatus(Target target) {
        return target.hasChangedSinceReview() ? Status.OPEN : target.status();
    }

    /** Draws squares, which are dots with no halo where they would otherwise hide much of the map. */
    private static void paintCrowd(Graphics2D graphics, Viewport view, List<Target> seen) {
        Bounds area = Places.track(seen.stream().map(Target::place).toList()).bounds();
        double pixelsEach = area.width() * area.height() / Math.pow(view.metresPerPixel(), 2) / seen.size();
        int reach = pixelsEach < MIN_AREA_FOR_SQUARES ? 1 : 2;
        for (Target target : seen) {
            int x = (int) view.x(target.place().east());
            int y = (int) view.y(target.place().north());
            if (reach > 1) {
                graphics.setColor(Color.WHITE);
                graphics.fillRect(x - 3, y - 3, 6, 6);
            }
            graphics.setColor(
                    switch (shownStatus(target)) {
                        case OPEN -> Color.BLACK;
                        case ACCEPTED -> ACCEPTED;
                        case REJECTED -> Color.GRAY;
                    });
            graphics.fillRect(x - reach, y - reach, 2 * reach, 2 * reach);
        }
    }

    private static boolean isNear(Target target, Bounds area) {
        Vector place = target.place();
        double radius = target.get(Figure.POSITION_ERROR);
        return new Bounds(place.east(), place.east(), place.north(), place.north())
                .widened(radius > 0 ? radius : 0)
                .meets(area);
    }

    private void paintWhole(Graphics2D graphics, Viewport view, Target target, Labels labels) {
        double x = view.x(target.place().east());
        double y = view.y(target.place().north());
        if (!target.get(Label.OUTLINE).isEmpty()) {
            Track corners = Polygon.parse(target.get(Label.OUTLINE)).corners();
            Path2D ring = new Path2D.Double();
            ring.moveTo(view.x(corners.easting(0)), view.y(corners.northing(0)));
            for (int i = 1; i < corners.size(); i++) {
                ring.lineTo(view.x(corners.easting(i)), view.y(corners.northing(i)));
            }
            ring.closePath();
            outlined(graphics, ring, SOLID);
        }
        double error = target.get(Figure.POSITION_ERROR) / view.metresPerPixel();
        if (withRadii && error > RADIUS_PIXELS + 1 && !target.isDismissed()) {
            outlined(graphics, circle(x, y, error), error < MAX_DASHED_PIXELS ? DASHED : SOLID);
        }
        if (shownStatus(target) == Status.ACCEPTED) {
            graphics.setColor(ACCEPTED);
            graphics.fill(circle(x, y, RADIUS_PIXELS));
        }
        outlined(graphics, target.isDismissed() ? cross(x, y) : circle(x, y, RADIUS_PIXELS), SOLID);
        for (String marker : target.entries(Label.MARKERS)) {
            Vector place = Places.parse(marker.substring(2));
            outlined(
                    graphics, new Rectangle2D.Double(view.x(place.east()) - 2, view.y(place.north()) - 2, 4, 4), SOLID);
            labels.add(target.id() + ":" + marker.charAt(0), view.x(place.east()) + 5, view.y(place.north()) + 12);
        }
    }

    @Override
    public void paintSymbol(Graphics2D graphics) {
        outlined(graphics, circle(0, 0, RADIUS_PIXELS), SOLID);
    }

    @Override
    public Optional<MapFeature> featureAt(double easting, double northing, double withinMetres) {
        Vector place = new Vector(easting, northing, 0);
        return targets.stream()
                .filter(target -> target.place().horizontalDistanceMetres(place) <= withinMetres)
                .min(Comparator.comparingDouble(target -> target.place().horizontalDistanceMetres(place)))
                .map(target -> TargetMark.of(list, target).feature());
    }

    private static Shape cross(double x, double y) {
        double reach = 0.7 * RADIUS_PIXELS;
        Path2D cross = new Path2D.Double(new Line2D.Double(x - reach, y - reach, x + reach, y + reach));
        cross.append(new Line2D.Double(x - reach, y + reach, x + reach, y - reach), false);
        return cross;
    }

    private static Shape diamond(double x, double y, double reach) {
        Path2D diamond = new Path2D.Double();
        diamond.moveTo(x - reach, y);
        diamond.lineTo(x, y - reach);
        diamond.lineTo(x + reach, y);
        diamond.lineTo(x, y + reach);
        diamond.closePath();
        return diamond;
    }

    private static Shape triangle(double x, double y, double reach) {
        Path2D triangle = new Path2D.Double();
        triangle.moveTo(x, y - 1.3 * reach);
        triangle.lineTo(x + 1.15 * reach, y + 0.7 * reach);
        triangle.lineTo(x - 1.15 * reach, y + 0.7 * reach);
        triangle.closePath();
        return triangle;
    }

    private static void bold(Graphics2D graphics, Shape shape, Color colour) {
        graphics.setColor(HALO);
        graphics.setStroke(BOLD_HALO);
        graphics.draw(shape);
        graphics.setColor(colour);
        graphics.setStroke(BOLD);
        graphics.draw(shape);
    }

    private static Shape circle(double x, double y, double radius) {
        return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    /** Black on a white halo shows on any colour. */
    private static void outlined(Graphics2D graphics, Shape shape, Stroke stroke) {
        graphics.setColor(HALO);
        graphics.setStroke(WIDE);
        graphics.draw(shape);
        graphics.setColor(Color.BLACK);
        graphics.setStroke(stroke);
        graphics.draw(shape);
    }
}
