package org.outrider.classroom.room;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.outrider.engine.Plan;
import org.outrider.formats.json.Json;
import org.outrider.network.InputException;
import org.outrider.study.storage.IdsAndTimes;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** All that a student can do: join a room, and hand in one plan. A student is known by a secret token, not an account. */
@Service
public class Players {
    private final JdbcClient database;
    private final TransactionTemplate transaction;
    private final Rooms rooms;

    Players(JdbcClient database, TransactionTemplate transaction, Rooms rooms) {
        this.database = database;
        this.transaction = transaction;
        this.rooms = rooms;
    }

    public Optional<Player> find(Room room, String token) {
        return database.sql("select nickname, plan from players where room_code = ? and token = ?")
                .params(room.code(), token)
                .query(Players::read)
                .optional();
    }

    /** Changes nothing for a student who has joined already. */
    public void join(String code, String token, String typedNickname) {
        String nickname = Player.checked(typedNickname);
        whileOpen(code, room -> {
            if (find(room, token).isPresent()) {
                return;
            }
            List<String> taken = database.sql("select nickname_key from players where room_code = ?")
                    .param(room.code())
                    .query(String.class)
                    .list();
            if (taken.size() >= Room.MAX_PLAYERS) {
                throw new InputException("This room is full: it holds " + Room.MAX_PLAYERS + " students.");
            }
            if (taken.contains(Player.key(nickname))) {
                throw new InputException("Someone in this room has that nickname. Choose another.");
            }
            database.sql("insert into players (room_code, token, nickname, nickname_key, joined_at)"
                            + " values (?, ?, ?, ?, ?)")
                    .params(room.code(), token, nickname, Player.key(nickname), IdsAndTimes.now())
                    .update();
        });
    }

    /** A plan is final, or the leaderboard would let anyone climb it by trial and error. */
    public void submit(String code, String token, Plan plan) {
        Plan checked = rooms.game(rooms.get(code)).checked(plan);
        whileOpen(code, room -> {
            Player player = find(room, token).orElseThrow(() -> new InputException("Join the room first."));
            if (player.plan() != null) {
                throw new InputException("You have handed in your plan already.");
            }
            database.sql("update players set plan = ? where room_code = ? and token = ?")
                    .params(Json.writeVersioned(checked), room.code(), token)
                    .update();
        });
    }

    /** Where a plan stands in the room, if anyone has handed it in. */
    public OptionalInt findRank(Room room, Plan plan) {
        return rooms.rank(room).standings().stream()
                .filter(standing -> standing.plan().equals(plan))
                .mapToInt(Leaderboard.Standing::rank)
                .findFirst();
    }

    /** Holds the room's row, so that nobody slips in past the limit or after the answer is out. */
    private void whileOpen(String code, Consumer<Room> change) {
        Room room = rooms.get(code);
        transaction.executeWithoutResult(status -> {
            if (database.sql("select revealed from rooms where code = ? for update")
                    .param(room.code())
                    .query(Boolean.class)
                    .optional()
                    .orElse(true)) {
                throw new InputException("This round is over: the best plan has been revealed.");
            }
            change.accept(room);
        });
    }

    static Player read(ResultSet row, int number) throws SQLException {
        String plan = row.getString("plan");
        return new Player(row.getString("nickname"), plan == null ? null : Json.readVersioned(plan, Plan.class));
    }
}
