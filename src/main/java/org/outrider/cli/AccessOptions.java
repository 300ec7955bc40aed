package org.outrider.cli;

import org.outrider.network.Access;
import picocli.CommandLine.Option;

/** The options that say where the vehicles may drive. */
final class AccessOptions {
    @Option(names = "--ignore-turn-restrictions", description = "Allow every turn, as for emergency vehicles.")
    boolean anyTurn;

    @Option(names = "--tracks", description = "Allow farm and forest tracks.")
    boolean tracks;

    @Option(names = "--private-roads", description = "Allow private roads.")
    boolean privateRoads;

    @Option(names = "--ferries", description = "Allow car ferries.")
    boolean ferries;

    Access access() {
        return new Access(!anyTurn, tracks, privateRoads, ferries);
    }
}
