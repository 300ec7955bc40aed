package org.outrider.study.sharing;

/** What someone may do with a study. Each includes those before it. The names are stored. */
public enum Permission {
    /** See, export and copy the study, its network and its runs. */
    READ,
    /** Also change it, and start, cancel and delete runs. */
    EDIT,
    /** Also share and delete it. */
    OWN;

    public boolean includes(Permission other) {
        return compareTo(other) >= 0;
    }
}
