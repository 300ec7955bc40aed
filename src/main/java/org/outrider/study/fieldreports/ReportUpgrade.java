package org.outrider.study.fieldreports;

import java.util.Map;
import org.outrider.study.accounts.Account;
import org.outrider.study.accounts.CurrentUser;
import org.outrider.study.studies.Studies;
import org.outrider.study.studies.Study;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Gives each report that 0.1.0 stored its {@link Finding}, before the server takes a request that could edit a rule. */
@Component
class ReportUpgrade implements SmartInitializingSingleton {
    private static final Logger LOG = LoggerFactory.getLogger(ReportUpgrade.class);

    private final JdbcClient database;
    private final CurrentUser user;
    private final Studies studies;
    private final FieldReports reports;
    private final Findings findings;

    ReportUpgrade(JdbcClient database, CurrentUser user, Studies studies, FieldReports reports, Findings findings) {
        this.database = database;
        this.user = user;
        this.studies = studies;
        this.reports = reports;
        this.findings = findings;
    }

    @Override
    public void afterSingletonsInstantiated() {
        database.sql("select id, owner_id from studies"
                        + " where id in (select study_id from field_reports where finding is null)")
                .query((row, number) -> Map.entry(row.getString("id"), row.getString("owner_id")))
                .list()
                .forEach(study -> upgrade(study.getKey(), study.getValue()));
    }

    /** One study that cannot be opened must not keep everyone from the others. */
    private void upgrade(String studyId, String ownerId) {
        try (CurrentUser.Scope scope = user.actAs(new Account(ownerId, "", false))) {
            Study study = studies.get(studyId);
            reports.list(studyId).forEach(report -> findings.get(report, study));
        } catch (RuntimeException e) {
            LOG.error("Could not tie the reports of study {} to their roads", studyId, e);
        }
    }
}
