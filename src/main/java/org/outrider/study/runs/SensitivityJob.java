package org.outrider.study.runs;

import com.github.kagkarlsson.scheduler.task.Task;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.outrider.engine.Engine;
import org.outrider.engine.Method;
import org.outrider.engine.Monitor;
import org.outrider.engine.Plan;
import org.outrider.engine.Progress;
import org.outrider.engine.Result;
import org.outrider.engine.Sensitivity;
import org.outrider.formats.json.Json;
import org.outrider.study.Inputs;
import org.outrider.study.jobs.Job;
import org.outrider.study.jobs.JobAttempt;
import org.outrider.study.jobs.JobWorker;
import org.outrider.study.networks.Networks;
import org.springframework.context.annotation.Bean;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Carries out a {@link SensitivityCheck}. */
@Service
class SensitivityJob implements Job {
    private final JdbcClient database;
    private final Networks networks;

    SensitivityJob(JdbcClient database, Networks networks) {
        this.database = database;
        this.networks = networks;
    }

    private record Subject(String networkId, Inputs inputs, Plan plan) {}

    @Bean
    Task<Void> sensitivityTask(JobWorker worker) {
        return worker.task(this);
    }

    @Override
    public String table() {
        return "sensitivity_checks";
    }

    @Override
    public void work(JobAttempt attempt) {
        Subject subject = database.sql("select s.network_id, r.inputs, a.result from sensitivity_checks c"
                        + " join runs r on r.id = c.run_id join results a on a.run_id = r.id"
                        + " join studies s on s.id = r.study_id where c.id = ?")
                .param(attempt.id())
                .query((row, number) -> new Subject(
                        row.getString(1),
                        Json.readVersioned(row.getString(2), Inputs.class),
                        Json.readVersioned(row.getString(3), Result.class).plan()))
                .optional()
                .orElseThrow(CancellationException::new);
        Inputs inputs = subject.inputs();
        List<Sensitivity> cases = Engine.sensitivity(
                networks.get(subject.networkId()).problem(inputs),
                inputs.question(),
                subject.plan(),
                // The dissertation's method would refuse the cases with scenarios or with errors.
                inputs.settings().withMethod(inputs.method() == Method.DISSERTATION ? Method.AUTO : inputs.method()),
                new Monitor() {
                    private double furthest;

                    /** The two runs of a case each count from its start. */
                    @Override
                    public synchronized void onProgress(Progress progress) {
                        furthest = Math.max(furthest, progress.fraction());
                        attempt.report(new Progress(progress.stage(), furthest, null));
                    }

                    @Override
                    public boolean isCancelled() {
                        return attempt.shouldStop();
                    }
                },
                EnumSet.allOf(Sensitivity.Varied.class));
        if (attempt.shouldStop()) {
            throw new CancellationException();
        }
        String json = Json.writeVersioned(new SensitivityCheck.Outcome(cases));
        attempt.finish(() -> database.sql("update sensitivity_checks set result = ? where id = ?")
                .params(json, attempt.id())
                .update());
    }
}
