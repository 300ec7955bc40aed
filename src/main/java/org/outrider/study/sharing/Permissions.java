package org.outrider.study.sharing;

import java.util.Optional;
import org.outrider.study.MissingException;
import org.outrider.study.accounts.CurrentUser;
import org.outrider.study.accounts.ForbiddenException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Says what the current user may do with a study. Every service asks here, so no page or route can forget to. */
@Service
public class Permissions {
    /** A condition on the table of studies, which holds for those that the account {@code :user} may read. */
    public static final String READABLE = "(studies.owner_id = :user or exists"
            + " (select 1 from shares where shares.study_id = studies.id and shares.account_id = :user))";

    private final JdbcClient database;
    private final CurrentUser user;

    Permissions(JdbcClient database, CurrentUser user) {
        this.database = database;
        this.user = user;
    }

    /** Empty if there is no such study, or the user may not see it. */
    public Optional<Permission> find(String studyId) {
        return user.find()
                .flatMap(account -> database.sql(
                                "select 'OWN' from studies where id = :study and owner_id = :user"
                                        + " union all select permission from shares where study_id = :study and account_id = :user")
                        .param("study", studyId)
                        .param("user", account.id())
                        .query((row, number) -> Permission.valueOf(row.getString(1)))
                        .optional());
    }

    public boolean allows(String studyId, Permission needed) {
        return find(studyId).filter(held -> held.includes(needed)).isPresent();
    }

    /**
     * Refuses a user who lacks the permission.
     *
     * @throws MissingException if they may not even see the study
     * @throws ForbiddenException if they may see it, but not do this
     */
    public void require(String studyId, Permission needed) {
        // Someone who was signed out is told that, rather than that their study has gone.
        user.get();
        if (!find(studyId).orElseThrow(() -> new MissingException("study")).includes(needed)) {
            throw new ForbiddenException(
                    needed == Permission.OWN
                            ? "Only the owner of this study can share or delete it."
                            : "This study is shared with you read-only. Copy it to make changes of your own.");
        }
    }
}
