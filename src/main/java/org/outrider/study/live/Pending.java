package org.outrider.study.live;

import org.jspecify.annotations.Nullable;

/**
 * An answer that is being worked out for someone who is waiting at a screen.
 *
 * @param value null until it is ready
 * @param fraction a rough share of the work done
 */
public record Pending<V>(@Nullable V value, double fraction) {}
