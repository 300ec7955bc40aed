package org.outrider.study.accounts;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Ticker;
import java.time.Duration;
import java.util.Map;

/**
 * Limits guesses at passwords. The tight limit is on a name and an address together, so that a stranger's few guesses
 * do not lock the owner out. An attempt counts before it is checked, so guesses sent at once gain nothing.
 */
final class GuessLimiter {
    private static final Duration WAIT = Duration.ofMinutes(15);
    private static final int PER_PAIR = 5;
    private static final int PER_NAME_OR_ADDRESS = 100;

    private final Map<Key, Integer> failures;

    /** A star stands for any. No name or address is one. */
    private record Key(String name, String address) {}

    GuessLimiter(Ticker clock) {
        failures = Caffeine.newBuilder()
                .ticker(clock)
                .expireAfterWrite(WAIT)
                .maximumSize(100_000)
                .<Key, Integer>build()
                .asMap();
    }

    synchronized void count(String name, String address) {
        Map<Key, Integer> limits = Map.of(
                new Key(name, address), PER_PAIR,
                new Key(name, "*"), PER_NAME_OR_ADDRESS,
                new Key("*", address), PER_NAME_OR_ADDRESS);
        limits.forEach((key, limit) -> {
            if (failures.getOrDefault(key, 0) >= limit) {
                throw new ForbiddenException(
                        "Too many wrong passwords. Try again in " + WAIT.toMinutes() + " minutes.");
            }
        });
        limits.keySet().forEach(key -> failures.merge(key, 1, Integer::sum));
    }

    /** Takes back an attempt that succeeded. */
    synchronized void forgive(String name, String address) {
        failures.remove(new Key(name, address));
        failures.computeIfPresent(new Key(name, "*"), (key, count) -> count - 1);
        failures.computeIfPresent(new Key("*", address), (key, count) -> count - 1);
    }
}
