package org.outrider.engine;

import java.util.List;
import org.outrider.risk.Risks;

/**
 * Some risks once true reports have been taken in.
 *
 * @param risks each reported cause is certain, and the scenarios and all other causes have the chances that follow
 * @param impossible the ids of causes whose reports no scenario allows, given those before them. They are certain all the
 *     same, and say nothing of the scenarios
 */
public record Inference(Risks risks, List<String> impossible) {}
