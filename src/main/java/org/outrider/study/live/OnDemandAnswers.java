package org.outrider.study.live;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.outrider.engine.Monitor;
import org.outrider.engine.Progress;
import org.outrider.network.InputException;

/**
 * Works out answers that are cheap enough to lose, and so need no stored job. Everyone who asks the same question shares
 * one answer, and the work stops once nobody is asking.
 */
final class OnDemandAnswers<K, V> implements AutoCloseable {
    private static final int THREADS = 2;
    private static final Duration PATIENCE = Duration.ofSeconds(8);

    private final Cache<K, Errand> errands;
    private final ExecutorService pool = Executors.newFixedThreadPool(THREADS, task -> {
        Thread thread = new Thread(task, "outrider-errand");
        thread.setDaemon(true);
        return thread;
    });

    OnDemandAnswers(int answersKept) {
        errands = Caffeine.newBuilder()
                .maximumSize(answersKept)
                .expireAfterAccess(Duration.ofMinutes(20))
                .build();
    }

    /** Returns at once. Ask again every second or so, until there is a value. It throws whatever the work threw. */
    Pending<V> ask(K question, Function<Monitor, V> work) {
        return errands.asMap()
                .compute(question, (any, known) -> known != null && known.renew() ? known : new Errand(work))
                .state();
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }

    private final class Errand implements Monitor {
        private final CompletableFuture<Optional<V>> answer;
        private volatile long askedAt = System.nanoTime();
        private volatile boolean dropped;
        private volatile double fraction;

        Errand(Function<Monitor, V> work) {
            answer = CompletableFuture.supplyAsync(
                    () -> isCancelled() ? Optional.empty() : Optional.of(work.apply(this)), pool);
        }

        /** False if it was given up, in which case its answer is partial. */
        boolean renew() {
            askedAt = System.nanoTime();
            return !dropped;
        }

        Pending<V> state() {
            try {
                Optional<V> value = answer.getNow(Optional.empty());
                return new Pending<>(dropped ? null : value.orElse(null), fraction);
            } catch (CompletionException failure) {
                throw failure.getCause() instanceof InputException refusal ? refusal : failure;
            }
        }

        @Override
        public void onProgress(Progress progress) {
            fraction = Math.max(fraction, progress.fraction());
        }

        @Override
        public boolean isCancelled() {
            if (pool.isShutdown() || System.nanoTime() - askedAt > PATIENCE.toNanos()) {
                dropped = true;
            }
            return dropped;
        }
    }
}
