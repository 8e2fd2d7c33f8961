package org.lodeline.workbench.map;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.prefs.Preferences;
import java.util.stream.IntStream;
import org.lodeline.cartography.SurveyLayers;
import org.openide.util.NbPreferences;

/** Remembers each survey's maps between sittings. They are the user's own, and are not in the survey's file. */
final class DesignStore {
    private static final String MAPS = "maps";
    private static final String LINES = "lines";
    private static final String LAYERS = "layers";

    private DesignStore() {}

    static List<MapDesign> load(Path survey) {
        Preferences node = nodeOf(survey);
        return IntStream.range(0, Math.max(1, node.getInt(MAPS, 1)))
                .mapToObj(map -> new MapDesign(
                        IntStream.range(0, node.getInt(map + LAYERS, 0))
                                .mapToObj(layer -> map + "." + layer + ".")
                                .map(key -> new LayerSetting(
                                        node.get(key + "id", ""),
                                        node.getBoolean(key + "shown", true),
                                        node.getInt(key + "opacity", 100),
                                        node.get(key + "style", "")))
                                .toList(),
                        Arrays.stream(SurveyLayers.Lines.values())
                                .filter(lines -> lines.name().equals(node.get(map + LINES, "")))
                                .findFirst()
                                .orElse(SurveyLayers.Lines.ALL)))
                .toList();
    }

    static void save(Path survey, List<MapDesign> designs) {
        Preferences node = nodeOf(survey);
        node.putInt(MAPS, designs.size());
        for (int map = 0; map < designs.size(); map++) {
            List<LayerSetting> layers = designs.get(map).layers();
            node.put(map + LINES, designs.get(map).lines().name());
            node.putInt(map + LAYERS, layers.size());
            for (int layer = 0; layer < layers.size(); layer++) {
                String key = map + "." + layer + ".";
                node.put(key + "id", layers.get(layer).id());
                node.putBoolean(key + "shown", layers.get(layer).shown());
                node.putInt(key + "opacity", layers.get(layer).opacityPercent());
                node.put(key + "style", layers.get(layer).style());
            }
        }
    }

    private static Preferences nodeOf(Path survey) {
        return NbPreferences.forModule(DesignStore.class)
                .node(MAPS)
                .node(UUID.nameUUIDFromBytes(survey.toString().getBytes(StandardCharsets.UTF_8))
                        .toString());
    }
}
