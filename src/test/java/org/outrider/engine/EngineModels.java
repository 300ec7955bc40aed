package org.outrider.engine;

import org.outrider.engine.routing.Model;

/** Lets the tests of the engine's inner packages start from a problem. */
public final class EngineModels {
    private EngineModels() {}

    public static Model of(Problem problem) {
        return new Models(problem).build();
    }
}
