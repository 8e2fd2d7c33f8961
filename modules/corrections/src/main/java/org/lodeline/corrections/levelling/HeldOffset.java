package org.lodeline.corrections.levelling;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.lodeline.corrections.Correction;
import org.lodeline.corrections.fitting.SurveyBlocks;
import org.lodeline.survey.Line;
import org.lodeline.survey.Numbers;

/**
 * What is subtracted from one sensor of a block whose level is not to be measured, written as 'SENSOR:OFFSET:BLOCK'.
 */
record HeldOffset(int sensor, double offset, String block) {
    static HeldOffset parse(String text) {
        if (!text.matches("\\d{1,2}:-?\\d{1,9}(\\.\\d+)?:.+")) {
            throw new IllegalArgumentException(
                    "give a sensor, an offset and a raw record, as 1:2.5:day1.csv, not '" + text + "'");
        }
        String[] parts = text.split(":", 3);
        return new HeldOffset(Integer.parseInt(parts[0]), Double.parseDouble(parts[1]), parts[2]);
    }

    /**
     * Returns the offsets that an earlier run gave the first blocks, up to one that is new or has changed.
     *
     * @param earlier what that run made of each line that is unchanged, by name
     */
    static List<HeldOffset> ofFirstBlocks(
            SurveyBlocks blocks, List<Line> lines, Map<String, Line> earlier, String channel) {
        List<HeldOffset> held = new ArrayList<>();
        for (String block : blocks.names()) {
            List<Line> ofBlock = lines.stream()
                    .filter(line -> line.settings().rawRecord().equals(block))
                    .toList();
            Line corrected = earlier.get(ofBlock.get(0).name());
            if (corrected == null || !ofBlock.stream().allMatch(line -> earlier.containsKey(line.name()))) {
                break;
            }
            for (int sensor : Correction.sensors(corrected, channel)) {
                held.add(new HeldOffset(
                        sensor, Correction.BLOCK.removed(corrected.readings(), channel, sensor)[0], block));
            }
        }
        return held;
    }

    @Override
    public String toString() {
        return sensor + ":" + Numbers.exact(offset) + ":" + block;
    }
}
