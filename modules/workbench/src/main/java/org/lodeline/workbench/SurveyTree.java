package org.lodeline.workbench;

import java.beans.PropertyVetoException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import javax.swing.Action;
import org.lodeline.cartography.LayerSource;
import org.lodeline.survey.Branch;
import org.lodeline.survey.Entry;
import org.lodeline.survey.Survey;
import org.lodeline.workbench.api.ItemNode;
import org.lodeline.workbench.api.ItemNodes;
import org.lodeline.workbench.api.OpenSurvey;
import org.openide.explorer.ExplorerManager;
import org.openide.nodes.AbstractNode;
import org.openide.nodes.Children;
import org.openide.nodes.Node;
import org.openide.util.Lookup;

/** The nodes of the open survey, and the selection among them that all windows share. */
public final class SurveyTree {
    private static final SurveyTree INSTANCE = new SurveyTree();
    public static final String ICONS = "org/lodeline/workbench/icons/";

    private final ExplorerManager manager = new ExplorerManager();
    private final AbstractNode root = new AbstractNode(new Children.Array()) {
        @Override
        public Action[] getActions(boolean context) {
            return NodeMenus.ofSurvey();
        }
    };
    private final List<Runnable> selectionListeners = new CopyOnWriteArrayList<>();
    private List<String> lastSelected = List.of();
    private boolean rebuilding;
    private final Map<Branch, Items> branches = new EnumMap<>(Branch.class);
    private Optional<Path> shownPath = Optional.empty();

    /** The children of one branch. */
    private static final class Items extends Children.Keys<Supplier<Optional<ItemNode>>> {
        void show(Survey survey, Branch branch) {
            setKeys(survey.entries(branch).stream()
                    .<Supplier<Optional<ItemNode>>>map(entry ->
                            () -> Lookup.getDefault().lookupAll(ItemNodes.class).stream()
                                    .flatMap(nodes -> nodes.nodeFor(survey, entry).stream())
                                    .findFirst())
                    .toList());
        }

        @Override
        protected Node[] createNodes(Supplier<Optional<ItemNode>> item) {
            return item.get().stream().toArray(Node[]::new);
        }
    }

    private SurveyTree() {
        root.setIconBaseWithExtension(ICONS + "survey.svg");
        root.setDisplayName("No survey is open");
        manager.setRootContext(root);
        manager.addPropertyChangeListener(event -> tellOfSelection());
    }

    /** The listener is told when other items are selected, and not when the same ones are shown anew. */
    public void addSelectionListener(Runnable listener) {
        selectionListeners.add(listener);
    }

    public void removeSelectionListener(Runnable listener) {
        selectionListeners.remove(listener);
    }

    private void tellOfSelection() {
        List<String> now = Selection.entries().stream().map(LayerSource::idOf).toList();
        if (!rebuilding && !now.equals(lastSelected)) {
            lastSelected = now;
            selectionListeners.forEach(Runnable::run);
        }
    }

    public static SurveyTree get() {
        return INSTANCE;
    }

    public ExplorerManager manager() {
        return manager;
    }

    /** Returns a branch's node, if a survey is open. */
    public Optional<Node> branchNode(Branch branch) {
        return Optional.ofNullable(root.getChildren().findChild(branch.name()));
    }

    /** Selects an item. */
    public void select(Branch branch, String name) {
        select(find(branch, name).stream().toList());
    }

    /** Shows a survey. While it is the same file, the same items stay selected. */
    void show(Optional<OpenSurvey> open) {
        rebuilding = true;
        List<Entry> selected = Selection.entries();
        if (!open.map(OpenSurvey::path).equals(shownPath)) {
            shownPath = open.map(OpenSurvey::path);
            selected = List.of();
            replaceBranches();
        }
        open.ifPresent(now -> branches.forEach((branch, items) -> items.show(now.survey(), branch)));
        select(selected.stream()
                .flatMap(entry -> find(entry.branch(), entry.name()).stream())
                .toList());
        lastSelected = Selection.entries().stream().map(LayerSource::idOf).toList();
        rebuilding = false;
    }

    private void replaceBranches() {
        root.setDisplayName(shownPath
                .map(path -> Texts.inert(path.getFileName().toString()))
                .orElse("No survey is open"));
        root.getChildren().remove(root.getChildren().getNodes());
        branches.clear();
        for (Branch branch : shownPath.isPresent() ? List.of(Branch.values()) : List.<Branch>of()) {
            Items items = new Items();
            branches.put(branch, items);
            AbstractNode node = new AbstractNode(items) {
                @Override
                public Action[] getActions(boolean context) {
                    return NodeMenus.ofBranch(branch);
                }
            };
            node.setName(branch.name());
            node.setDisplayName(branch + "  " + branch.title());
            node.setIconBaseWithExtension(ICONS + "branch.svg");
            root.getChildren().add(new Node[] {node});
        }
    }

    private Optional<Node> find(Branch branch, String name) {
        return Optional.ofNullable(branches.get(branch)).map(items -> items.findChild(name));
    }

    private void select(List<Node> nodes) {
        try {
            manager.setSelectedNodes(nodes.toArray(Node[]::new));
        } catch (PropertyVetoException e) {
            throw new IllegalStateException("No view of the tree refuses a selection", e);
        }
    }
}
