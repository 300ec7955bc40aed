package org.outrider.classroom.room;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.outrider.classroom.Game;
import org.outrider.classroom.GameDay;

/**
 * A room as it stood when it was read.
 *
 * @param seed draws the days that the whole class plays
 * @param revealed once true, the best plan is shown and no more plans are taken
 */
public record Room(String code, String title, long seed, boolean revealed, Instant expiresAt) {
    public static final Duration LIFETIME = Duration.ofHours(24);
    public static final int MAX_PLAYERS = 200;
    private static final int DAYS = 5;

    public List<GameDay> days(Game game) {
        return GameDay.draw(game.exercise().problem().risks(), seed, DAYS);
    }
}
