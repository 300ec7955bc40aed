/** The queue of background jobs, which knows nothing of what they do. */
package org.outrider.study.jobs;
