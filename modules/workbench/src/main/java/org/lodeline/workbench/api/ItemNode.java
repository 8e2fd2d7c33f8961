package org.lodeline.workbench.api;

import javax.swing.Action;
import org.lodeline.flow.Commands;
import org.lodeline.flow.Parameter;
import org.lodeline.survey.Entry;
import org.lodeline.survey.Survey;
import org.lodeline.workbench.Selection;
import org.lodeline.workbench.Texts;
import org.lodeline.workbench.commands.CommandAction;
import org.openide.nodes.AbstractNode;
import org.openide.nodes.Children;
import org.openide.nodes.PropertySupport;
import org.openide.nodes.Sheet;
import org.openide.util.lookup.Lookups;

/** The node of one item. Its lookup holds the item's {@link Entry}. */
public final class ItemNode extends AbstractNode {
    private final Entry entry;
    private final Sheet.Set facts = Sheet.createPropertiesSet();

    /**
     * Makes a node with the item's name and processing log.
     *
     * @param icon the resource of a 16-pixel picture
     */
    public ItemNode(Survey survey, Entry entry, String icon) {
        super(Children.LEAF, Lookups.singleton(entry));
        this.entry = entry;

        setName(entry.name());
        setDisplayName(Texts.inert(entry.name()) + (survey.isOutOfDate(entry) ? " (out of date)" : ""));
        setIconBaseWithExtension(icon);
        Sheet.Set log = new Sheet.Set();
        log.setName("log");
        log.setDisplayName("Processing log");
        survey.logOf(entry).forEach(step -> log.put(new Fact("Step " + step.number(), step.command())));
        getSheet().put(facts);
        getSheet().put(log);
    }

    /** Adds a row to the Properties window, and returns this node. */
    public ItemNode with(String label, String value) {
        facts.put(new Fact(label, value));
        return this;
    }

    /** Offers the commands that take such an item. */
    @Override
    public Action[] getActions(boolean context) {
        return Commands.all().stream()
                .filter(command -> command.declaration().parameters().stream().anyMatch(this::takesItem))
                .map(command -> new CommandAction(command))
                .toArray(Action[]::new);
    }

    private boolean takesItem(Parameter<?> parameter) {
        return Selection.suits(entry, parameter);
    }

    private static final class Fact extends PropertySupport.ReadOnly<String> {
        private final String value;

        Fact(String label, String value) {
            super(label, String.class, label, Texts.inert(value));
            this.value = Texts.inert(value);
        }

        @Override
        public String getValue() {
            return value;
        }
    }
}
