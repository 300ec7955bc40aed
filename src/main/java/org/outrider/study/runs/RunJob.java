package org.outrider.study.runs;

import com.github.kagkarlsson.scheduler.task.Task;
import java.util.concurrent.CancellationException;
import org.outrider.engine.Engine;
import org.outrider.engine.Monitor;
import org.outrider.engine.Problem;
import org.outrider.engine.Progress;
import org.outrider.engine.Result;
import org.outrider.formats.json.Json;
import org.outrider.study.Inputs;
import org.outrider.study.jobs.Job;
import org.outrider.study.jobs.JobAttempt;
import org.outrider.study.jobs.JobWorker;
import org.outrider.study.networks.Networks;
import org.outrider.study.studies.Studies;
import org.springframework.context.annotation.Bean;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Solves a run. One that was interrupted starts again, and its seed leads it to the same answer. */
@Service
class RunJob implements Job {
    private final JdbcClient database;
    private final Studies studies;
    private final Networks networks;

    RunJob(JdbcClient database, Studies studies, Networks networks) {
        this.database = database;
        this.studies = studies;
        this.networks = networks;
    }

    @Bean
    Task<Void> runTask(JobWorker worker) {
        return worker.task(this);
    }

    @Override
    public String table() {
        return "runs";
    }

    @Override
    public void work(JobAttempt attempt) {
        Run run = database.sql("select * from runs where id = ?")
                .param(attempt.id())
                .query(Run::read)
                .optional()
                .orElseThrow(CancellationException::new);
        Inputs inputs = run.inputs();
        Problem problem = networks.get(studies.get(run.studyId()).networkId()).problem(inputs);
        Result result = Engine.solve(problem, inputs.question(), inputs.settings(), new Monitor() {
            @Override
            public void onProgress(Progress progress) {
                attempt.report(progress);
            }

            @Override
            public boolean isCancelled() {
                return attempt.shouldStop();
            }
        });
        String json = Json.writeVersioned(result);
        attempt.finish(() -> database.sql("insert into results (run_id, result) values (?, ?)")
                .params(run.id(), json)
                .update());
    }
}
