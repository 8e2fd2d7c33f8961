package org.lodeline.workbench;

import java.awt.event.ActionEvent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.swing.AbstractAction;
import javax.swing.Action;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import org.jspecify.annotations.Nullable;
import org.lodeline.flow.Command;
import org.lodeline.flow.Commands;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.History;
import org.lodeline.flow.Operation;
import org.lodeline.flow.Purpose;
import org.lodeline.survey.Branch;
import org.lodeline.survey.Entry;
import org.lodeline.survey.Survey;
import org.lodeline.workbench.actions.AddData;
import org.lodeline.workbench.actions.HistoryAction;
import org.lodeline.workbench.api.Controls;
import org.lodeline.workbench.commands.CommandAction;
import org.lodeline.workbench.commands.CommandDialog;
import org.lodeline.workbench.commands.ItemParameters;
import org.lodeline.workbench.spi.ContextMenus;
import org.lodeline.workbench.support.SimpleAction;
import org.lodeline.workbench.support.WindowIds;
import org.lodeline.workbench.workspace.Workspace;
import org.openide.awt.Actions;
import org.openide.util.actions.Presenter;

/** Builds the context menus of the tree. */
final class NodeMenus implements ContextMenus {
    /** A menu of the bar with more commands than this for a node becomes a submenu. */
    private static final int MAX_INLINE_COMMANDS = 4;

    /** Returns some actions, and then the chosen commands. */
    private static Action[] of(List<Action> first, Predicate<Command> chosen) {
        List<Action> all = new ArrayList<>(first);
        Map<Declaration.Menu, List<Command>> byMenu = Commands.all().stream()
                .filter(chosen)
                .collect(Collectors.groupingBy(
                        command -> command.declaration().menu(), LinkedHashMap::new, Collectors.toList()));
        byMenu.forEach((menu, commands) -> all.addAll(
                commands.size() > MAX_INLINE_COMMANDS
                        ? List.of(new Submenu(menu.title(), commands))
                        : commands.stream().map(CommandAction::new).toList()));
        return all.toArray(Action[]::new);
    }

    @Override
    public Action[] ofSurvey() {
        List<Action> actions = new ArrayList<>();
        Action open = Actions.forID("File", "org.lodeline.workbench.OpenSurvey");
        if (open != null) {
            actions.add(open);
        }
        if (Workspace.get().current().isPresent()) {
            actions.add(new SimpleAction("Add Data...", AddData::ask));
            actions.add(new SimpleAction("Close Survey", Workspace.get()::close));
        }
        return of(actions, command -> command.declaration().menu() == Declaration.Menu.FILE);
    }

    @Override
    public Action[] ofItem(Survey survey, Entry entry, List<Action> views) {
        List<Action> actions = new ArrayList<>(views);
        if (entry.branch() == Branch.GL) {
            History.makerOf(survey, entry)
                    .ifPresent(step ->
                            actions.add(new SimpleAction("Change Its Step...", () -> CommandDialog.change(step))));
        }
        return of(
                actions,
                command -> command.declaration().parameters().stream()
                        .anyMatch(parameter -> ItemParameters.suits(entry, parameter)));
    }

    @Override
    public Action[] ofBranch(Branch branch) {
        Predicate<Command> bringsData =
                command -> command instanceof Operation operation && operation.purpose() == Purpose.DATA;
        Function<Set<Declaration.Menu>, Predicate<Command>> within =
                menus -> command -> menus.contains(command.declaration().menu());
        return switch (branch) {
            case SU ->
                of(
                        List.of(new SimpleAction("Edit the Setup", () -> Controls.show(WindowIds.SETUP, true))),
                        command -> false);
            case ML, RS -> of(List.of(), bringsData);
            case PR -> of(List.of(), within.apply(Set.of(Declaration.Menu.LINES, Declaration.Menu.NAVIGATION)));
            case GL ->
                of(
                        List.of(HistoryAction.update(), HistoryAction.updateAfresh()),
                        within.apply(Set.of(Declaration.Menu.GRIDS, Declaration.Menu.TARGETS)));
        };
    }

    private static final class Submenu extends AbstractAction implements Presenter.Popup {
        private final String title;
        private final transient List<Command> commands;

        Submenu(String title, List<Command> commands) {
            super(title);
            this.title = title;
            this.commands = commands;
        }

        @Override
        public JMenuItem getPopupPresenter() {
            JMenu menu = new JMenu(title);
            commands.forEach(command -> menu.add(new CommandAction(command)));
            return menu;
        }

        @Override
        public void actionPerformed(ActionEvent event) {
            // Only its items act.
        }

        /** With several nodes selected, the platform offers only the actions that are equal in all their menus. */
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Submenu submenu && commands.equals(submenu.commands);
        }

        @Override
        public int hashCode() {
            return commands.hashCode();
        }
    }
}
