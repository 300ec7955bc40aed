package org.outrider.risk;

/** One way that the roads of a rule may turn out. The name completes "the bridge is …". */
public record State(String name, double chance, Effect effect) {}
