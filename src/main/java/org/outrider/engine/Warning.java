package org.outrider.engine;

/** Something that a user should know beside an answer. The names are stored, so never change one. */
public enum Warning {
    NOTHING_UNCERTAIN,
    /** Not even perfect information would change a route. */
    INFORMATION_WORTHLESS,
    /** The probes keep to the usual route, and their reports change nothing. */
    PROBES_SAVE_NOTHING,
    PROBES_COST_MORE_THAN_THEY_SAVE,
    /** Probes were asked for, and the plan sends none. */
    NO_PROBE_WORTH_WAITING_FOR,
    /** A trip starts or ends further from its road than {@link org.outrider.network.Locator#FAR_METERS}. */
    PIN_FAR_FROM_ROAD
}
