package org.outrider.study.fieldreports;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.outrider.network.InputException;
import org.outrider.network.Network;
import org.outrider.report.PlaceNames;
import org.outrider.risk.Cause;
import org.outrider.risk.Cost;
import org.outrider.risk.Risks;
import org.outrider.study.MissingException;
import org.outrider.study.accounts.CurrentUser;
import org.outrider.study.networks.Networks;
import org.outrider.study.sharing.Permission;
import org.outrider.study.sharing.Permissions;
import org.outrider.study.storage.IdsAndTimes;
import org.outrider.study.studies.Studies;
import org.outrider.study.studies.Study;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** The reports that come in during an event. They change what a study's roads are known to be, but not its inputs. */
@Service
public class FieldReports {
    public static final int MAX_NOTE_LENGTH = 500;
    public static final double DEFAULT_MINUTES_LOST = 60;

    private static final String COLUMNS =
            "id, cause_id, link_id, subject, state, minutes_lost, note, author, reported_at, withdrawn_at";

    private final JdbcClient database;
    private final Studies studies;
    private final Networks networks;
    private final Permissions permissions;
    private final CurrentUser user;
    private final Findings findings;

    FieldReports(
            JdbcClient database,
            Studies studies,
            Networks networks,
            Permissions permissions,
            CurrentUser user,
            Findings findings) {
        this.findings = findings;
        this.permissions = permissions;
        this.user = user;
        this.database = database;
        this.studies = studies;
        this.networks = networks;
    }

    /** The newest first, with those that were withdrawn. */
    public List<FieldReport> list(String studyId) {
        permissions.require(studyId, Permission.READ);
        return database.sql("select " + COLUMNS + " from field_reports where study_id = ? order by arrival desc")
                .param(studyId)
                .query(FieldReports::read)
                .list();
    }

    /** A number that rises whenever a report is made or withdrawn, or the study's inputs change. It is cheap to watch. */
    public long revision(String studyId) {
        permissions.require(studyId, Permission.READ);
        return database.sql("select (select count(*) + count(withdrawn_at) from field_reports where study_id = :study)"
                        + " + coalesce((select version from studies where id = :study), 0)")
                .param("study", studyId)
                .query(Long.class)
                .single();
    }

    /** What these reports on a study, given with the newest first, say of its roads. */
    public KnownRoads knownRoads(Study study, List<FieldReport> reports) {
        permissions.require(study.id(), Permission.READ);
        return new KnownRoads(risks(study), study.inputs().rules(), reports, report -> findings.get(report, study));
    }

    /** Reports a cause in one of its states. It overrides earlier reports on that cause for as long as it stands. */
    public FieldReport reportCause(String studyId, String causeId, String state, String note) {
        return reportCause(studyToReportOn(studyId), causeId, state, note);
    }

    private FieldReport reportCause(Study study, String causeId, String state, String note) {
        Risks risks = risks(study);
        Cause cause = risks.cause(risks.findCause(causeId)
                .orElseThrow(() -> new InputException("This study has no cause with the id '" + causeId + "'.")));
        String named = findState(cause, state).orElseThrow(() -> new InputException(lacks(cause, state)));
        return insert(study, causeId, null, PlaceNames.cause(risks, causeId), named, null, note);
    }

    /** Reports the state of the one cause of a link that has such a state. */
    public FieldReport reportLink(String studyId, String linkId, String state, String note) {
        Study study = studyToReportOn(studyId);
        Risks risks = risks(study);
        List<Cause> causes = Arrays.stream(risks.causesOf(risks.network().getLink(linkId)))
                .mapToObj(risks::cause)
                .toList();
        if (causes.isEmpty()) {
            throw new InputException("No rule covers link " + linkId + ", so it can only be reported as a closure.");
        }
        List<String> meant = causes.stream()
                .filter(cause -> findState(cause, state).isPresent())
                .map(Cause::id)
                .toList();
        if (meant.isEmpty()) {
            throw new InputException(
                    causes.stream().map(cause -> lacks(cause, state)).collect(Collectors.joining(" ")));
        }
        if (meant.size() > 1) {
            throw new InputException("Link " + linkId + " follows several causes that can be '" + state
                    + "'. Report on one of them by its id: " + String.join(", ", meant) + ".");
        }
        return reportCause(study, meant.get(0), state, note);
    }

    private static Optional<String> findState(Cause cause, String state) {
        return cause.stateNames().stream()
                .filter(state.strip()::equalsIgnoreCase)
                .min(Comparator.comparing(name -> !name.equals(state)));
    }

    private static String lacks(Cause cause, String state) {
        return cause.name() + " has no state '" + state + "'. Its states are " + String.join(", ", cause.stateNames())
                + ".";
    }

    /**
     * Reports any road closed, in both directions and from junction to junction, whether or not a rule covers it.
     *
     * @param minutesLost only kept on record, since no route enters a road that is reported closed
     */
    public FieldReport reportClosure(String studyId, String linkId, double minutesLost, String note) {
        return reportRoad(studyId, linkId, FieldReport.CLOSED, minutesLost, note);
    }

    /** Likewise reports any road slow. */
    public FieldReport reportDelay(String studyId, String linkId, double minutesLost, String note) {
        return reportRoad(studyId, linkId, FieldReport.SLOW, minutesLost, note);
    }

    private FieldReport reportRoad(String studyId, String linkId, String state, double minutesLost, String note) {
        Study study = studyToReportOn(studyId);
        Network network = networks.get(study.networkId()).network();
        if (!(minutesLost > 0 && minutesLost <= Cost.MAX_MINUTES)) {
            throw new InputException(
                    "The time lost on a " + state + " road must be a number above 0, not " + minutesLost + ".");
        }
        return insert(study, null, linkId, network.link(network.getLink(linkId)).label(), state, minutesLost, note);
    }

    /** Withdrawing a report twice changes nothing. */
    public FieldReport withdraw(String studyId, String reportId) {
        permissions.require(studyId, Permission.EDIT);
        database.sql("update field_reports set withdrawn_at = ? where id = ? and study_id = ? and withdrawn_at is null")
                .params(IdsAndTimes.now(), reportId, studyId)
                .update();
        return get(studyId, reportId);
    }

    private Study studyToReportOn(String studyId) {
        permissions.require(studyId, Permission.EDIT);
        return studies.get(studyId);
    }

    private Risks risks(Study study) {
        return networks.get(study.networkId()).resolve(study.inputs().rules()).risks();
    }

    private FieldReport insert(
            Study study,
            @Nullable String causeId,
            @Nullable String linkId,
            String subject,
            String state,
            @Nullable Double minutesLost,
            String note) {
        if (note.length() > MAX_NOTE_LENGTH || note.indexOf(0) >= 0) {
            throw new InputException("A note must be plain text of at most " + MAX_NOTE_LENGTH + " characters.");
        }
        OffsetDateTime now = IdsAndTimes.now();
        String author = user.isTeamMode() ? user.get().name() : "";
        var report = new FieldReport(
                IdsAndTimes.newId(),
                causeId,
                linkId,
                subject,
                state,
                minutesLost,
                note.strip(),
                author,
                now.toInstant(),
                null);
        database.sql("insert into field_reports (id, study_id, cause_id, link_id, subject, state, minutes_lost, note,"
                        + " author, reported_at, finding) values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)")
                .params(Arrays.asList(
                        report.id(),
                        study.id(),
                        causeId,
                        linkId,
                        subject,
                        state,
                        minutesLost,
                        report.note(),
                        author,
                        now,
                        findings.write(report, study)))
                .update();
        return get(study.id(), report.id());
    }

    private FieldReport get(String studyId, String reportId) {
        return database.sql("select " + COLUMNS + " from field_reports where id = ? and study_id = ?")
                .params(reportId, studyId)
                .query(FieldReports::read)
                .optional()
                .orElseThrow(() -> new MissingException("report"));
    }

    private static FieldReport read(ResultSet row, int number) throws SQLException {
        return new FieldReport(
                row.getString("id"),
                row.getString("cause_id"),
                row.getString("link_id"),
                row.getString("subject"),
                row.getString("state"),
                row.getObject("minutes_lost", Double.class),
                row.getString("note"),
                row.getString("author"),
                IdsAndTimes.instant(row, "reported_at"),
                row.getObject("withdrawn_at") == null ? null : IdsAndTimes.instant(row, "withdrawn_at"));
    }
}
