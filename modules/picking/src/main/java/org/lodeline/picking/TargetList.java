package org.lodeline.picking;

import java.util.Map;
import org.lodeline.survey.Branch;
import org.lodeline.survey.Content;
import org.lodeline.survey.Item;
import org.lodeline.survey.ItemType;
import org.lodeline.survey.Table;

/** GL: targets, one a row, in the columns of targets.csv. */
public record TargetList(String name, Picking picking, Table targets) implements Item {
    public static final ItemType<TargetList> TYPE = new ItemType<>(
            Branch.GL,
            "targets",
            (name, content) -> new TargetList(name, content.attributes(Picking.class), content.table("targets")));

    public static final String ID = "id";
    public static final String PEAK_TO_PEAK = "peak_to_peak_nT";
    public static final String ANALYTIC_SIGNAL = "analytic_signal_nT_per_m";

    /** The grid that the targets were picked on, with its noise and the threshold, in its unit. */
    public record Picking(String grid, double noise, double threshold) {}

    @Override
    public Content content() {
        return Content.of(picking, Map.of("targets", targets));
    }
}
