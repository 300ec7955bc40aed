package org.outrider.web.rules;

import com.vaadin.flow.component.html.Div;
import org.outrider.risk.Selector;

/** One way of saying which roads a rule is about. */
abstract class RoadChoice extends Div {
    /** Throws an {@link InputException} while the choice is incomplete. */
    abstract Selector getRoads();

    /** What to call a rule whose author gave it no name. */
    abstract String suggestName();

    /** Called when the user turns to this way of choosing. */
    void start() {}

    /** Called when the user says whether the rule is about both directions. */
    void setBothDirections(boolean both) {}
}
