package org.lodeline.picking.detectability;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.lodeline.flow.EarlierRun;
import org.lodeline.numerics.Grid;
import org.lodeline.numerics.GridGeometry;
import org.lodeline.picking.fit.Dipole;
import org.lodeline.picking.fit.MapArea;
import org.lodeline.picking.fit.Site;
import org.lodeline.picking.fit.solve.Model;
import org.lodeline.picking.list.TargetListEditor;
import org.lodeline.picking.search.ListChange;
import org.lodeline.picking.search.SearchInput;
import org.lodeline.picking.search.SearchSetup;
import org.lodeline.survey.GridResult;
import org.lodeline.survey.Numbers;

/**
 * Brings an earlier map of detection limits up to date around the readings and the sources that have changed. In a band
 * around that, the new values must agree with the old ones.
 */
final class LimitUpdate {
    /** The band is this share of a neighbourhood wide, which is at least a block of nodes by default. */
    private static final double BAND_NEIGHBOURHOODS = 0.5;

    /** Limits are quoted to two digits. */
    private static final double MAX_DIFFERENCE_SHARE = 0.01;

    private final LimitMap map;
    private final SearchSetup setup;
    private final TargetListEditor editor;
    private final double burialMetres;
    private final double influenceMetres;

    LimitUpdate(LimitMap map, TargetListEditor editor, double burialMetres) {
        this.map = map;
        this.editor = editor;
        this.burialMetres = burialMetres;
        setup = map.setup;
        influenceMetres = map.influenceMetres(burialMetres);
    }

    /** Takes the earlier run and the name of its grid, and returns nothing if all must be mapped. */
    Optional<Grid> from(EarlierRun earlier, String name) {
        Optional<GridResult> old = earlier.after().find(GridResult.TYPE, name);
        Optional<ListChange> change = ListChange.since(earlier.before(), editor.name(), setup);
        if (old.isEmpty() || change.isEmpty()) {
            return Optional.empty();
        }
        MapArea affected = affected(change.get());
        MapArea mapped = affected.widened(BAND_NEIGHBOURHOODS * setup.site.neighbourhoodMetres());
        Grid fresh = limitsIn(mapped, map.geometry(change.get().bounds()));
        return joined(old.get().grid(), fresh, affected, mapped);
    }

    private MapArea affected(ListChange change) {
        Site site = setup.site;
        MapArea sources =
                site.areaOf(change.sources().stream().map(Dipole::place).toList());
        MapArea affected = change.readings().plus(sources).widened(influenceMetres);
        for (Dipole source : change.sources()) {
            double reach = Model.reachMetres(source, site);
            if (reach > influenceMetres) {
                affected = affected.plus(site.areaOf(List.of(source.place())).widened(reach));
            }
        }
        return affected;
    }

    /** Returns a grid that is blank outside an area. */
    private Grid limitsIn(MapArea area, GridGeometry nodes) {
        SearchInput input =
                SearchInput.within(setup, area.widened(influenceMetres)).resumed(editor);
        DoubleBinaryOperator outline = map.outline(input.coverage);
        Grid wanted = Grid.of(
                nodes,
                (easting, northing) ->
                        area.holds(easting, northing) ? outline.applyAsDouble(easting, northing) : Double.NaN);
        return map.limits(input.search.limit(burialMetres), wanted);
    }

    private Optional<Grid> joined(Grid old, Grid fresh, MapArea affected, MapArea mapped) {
        GridGeometry nodes = fresh.geometry();
        double[] values = fresh.values();
        for (int row = 0; row < nodes.rows(); row++) {
            for (int column = 0; column < nodes.columns(); column++) {
                double easting = nodes.easting(column);
                double northing = nodes.northing(row);
                if (!affected.holds(easting, northing)) {
                    double kept = old.nearest(easting, northing);
                    if (mapped.holds(easting, northing) && !agree(kept, fresh.at(column, row))) {
                        setup.context
                                .feedback()
                                .note("Mapped the whole area again, because the changes bear on distant places.");
                        return Optional.empty();
                    }
                    values[row * nodes.columns() + column] = kept;
                }
            }
        }
        Grid grid = new Grid(nodes, values);
        double share = (double) fresh.summary().getCount() / grid.summary().getCount();
        setup.context
                .feedback()
                .note("Mapped " + Numbers.brief(100 * share, 2)
                        + "% of the area again, around what has changed, and kept the earlier map elsewhere.");
        return Optional.of(grid);
    }

    private static boolean agree(double old, double fresh) {
        return Double.isNaN(old) ? Double.isNaN(fresh) : Math.abs(fresh - old) <= MAX_DIFFERENCE_SHARE * old;
    }
}
