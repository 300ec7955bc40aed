package org.outrider.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.outrider.risk.Preset;
import org.outrider.study.fieldreports.FieldReports;
import org.outrider.study.studies.Studies;
import org.outrider.study.studies.Study;
import org.outrider.web.testing.Client;
import org.outrider.web.testing.Postgres;
import org.outrider.web.testing.TestApp;
import org.springframework.jdbc.core.simple.JdbcClient;

/** On PostgreSQL if there is one, for which there is no fixture. */
class StoredReportsTest {
    @Test
    void aReportWithoutItsRoadsGetsThemAtTheNextStartAndANewOneAtOnce() {
        try (TestApp app = TestApp.start(Postgres.settingIfAvailable().toArray(String[]::new))) {
            Study study = Town.newStudy(app);
            String path = "/api/v1/studies/" + study.id();
            app.bean(FieldReports.class).reportLink(study.id(), "w41.0f", "closed", "");
            app.bean(JdbcClient.class)
                    .sql("update field_reports set finding = null")
                    .update();
            app.restart();
            app.bean(FieldReports.class).reportLink(study.id(), "w42.0f", "closed", "");
            Studies studies = app.bean(Studies.class);
            Study twice = studies.save(study, study.inputs().withPreset(Preset.EARTHQUAKE));
            Client api = Client.of(app, "");
            assertThat(api.send("POST", path + "/reports", "{\"linkId\": \"w41.0f\", \"state\": \"closed\"}")
                            .problem(400))
                    .contains("several causes", "bridges-long:w41.0f");

            studies.save(twice, study.inputs().withRules(List.of()));
            assertThat(api.get(path + "/situation").json().findValues("causeNames"))
                    .hasSize(2);
        }
    }
}
