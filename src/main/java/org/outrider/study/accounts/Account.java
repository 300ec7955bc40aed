package org.outrider.study.accounts;

/** Someone who owns studies. An administrator manages accounts, and sees no more studies than anyone else. */
public record Account(String id, String name, boolean administrator) {
    /** Owns everything in local mode. It becomes the first administrator, who so keeps the studies made before. */
    static final Account FIRST = new Account("first", "admin", true);
}
