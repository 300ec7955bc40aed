package org.outrider.study.fieldreports;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import org.outrider.formats.json.Json;
import org.outrider.risk.Rule;
import org.outrider.study.networks.Networks;
import org.outrider.study.studies.Study;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The stored {@link Finding} of each report. One never changes, and may cover a district, so they are cached. */
@Repository
class Findings {
    private static final int CACHED_LINKS = 200_000;

    private final JdbcClient database;
    private final Networks networks;
    private final Cache<String, Finding> cache = Caffeine.newBuilder()
            .maximumWeight(CACHED_LINKS)
            .weigher((String id, Finding finding) -> 1 + finding.costs().size())
            .build();

    Findings(JdbcClient database, Networks networks) {
        this.database = database;
        this.networks = networks;
    }

    /** A report that 0.1.0 stored has none, and gets one now from the study's rules. */
    Finding get(FieldReport report, Study study) {
        return cache.get(
                report.id(),
                id -> Json.readVersioned(
                        database.sql("select finding from field_reports where id = ? and finding is not null")
                                .param(id)
                                .query(String.class)
                                .optional()
                                .orElseGet(() -> fillIn(report, study)),
                        Finding.class));
    }

    /** As it is stored. */
    String write(FieldReport report, Study study) {
        List<Rule> rules = study.inputs().rules();
        return Json.writeVersioned(Finding.of(
                report, networks.get(study.networkId()).resolve(rules).risks(), rules));
    }

    private String fillIn(FieldReport report, Study study) {
        String finding = write(report, study);
        database.sql("update field_reports set finding = ? where id = ? and finding is null")
                .params(finding, report.id())
                .update();
        return finding;
    }
}
