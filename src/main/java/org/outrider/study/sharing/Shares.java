package org.outrider.study.sharing;

import java.util.List;
import org.outrider.network.InputException;
import org.outrider.study.accounts.Account;
import org.outrider.study.accounts.CurrentUser;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Who may use a study besides its owner. */
@Service
public class Shares {
    private final JdbcClient database;
    private final TransactionTemplate transaction;
    private final Permissions permissions;
    private final CurrentUser user;

    public record Share(Account account, Permission permission) {}

    Shares(JdbcClient database, TransactionTemplate transaction, Permissions permissions, CurrentUser user) {
        this.database = database;
        this.transaction = transaction;
        this.permissions = permissions;
        this.user = user;
    }

    public String getOwnerName(String studyId) {
        permissions.require(studyId, Permission.READ);
        return database.sql("select a.name from accounts a join studies s on s.owner_id = a.id where s.id = ?")
                .param(studyId)
                .query(String.class)
                .single();
    }

    /** By name, without the owner. */
    public List<Share> list(String studyId) {
        permissions.require(studyId, Permission.OWN);
        return database.sql("select a.id, a.name, a.administrator, s.permission from shares s"
                        + " join accounts a on a.id = s.account_id where s.study_id = ? order by a.name")
                .param(studyId)
                .query((row, number) -> new Share(
                        new Account(row.getString(1), row.getString(2), row.getBoolean(3)),
                        Permission.valueOf(row.getString(4))))
                .list();
    }

    /** Replaces any permission that the account had. */
    public void share(String studyId, Account with, Permission permission) {
        transaction.executeWithoutResult(status -> {
            unshare(studyId, with);
            if (permission == Permission.OWN || with.id().equals(user.get().id())) {
                throw new InputException("A study is shared with someone else, to read or to edit.");
            }
            database.sql("insert into shares (study_id, account_id, permission) values (?, ?, ?)")
                    .params(studyId, with.id(), permission.name())
                    .update();
        });
    }

    /** Copies that they made remain theirs. */
    public void unshare(String studyId, Account with) {
        permissions.require(studyId, Permission.OWN);
        database.sql("delete from shares where study_id = ? and account_id = ?")
                .params(studyId, with.id())
                .update();
    }
}
