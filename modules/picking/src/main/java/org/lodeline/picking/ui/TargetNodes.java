package org.lodeline.picking.ui;

import java.util.Optional;
import org.lodeline.picking.TargetList;
import org.lodeline.survey.Entry;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Survey;
import org.lodeline.workbench.api.ItemNode;
import org.lodeline.workbench.api.ItemNodes;
import org.openide.util.lookup.ServiceProvider;

/** The nodes of target lists. */
@ServiceProvider(service = ItemNodes.class)
public final class TargetNodes implements ItemNodes {

    @Override
    public Optional<ItemNode> nodeFor(Survey survey, Entry entry) {
        if (!entry.is(TargetList.TYPE)) {
            return Optional.empty();
        }
        TargetList list = entry.as(TargetList.TYPE);
        return Optional.of(new ItemNode(survey, entry, "org/lodeline/picking/ui/targets.png")
                .with("Targets", String.valueOf(list.targets().rowCount()))
                .with("Picked on", list.picking().grid())
                .with("Noise (nT/m)", Numbers.brief(list.picking().noise(), 3))
                .with("Threshold (nT/m)", Numbers.brief(list.picking().threshold(), 3)));
    }
}
