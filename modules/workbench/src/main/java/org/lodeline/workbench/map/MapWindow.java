package org.lodeline.workbench.map;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Point;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.prefs.Preferences;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JToggleButton;
import org.lodeline.cartography.ColourScale;
import org.lodeline.cartography.MapFeature;
import org.lodeline.cartography.MapLayer;
import org.lodeline.cartography.Scene;
import org.lodeline.flow.ImportOperation;
import org.lodeline.geodesy.Crs;
import org.lodeline.workbench.actions.FileDrop;
import org.lodeline.workbench.api.Controls;
import org.lodeline.workbench.api.FlowLine;
import org.lodeline.workbench.api.Focus;
import org.lodeline.workbench.api.OpenSurvey;
import org.lodeline.workbench.api.ViewWindow;
import org.lodeline.workbench.support.Readouts;
import org.lodeline.workbench.support.WindowIds;
import org.lodeline.workbench.tools.ToolControls;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.util.NbPreferences;
import org.openide.windows.TopComponent;

/** The map, or several side by side. */
@TopComponent.Description(
        preferredID = WindowIds.MAP,
        iconBase = "org/lodeline/workbench/icons/map.svg",
        persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "editor", openAtStartup = true, position = 100)
@ActionID(category = "Window", id = "org.lodeline.workbench.SurveyMap")
@ActionReferences({
    @ActionReference(path = "Menu/Window", position = 20),
    @ActionReference(path = "Toolbars/Survey", position = 1100),
    @ActionReference(path = "Shortcuts", name = "D-2")
})
@TopComponent.OpenActionRegistration(displayName = "&Map", preferredID = WindowIds.MAP)
public final class MapWindow extends ViewWindow {
    private static final String GRID_LINES = "grid lines";

    /** The share of the survey's size that is shown around a feature at first. */
    private static final double CLOSE_SHARE = 0.25;

    private static final double MAX_CLOSE_METRES = 150;

    private final transient MapModel model = MapModel.get();
    private final transient MapOverlay overlay = new MapOverlay();
    private final MapCanvas canvas = new MapCanvas(overlay);
    private final JLabel readout = Controls.label("readout");
    private final transient MapGestures gestures = new MapGestures(canvas, overlay, this::showPlace, this::showMenu);
    private final transient ToolControls tools =
            new ToolControls(canvas, tool -> true, gestures::actAtPointer, WindowIds.PROFILE);
    private transient Optional<Path> shownPath = Optional.empty();
    private transient Optional<String> shownCrs = Optional.empty();
    private transient Optional<Crs> crs = Optional.empty();

    public MapWindow() {
        super("Map");
        Preferences preferences = NbPreferences.forModule(MapWindow.class);
        JToggleButton gridLines =
                Controls.toggle("Grid Lines", "graticule", "at the labelled eastings and northings", () -> {
                    preferences.putBoolean(GRID_LINES, !preferences.getBoolean(GRID_LINES, false));
                    canvas.setGridLines(preferences.getBoolean(GRID_LINES, false));
                });
        gridLines.setSelected(preferences.getBoolean(GRID_LINES, false));
        canvas.setGridLines(gridLines.isSelected());
        toolbar().add(tools.buttons());
        toolbar().addSeparator();
        toolbar()
                .add(Controls.button(
                        "Zoom In", "zoom-in", "or scroll, or press +", () -> canvas.zoom(MapGestures.BUTTON_ZOOM)));
        toolbar()
                .add(Controls.button(
                        "Zoom Out",
                        "zoom-out",
                        "or scroll, or press -",
                        () -> canvas.zoom(1 / MapGestures.BUTTON_ZOOM)));
        toolbar().add(Controls.button("Show All", "fit", "or press Home", canvas::fit));
        toolbar().addSeparator();
        toolbar().add(gridLines);
        JButton compare = Controls.button("Compare", "compare", "put maps side by side", () -> {});
        compare.setText("Compare");
        compare.addActionListener(event -> Comparisons.menu(model).show(compare, 0, compare.getHeight()));
        toolbar().add(compare);
        readout.setBorder(BorderFactory.createEmptyBorder(2, 8, 2, 8));
        JPanel view = new JPanel(new BorderLayout());
        view.add(canvas, BorderLayout.CENTER);
        view.add(readout, BorderLayout.SOUTH);
        setView(view);
        gestures.install();
        setTransferHandler(new FileDrop());
        model.addListener(this::showModel);
    }

    @Override
    protected void refresh() {
        Optional<String> code = openSurvey().map(open -> open.survey().setup().crs());
        crs = crs.filter(system -> code.equals(Optional.of(system.code())));
        load(() -> code.map(Crs::of), loaded -> crs = loaded);
        showModel();
    }

    private void showModel() {
        Optional<String> code = model.survey().map(open -> open.survey().setup().crs());
        if (!model.survey().map(OpenSurvey::path).equals(shownPath) || !code.equals(shownCrs)) {
            shownCrs = code;
            shownPath = model.survey().map(OpenSurvey::path);
            canvas.fit();
        }
        if (model.rows(model.active()).isEmpty()) {
            showHint(
                    "Nothing has a position yet. Import files, or drop them here.", FlowLine.of(new ImportOperation()));
            return;
        }
        showView();
        setStatus(
                model.status().isEmpty()
                        ? model.scene(0).map(Scene::coordinates).orElse("")
                        : model.status());
        canvas.redraw();
    }

    @Override
    protected void selectionChanged() {
        canvas.redraw();
    }

    @Override
    protected void focusChanged(Focus.Change change) {
        switch (change) {
            case LINE -> canvas.redraw();
            case CENTRE ->
                Focus.get()
                        .feature()
                        .ifPresent(feature -> canvas.centreOn(
                                feature.easting(),
                                feature.northing(),
                                Math.min(
                                        MAX_CLOSE_METRES,
                                        CLOSE_SHARE * canvas.dataBounds().diagonal() + 1)));
            default -> canvas.repaint();
        }
    }

    @Override
    protected void componentActivated() {
        canvas.requestFocusInWindow();
    }

    @Override
    protected Dimension pictureSize() {
        return canvas.sheetSize();
    }

    @Override
    protected void paintPicture(Graphics2D graphics) {
        canvas.paintSheets(graphics);
    }

    private void showMenu(Point pixel) {
        JPopupMenu menu = new JPopupMenu();
        tools.offer(menu);
        menu.add("Show All").addActionListener(event -> canvas.fit());
        menu.add("Save Picture...").addActionListener(event -> savePicture());
        menu.show(canvas, pixel.x, pixel.y);
    }

    private void showPlace() {
        readout.setText(" ");
        overlay.pointer.ifPresent(place -> {
            List<String> parts = new ArrayList<>(
                    List.of(String.format(Locale.ROOT, "E %.2f m   N %.2f m", place.getX(), place.getY())));
            for (MapLayer layer :
                    model.scene(overlay.pointerMap).map(Scene::layers).orElse(List.of())) {
                double value = layer.valueAt(place.getX(), place.getY());
                if (Double.isFinite(value)) {
                    parts.add(layer.name() + " " + Readouts.value(value) + " "
                            + layer.colourScale().map(ColourScale::unit).orElse(""));
                }
            }
            gestures.featureAtPointer()
                    .map(MapFeature::text)
                    .or(() -> Focus.get()
                            .cursor()
                            .map(reading -> "line " + reading.line() + ", reading " + (reading.row() + 1)))
                    .ifPresent(parts::add);
            crs.map(system -> system.unproject(new double[] {place.getX()}, new double[] {place.getY()}))
                    .filter(degrees -> Double.isFinite(degrees.x()[0]))
                    .ifPresent(degrees -> parts.add(
                            String.format(Locale.ROOT, "lat %.6f°  lon %.6f°", degrees.y()[0], degrees.x()[0])));
            readout.setText(String.join("    ", parts));
        });
    }
}
