package org.outrider.study.jobs;

import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;

/**
 * What one user and one job may take. docs/settings.md describes each.
 *
 * @param queuedPerUser waiting and running jobs together
 */
@ConfigurationProperties("outrider.jobs")
record JobLimits(int queuedPerUser, int runningPerUser, Duration timeLimit) {
    JobLimits {
        if (queuedPerUser < 1 || runningPerUser < 1 || timeLimit.toMillis() < 1) {
            throw new IllegalArgumentException("The limits under outrider.jobs must all be more than 0.");
        }
    }
}
