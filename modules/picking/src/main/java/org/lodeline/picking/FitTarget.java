package org.lodeline.picking;

import java.util.List;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.Operation;
import org.lodeline.flow.OperationContext;
import org.lodeline.flow.Purpose;
import org.lodeline.picking.fit.Finding;
import org.lodeline.picking.fit.Site;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Numbers;
import org.openide.util.lookup.ServiceProvider;

/** The operation fit-target. */
@ServiceProvider(service = Operation.class)
public final class FitTarget implements Operation {
    @Override
    public Declaration declaration() {
        return new Declaration(
                "fit-target",
                "Fit Target",
                Declaration.Menu.TARGETS,
                2300,
                Declaration.Needs.POSITIONS,
                "Fits one dipole near a target, however weak, and moves the target onto it. A manual target keeps its markers. Options default to those of the list's search.",
                Searched.options(Ledger.IDS, Ledger.LIST, Ledger.WAS_AT));
    }

    @Override
    public Purpose purpose() {
        return Purpose.EDIT;
    }

    @Override
    public void run(Arguments arguments, OperationContext context) {
        Ledger ledger = new Ledger(context, arguments.get(Ledger.LIST));
        List<Target> chosen = ledger.chosen(arguments).stream().map(ledger::get).toList();
        chosen.stream()
                .filter(target -> !target.get(Label.OUTLINE).isEmpty())
                .findFirst()
                .ifPresent(wreck -> {
                    throw new DataException("Target " + wreck.id()
                            + " is wreck-sized, which one dipole cannot fit; run find-targets again instead");
                });
        Searched searched = Searched.resuming(ledger, arguments, context);
        Site site = searched.site();
        for (Target old : chosen) {
            Finding finding = searched.search
                    .fitNear(old.place(), Math.max(site.heightMetres(), site.spacingMetres() / 2))
                    .orElseThrow(() -> new DataException(
                            "No source fits the readings near target " + old.id() + "; move it nearer to an anomaly"));
            Target fitted = Describer.of(new Feature(List.of(finding), false), searched);
            if (finding.evidence() < searched.fitting().evidence()) {

                context.feedback()
                        .warn("The source of target " + old.id()
                                + " has too little evidence to be found by a search, and may be noise.");
            }
            if (old.isManual() && Double.isFinite(old.get(Figure.START_READING))) {
                fitted = fitted.taking(old, List.of(Label.NEAREST_LINE))
                        .with(Figure.START_READING, old.get(Figure.START_READING))
                        .with(Figure.END_READING, old.get(Figure.END_READING));
            }
            ledger.refit(old.id(), Circumstances.of(List.of(fitted), context).get(0));
            context.feedback()
                    .note("Target " + old.id() + " is " + Numbers.exact(fitted.get(Figure.MOMENT)) + " A m2 at "
                            + Places.print(fitted.place()) + ", "
                            + Numbers.brief(fitted.place().across(old.place()), 2) + " m from where it was.");
        }
        ledger.store();
    }
}
