package org.outrider.classroom.room;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.security.SecureRandom;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.outrider.classroom.Exercise;
import org.outrider.classroom.Game;
import org.outrider.formats.json.Json;
import org.outrider.network.InputException;
import org.outrider.study.accounts.Account;
import org.outrider.study.accounts.CurrentUser;
import org.outrider.study.accounts.ForbiddenException;
import org.outrider.study.networks.Networks;
import org.outrider.study.storage.IdsAndTimes;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.EnableScheduling;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Service;

/** The stored rooms, and what their instructors can do. An expired room is as good as deleted, and soon is. */
@Service
@EnableScheduling
public class Rooms {
    static final int MAX_OPEN = 20;

    /** No vowels, so that a code spells nothing, and no 0, 1 or L, which are misread from the back of a room. */
    private static final String LETTERS = "BCDFGHJKMNPQRSTVWXZ23456789";

    private static final int CODE_LENGTH = 7;
    private static final String OPEN =
            "select code, title, seed, revealed, expires_at from rooms where expires_at > ? and ";

    private final SecureRandom random = new SecureRandom();
    private final JdbcClient database;
    private final CurrentUser user;
    private final Networks networks;

    /** By code and seed, since a code may be used again. */
    private final Cache<Map.Entry<String, Long>, Game> games = Caffeine.newBuilder()
            .maximumSize(100)
            .expireAfterAccess(Duration.ofHours(2))
            .build();

    Rooms(JdbcClient database, CurrentUser user, Networks networks) {
        this.database = database;
        this.user = user;
        this.networks = networks;
    }

    public Room open(Exercise exercise) {
        if (listOwn().size() >= MAX_OPEN) {
            throw new InputException("You have " + MAX_OPEN + " rooms open. Close one of them, on the Learn page.");
        }
        // Solving it first refuses a trip that cannot be driven, and spares the first student the wait.
        Game game = new Game(exercise);
        String code = random.ints(CODE_LENGTH, 0, LETTERS.length())
                .mapToObj(at -> LETTERS.substring(at, at + 1))
                .collect(Collectors.joining());
        long seed = random.nextLong();
        database.sql("insert into rooms (code, owner_id, title, exercise, network, seed, expires_at)"
                        + " values (?, ?, ?, ?, ?, ?, ?)")
                .param(code)
                .param(user.get().id())
                .param(exercise.title())
                .param(Json.writeVersioned(StoredExercise.of(exercise)))
                .param(StoredExercise.networkOf(exercise))
                .param(seed)
                .param(IdsAndTimes.now().plus(Room.LIFETIME))
                .update();
        games.put(Map.entry(code, seed), game);
        return get(code);
    }

    /** Open to anyone who has the code, in any letter case and with any spaces or dashes. */
    public Optional<Room> find(String code) {
        return database.sql(OPEN + "code = ?")
                .params(IdsAndTimes.now(), code.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", ""))
                .query(Rooms::read)
                .optional();
    }

    public Room get(String code) {
        return find(code).orElseThrow(Rooms::gone);
    }

    /** The newest first; none for a visitor who has not signed in. */
    public List<Room> listOwn() {
        return database.sql(OPEN + "owner_id = ? order by expires_at desc")
                .params(IdsAndTimes.now(), user.find().map(Account::id).orElse(""))
                .query(Rooms::read)
                .list();
    }

    public boolean isOwn(Room room) {
        return listOwn().stream().anyMatch(own -> own.code().equals(room.code()));
    }

    /** The room's exercise, solved once for the whole class. */
    public Game game(Room room) {
        return games.get(
                Map.entry(room.code(), room.seed()),
                key -> new Game(database.sql("select exercise, network from rooms where code = ?")
                        .param(room.code())
                        .query((row, number) -> Json.readVersioned(row.getString("exercise"), StoredExercise.class)
                                .restore(room.title(), row.getBytes("network"), networks))
                        .optional()
                        .orElseThrow(Rooms::gone)));
    }

    public Leaderboard leaderboard(String code) {
        return rank(getOwn(code));
    }

    Leaderboard rank(Room room) {
        return Leaderboard.of(
                room,
                game(room),
                database.sql("select nickname, plan from players where room_code = ? order by joined_at, nickname")
                        .param(room.code())
                        .query(Players::read)
                        .list());
    }

    public void reveal(String code) {
        database.sql("update rooms set revealed = true where code = ?")
                .param(getOwn(code).code())
                .update();
    }

    /** The student may join again, under any nickname that is free. */
    public void remove(String code, String nickname) {
        database.sql("delete from players where room_code = ? and nickname = ?")
                .params(getOwn(code).code(), nickname)
                .update();
    }

    /** Deletes the room with its nicknames and plans. */
    public void close(String code) {
        database.sql("delete from rooms where code = ?")
                .param(getOwn(code).code())
                .update();
    }

    /** So that students' nicknames are not kept. It does no harm for every server to do this. */
    @Scheduled(fixedDelay = 10, timeUnit = TimeUnit.MINUTES)
    void deleteExpired() {
        database.sql("delete from rooms where expires_at <= ?")
                .param(IdsAndTimes.now())
                .update();
    }

    private Room getOwn(String code) {
        Room room = get(code);
        if (!isOwn(room)) {
            throw new ForbiddenException("Only the instructor who opened this room can do that.");
        }
        return room;
    }

    private static InputException gone() {
        return new InputException("No room has this code. It may have been closed, or have expired.");
    }

    private static Room read(ResultSet row, int number) throws SQLException {
        return new Room(
                row.getString("code"),
                row.getString("title"),
                row.getLong("seed"),
                row.getBoolean("revealed"),
                IdsAndTimes.instant(row, "expires_at"));
    }
}
