package org.lodeline.gridding.ui;

import java.util.Optional;
import org.lodeline.numerics.GridGeometry;
import org.lodeline.survey.Entry;
import org.lodeline.survey.GridResult;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Survey;
import org.lodeline.workbench.api.ItemNode;
import org.lodeline.workbench.api.ItemNodes;
import org.openide.util.lookup.ServiceProvider;

/** The nodes of grids. */
@ServiceProvider(service = ItemNodes.class)
public final class GridNodes implements ItemNodes {

    @Override
    public Optional<ItemNode> nodeFor(Survey survey, Entry entry) {
        if (!entry.is(GridResult.TYPE)) {
            return Optional.empty();
        }
        GridResult grid = entry.as(GridResult.TYPE);
        GridGeometry geometry = grid.geometry();
        return Optional.of(new ItemNode(survey, entry, "org/lodeline/gridding/ui/grid.png")
                .with("Size", grid.description())
                .with("Unit", grid.unit())
                .with("Eastings (m)", span(geometry.west(), geometry.easting(geometry.columns() - 1)))
                .with("Northings (m)", span(geometry.south(), geometry.northing(geometry.rows() - 1))));
    }

    private static String span(double first, double last) {
        return Numbers.exact(Numbers.round(first, 3)) + " to " + Numbers.exact(Numbers.round(last, 3));
    }
}
