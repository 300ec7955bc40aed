package org.outrider.study.studies;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.outrider.formats.json.Json;
import org.outrider.study.Inputs;
import org.outrider.study.MissingException;
import org.outrider.study.StoredNames;
import org.outrider.study.accounts.CurrentUser;
import org.outrider.study.networks.Networks;
import org.outrider.study.sharing.Permission;
import org.outrider.study.sharing.Permissions;
import org.outrider.study.storage.IdsAndTimes;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** The stored studies that the current user owns, or that are shared with them. */
@Service
public class Studies {
    private final JdbcClient database;
    private final CurrentUser user;
    private final Permissions permissions;
    private final Networks networks;

    Studies(JdbcClient database, CurrentUser user, Permissions permissions, Networks networks) {
        this.database = database;
        this.user = user;
        this.permissions = permissions;
        this.networks = networks;
    }

    public Study create(String name, String networkId, Inputs inputs) {
        networks.requireReadable(networkId);
        String id = IdsAndTimes.newId();
        database.sql("insert into studies (id, owner_id, name, network_id, inputs, version, updated_at)"
                        + " values (?, ?, ?, ?, ?, 1, ?)")
                .params(
                        id,
                        user.get().id(),
                        StoredNames.checked(name),
                        networkId,
                        Json.writeVersioned(inputs),
                        IdsAndTimes.now())
                .update();
        return get(id);
    }

    /** A new study on the same network, with these inputs and no runs. */
    public Study copy(Study study, Inputs inputs) {
        return create(StoredNames.shortened("Copy of " + study.name()), study.networkId(), inputs);
    }

    public Optional<Study> find(String id) {
        return database.sql("select * from studies where id = :id and " + Permissions.READABLE)
                .param("id", id)
                .param("user", user.get().id())
                .query(Studies::read)
                .optional();
    }

    public Study get(String id) {
        return find(id).orElseThrow(() -> new MissingException("study"));
    }

    /** The most recently changed first. */
    public List<Study> list() {
        return database.sql("select * from studies where " + Permissions.READABLE + " order by updated_at desc, id")
                .param("user", user.get().id())
                .query(Studies::read)
                .list();
    }

    /** Of the user's own. */
    public Optional<Study> findLatest() {
        return database.sql(
                        "select * from studies where owner_id = ? order by updated_at desc, id fetch first 1 row only")
                .param(user.get().id())
                .query(Studies::read)
                .optional();
    }

    /**
     * Saves new inputs.
     *
     * @throws StaleStudyException if the study has changed since {@code seen} was read
     */
    public Study save(Study seen, Inputs inputs) {
        permissions.require(seen.id(), Permission.EDIT);
        int saved = database.sql(
                        "update studies set inputs = ?, version = version + 1, updated_at = ? where id = ? and version = ?")
                .params(Json.writeVersioned(inputs), IdsAndTimes.now(), seen.id(), seen.version())
                .update();
        return afterUpdate(seen, saved);
    }

    /**
     * Renames a study.
     *
     * @throws StaleStudyException if it has been renamed since {@code seen} was read
     */
    public Study rename(Study seen, String name) {
        permissions.require(seen.id(), Permission.EDIT);
        int saved = database.sql("update studies set name = ?, updated_at = ? where id = ? and name = ?")
                .params(StoredNames.checked(name), IdsAndTimes.now(), seen.id(), seen.name())
                .update();
        return afterUpdate(seen, saved);
    }

    /** Deletes its runs too. Any that is under way stops. */
    public void delete(String id) {
        permissions.require(id, Permission.OWN);
        database.sql("delete from studies where id = ?").param(id).update();
    }

    private Study afterUpdate(Study seen, int rowsChanged) {
        Study current = get(seen.id());
        if (rowsChanged == 0) {
            throw new StaleStudyException();
        }
        return current;
    }

    private static Study read(ResultSet row, int number) throws SQLException {
        return new Study(
                row.getString("id"),
                row.getString("name"),
                row.getString("network_id"),
                Json.readVersioned(row.getString("inputs"), Inputs.class),
                row.getLong("version"),
                IdsAndTimes.instant(row, "updated_at"));
    }
}
