package org.lodeline.workbench.api;

import java.util.ArrayList;
import java.util.List;
import javax.swing.Action;
import org.jspecify.annotations.Nullable;
import org.lodeline.flow.io.Markup;
import org.lodeline.survey.Entry;
import org.lodeline.survey.HeaderEntry;
import org.lodeline.survey.Step;
import org.lodeline.survey.Survey;
import org.lodeline.workbench.spi.WorkbenchServices;
import org.lodeline.workbench.support.SimpleAction;
import org.lodeline.workbench.support.StepTexts;
import org.lodeline.workbench.support.Texts;
import org.lodeline.workbench.support.WindowIds;
import org.openide.nodes.AbstractNode;
import org.openide.nodes.Children;
import org.openide.nodes.PropertySupport;
import org.openide.nodes.Sheet;
import org.openide.util.lookup.Lookups;

/** The node of one item. Its lookup holds the item's {@link Entry}. */
public final class ItemNode extends AbstractNode {
    private final Survey survey;
    private final Entry entry;
    private final Sheet.Set facts = Sheet.createPropertiesSet();
    private final List<Action> views = new ArrayList<>();

    /**
     * Makes a node with the item's name and processing log.
     *
     * @param icon the resource of a 16-pixel picture
     */
    public ItemNode(Survey survey, Entry entry, String icon) {
        super(Children.LEAF, Lookups.singleton(entry));
        this.survey = survey;
        this.entry = entry;
        setName(entry.name());
        setDisplayName(Texts.inert(entry.name()) + (survey.isOutOfDate(entry) ? " (out of date)" : ""));
        setIconBaseWithExtension(icon);
        Sheet.Set log = new Sheet.Set();
        log.setName("log");
        log.setDisplayName("Processing log");
        survey.logOf(entry).forEach(step -> log.put(factOf(step)));
        getSheet().put(facts);
        getSheet().put(log);
        if (survey.isOutOfDate(entry)) {
            String why = survey.backlog().isEmpty()
                    ? "What it was made from has changed."
                    : String.join("\n", survey.backlog());
            setShortDescription(Texts.tooltip(why + "\nUse Edit > Update Results."));
        }
    }

    private static Fact factOf(Step step) {
        String mark = StepTexts.mark(step);
        Fact fact =
                new Fact("Step " + step.number(), StepTexts.given(step) + (mark.isEmpty() ? "" : "  (" + mark + ")"));
        if (!step.command().equals(step.intent().given())) {
            fact.setShortDescription("With the values that it chose: " + StepTexts.brief(step.command()));
        }
        return fact;
    }

    /** Adds a row to the Properties window, and returns this node. */
    public ItemNode with(String label, String value) {
        facts.put(new Fact(label, value));
        return this;
    }

    /** Adds the header of the item's file to the Properties window, and returns this node. */
    public ItemNode withHeader(List<HeaderEntry> entries) {
        if (!entries.isEmpty()) {
            Sheet.Set header = new Sheet.Set();
            header.setName("header");
            header.setDisplayName("Header");
            entries.forEach(field -> header.put(new Fact(field.label(), field.value())));
            getSheet().put(header);
        }
        return this;
    }

    /** Adds a menu item that opens a window by its id, and returns this node. A double click opens the first. */
    public ItemNode shownIn(String label, String windowId) {
        views.add(new SimpleAction(label, () -> Controls.show(windowId, true)));
        return this;
    }

    /** Adds the menu item that shows the item on the map, and returns this node. */
    public ItemNode shownOnMap() {
        views.add(new SimpleAction(
                "Show on the Map", () -> WorkbenchServices.get().showOnMap(entry)));
        return this;
    }

    /** Adds the menu item that shows the item as a table, and returns this node. */
    public ItemNode shownAsTable() {
        return shownIn("Show as a Table", WindowIds.READINGS);
    }

    /** A narrow tree cuts the words off, so a result that is out of date is coloured too. */
    @Override
    public @Nullable String getHtmlDisplayName() {
        return survey.isOutOfDate(entry)
                ? String.format(
                        "<font color='#%06X'><i>%s</i></font>",
                        Texts.alarming().getRGB() & 0xFFFFFF, Markup.escaped(getDisplayName()))
                : null;
    }

    @Override
    public @Nullable Action getPreferredAction() {
        return views.isEmpty() ? null : views.get(0);
    }

    /** Offers its views, and the commands that take such an item. */
    @Override
    public Action[] getActions(boolean context) {
        return WorkbenchServices.get().menus().ofItem(survey, entry, views);
    }

    private static final class Fact extends PropertySupport.ReadOnly<String> {
        /** A value this long may not fit its cell, so it gets the button that shows it whole. */
        private static final int MIN_LENGTH_FOR_VIEWER = 16;

        private final String value;

        Fact(String label, String value) {
            super(label, String.class, label, Texts.inert(value));
            this.value = Texts.inert(value);
            setValue("suppressCustomEditor", value.length() < MIN_LENGTH_FOR_VIEWER);
        }

        @Override
        public String getValue() {
            return value;
        }
    }
}
