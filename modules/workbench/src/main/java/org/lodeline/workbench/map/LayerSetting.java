package org.lodeline.workbench.map;

/**
 * How the user wants one layer.
 *
 * @param style its options, as a flow line has them
 */
record LayerSetting(String id, boolean shown, int opacityPercent, String style) {
    LayerSetting withShown(boolean on) {
        return new LayerSetting(id, on, opacityPercent, style);
    }

    LayerSetting withOpacity(int percent) {
        return new LayerSetting(id, shown, percent, style);
    }

    LayerSetting withStyle(String words) {
        return new LayerSetting(id, shown, opacityPercent, words);
    }
}
