package org.lodeline.workbench.api;

import java.util.Optional;
import org.lodeline.survey.Entry;
import org.lodeline.survey.Survey;

/** Makes the tree's nodes for a module's items. An item that no module presents is kept, but hidden. */
public interface ItemNodes {
    /** Returns the node of an item, if it is this module's. It must not read the item's values. */
    Optional<ItemNode> nodeFor(Survey survey, Entry entry);
}
