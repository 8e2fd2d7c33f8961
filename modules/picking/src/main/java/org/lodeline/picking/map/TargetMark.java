package org.lodeline.picking.map;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lodeline.cartography.MapFeature;
import org.lodeline.picking.api.Figure;
import org.lodeline.picking.api.Label;
import org.lodeline.picking.api.Target;
import org.lodeline.picking.list.TargetList;
import org.lodeline.survey.Numbers;

/**
 * A target as the windows point at it.
 *
 * @param line the nearest; empty if it has none
 * @param firstRow of its markers on that line, from 0; -1 if it has none
 * @param caution why its review is in doubt; empty if it is not
 */
public record TargetMark(MapFeature feature, String line, int firstRow, int lastRow, String caution) {

    /** Returns one for each row of a list. */
    public static List<TargetMark> listOf(TargetList list) {
        return Target.listOf(list.targets()).stream()
                .map(target -> of(list.name(), target))
                .toList();
    }

    static TargetMark of(String list, Target target) {
        BiFunction<Figure, String, String> figure =
                (column, words) -> Double.isNaN(target.get(column)) ? "" : Numbers.brief(target.get(column), 3) + words;
        String text = Stream.of(
                        "target " + target.id(),
                        target.caution(),
                        target.get(Label.STATUS),
                        figure.apply(Figure.PEAK_TO_PEAK, " nT"),
                        figure.apply(Figure.BURIAL, " m deep"),
                        figure.apply(Figure.MOMENT, " A m2"))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        return new TargetMark(
                new MapFeature(
                        list, target.id(), target.place().east(), target.place().north(), text),
                target.get(Label.NEAREST_LINE),
                (int) target.get(Figure.START_READING) - 1,
                (int) target.get(Figure.END_READING) - 1,
                target.caution());
    }
}
