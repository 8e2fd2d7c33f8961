package org.lodeline.workbench.windows;

import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JToolBar;
import org.lodeline.cartography.ColourScale;
import org.lodeline.cartography.MapLayer;
import org.lodeline.cartography.Scene;
import org.lodeline.cartography.TrackLayer;
import org.lodeline.cartography.Viewport;
import org.lodeline.survey.Branch;
import org.lodeline.survey.Entry;
import org.lodeline.survey.GridResult;
import org.lodeline.survey.Line;
import org.lodeline.survey.Numbers;
import org.lodeline.workbench.SurveyTree;
import org.lodeline.workbench.Texts;
import org.lodeline.workbench.api.OpenSurvey;
import org.lodeline.workbench.api.SurveyWindow;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.windows.TopComponent;

/** The map. It shows the grid that was selected last, and marks the selected lines. */
@TopComponent.Description(preferredID = "SurveyMap", persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "editor", openAtStartup = true, position = 100)
@ActionID(category = "Window", id = "org.lodeline.workbench.SurveyMap")
@ActionReferences({
    @ActionReference(path = "Menu/Window", position = 20),
    @ActionReference(path = "Shortcuts", name = "D-2")
})
@TopComponent.OpenActionRegistration(displayName = "&Map", preferredID = "SurveyMap")
public final class MapWindow extends SurveyWindow {
    private static final int CLICK_PIXELS = 6;

    private final MapCanvas canvas = new MapCanvas();
    private final JPanel switches = new JPanel(new FlowLayout(FlowLayout.LEADING, 4, 0));
    private final JLabel readout = new JLabel(" ");
    private final HintPane pane;
    private final Set<String> hiddenLayers = new HashSet<>();
    private Optional<Scene> scene = Optional.empty();
    private Optional<String> gridName = Optional.empty();
    private Optional<Path> shownPath = Optional.empty();

    public MapWindow() {
        super("Map");
        JToolBar tools = new JToolBar();
        tools.setFloatable(false);
        tools.add(button("Zoom in", "Or turn the wheel, or press +", () -> canvas.zoom(1)));
        tools.add(button("Zoom out", "Or turn the wheel, or press -", () -> canvas.zoom(-1)));
        tools.add(button("Fit", "Show everything (Home)", canvas::fit));
        tools.addSeparator();
        switches.setOpaque(false);
        tools.add(switches);
        readout.setName("readout");
        readout.setBorder(BorderFactory.createEmptyBorder(2, 8, 2, 8));
        JPanel view = new JPanel(new BorderLayout());
        view.add(tools, BorderLayout.NORTH);
        view.add(canvas, BorderLayout.CENTER);
        view.add(readout, BorderLayout.SOUTH);
        pane = new HintPane(view);
        add(pane, BorderLayout.CENTER);
        MouseAdapter mouse = new MouseAdapter() {
            @Override
            public void mouseMoved(MouseEvent event) {
                showPlace(event.getPoint());
            }

            @Override
            public void mouseClicked(MouseEvent event) {
                selectLineAt(event.getPoint());
            }
        };
        canvas.addMouseListener(mouse);
        canvas.addMouseMotionListener(mouse);
    }

    private static JButton button(String label, String tip, Runnable action) {
        JButton button = new JButton(label);
        button.setToolTipText(tip);
        button.setFocusable(false);
        button.addActionListener(event -> action.run());
        return button;
    }

    @Override
    protected void surveyChanged() {
        Optional<OpenSurvey> open = openSurvey();
        if (!open.map(OpenSurvey::path).equals(shownPath)) {
            shownPath = open.map(OpenSurvey::path);
            gridName = Optional.empty();
            pane.showHint("Reading the survey...");
            canvas.fit();
        }
        Optional<String> grid = gridName.filter(name ->
                open.flatMap(now -> now.survey().find(GridResult.TYPE, name)).isPresent());
        load(() -> open.map(now -> Scene.of(now.survey(), grid)), this::show);
    }

    @Override
    protected void selectionChanged() {
        Optional<String> selected = firstSelected(GridResult.TYPE);
        if (selected.isPresent() && !selected.equals(gridName)) {
            gridName = selected;
            surveyChanged();
        }
        redraw();
    }

    private void show(Optional<Scene> loaded) {
        scene = loaded;
        readout.setText(" ");
        switches.removeAll();
        for (MapLayer layer : layers()) {
            JCheckBox box = new JCheckBox(Texts.inert(layer.name()), !hiddenLayers.contains(layer.name()));
            box.setFocusable(false);
            box.addActionListener(event -> {
                if (!hiddenLayers.remove(layer.name())) {
                    hiddenLayers.add(layer.name());
                }
                redraw();
            });
            switches.add(box);
        }
        switches.revalidate();
        switches.repaint();
        redraw();
        if (loaded.isEmpty()) {
            pane.showHint("Begin with File > Process Files, or open a survey.");
        } else if (loaded.get().bounds().isEmpty()) {
            pane.showHint("Nothing has a position yet. Add data with File > Import Files.");
        } else {
            pane.showView();
        }
    }

    private void redraw() {
        List<String> lines = selection().stream()
                .filter(entry -> entry.is(Line.TYPE))
                .map(Entry::name)
                .toList();
        Stream<MapLayer> shown = layers().stream().filter(layer -> !hiddenLayers.contains(layer.name()));
        Stream<MapLayer> highlight =
                tracks().filter(any -> !lines.isEmpty()).<MapLayer>map(tracks -> tracks.highlighting(lines)).stream();
        List<MapLayer> layers = Stream.concat(shown, highlight).toList();
        canvas.setScene(scene.map(whole -> whole.withLayers(layers)));
    }

    private List<MapLayer> layers() {
        return scene.map(Scene::layers).orElse(List.of());
    }

    private Optional<TrackLayer> tracks() {
        return layers().stream()
                .filter(TrackLayer.class::isInstance)
                .map(TrackLayer.class::cast)
                .findFirst();
    }

    private void showPlace(Point point) {
        double easting = canvas.view().easting(point.x);
        double northing = canvas.view().northing(point.y);
        StringBuilder text = new StringBuilder(String.format(Locale.ROOT, "E %.2f m   N %.2f m", easting, northing));
        for (MapLayer layer : layers()) {
            double value = layer.valueAt(easting, northing);
            if (Double.isFinite(value)) {
                text.append("   ")
                        .append(layer.name())
                        .append(' ')
                        .append(Numbers.brief(value, 4))
                        .append(' ')
                        .append(layer.colourScale().map(ColourScale::unit).orElse(""));
            }
        }
        readout.setText(text.toString());
    }

    private void selectLineAt(Point point) {
        Viewport view = canvas.view();
        tracks().flatMap(tracks -> tracks.lineNear(
                        view.easting(point.x), view.northing(point.y), CLICK_PIXELS * view.metresPerPixel()))
                .ifPresent(name -> SurveyTree.get().select(Branch.PR, name));
    }
}
