package org.mortl.internal.linalg.threads;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A budget of threads, the caller's included.
 *
 * @param threads how many tasks may run at once
 */
public record Workers(int threads) {
    /** The calling thread alone. */
    public static final Workers SERIAL = new Workers(1);

    /** Even tasks end at nearly one time, and sooner than a sleeping caller would wake. */
    private static final long SPIN_NANOS = 300_000;

    private static final ExecutorService POOL = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "mortl-worker");
        thread.setDaemon(true);
        return thread;
    });

    /** Checks that there is a thread. */
    public Workers {
        if (threads < 1) {
            throw new IllegalArgumentException(threads + " threads");
        }
    }

    /** The budget of each of {@code tasks} tasks that run side by side. */
    public Workers sharedBy(int tasks) {
        return new Workers(Math.max(1, threads / Math.max(1, tasks)));
    }

    /** The results of tasks 0 to count − 1, in order. */
    public <T> List<T> map(int count, IntFunction<T> task) {
        List<Optional<T>> results = new ArrayList<>(Collections.nCopies(count, Optional.empty()));
        forEach(count, index -> results.set(index, Optional.of(task.apply(index))));
        return results.stream().map(Optional::orElseThrow).toList();
    }

    /** Runs tasks 0 to count − 1 and waits for them. After a failure no new task starts, and the failure is thrown. */
    public void forEach(int count, IntConsumer task) {
        if (threads == 1 || count <= 1) {
            for (int index = 0; index < count; index++) {
                task.accept(index);
            }
            return;
        }
        AtomicInteger taken = new AtomicInteger();
        AtomicInteger unfinished = new AtomicInteger(count);
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        CompletableFuture<Boolean> done = new CompletableFuture<>();
        // The caller takes tasks too, so a worker that wakes late costs nothing.
        Runnable drain = () -> {
            for (int index = taken.getAndIncrement(); index < count; index = taken.getAndIncrement()) {
                try {
                    if (failure.get() == null) {
                        task.accept(index);
                    }
                } catch (RuntimeException | Error e) {
                    failure.compareAndSet(null, e);
                }
                if (unfinished.decrementAndGet() == 0) {
                    done.complete(true);
                }
            }
        };
        for (int helper = 1; helper < Math.min(threads, count); helper++) {
            POOL.execute(drain);
        }
        drain.run();
        long start = System.nanoTime();
        while (!done.isDone() && System.nanoTime() - start < SPIN_NANOS) {
            Thread.onSpinWait();
        }
        done.join();
        if (failure.get() instanceof RuntimeException e) {
            throw e;
        }
        if (failure.get() instanceof Error e) {
            throw e;
        }
    }

    /** Cuts 0 to count − 1 into one run for each thread, so that each can keep its scratch space. */
    public void forRanges(int count, Range task) {
        int parts = Math.min(threads, count);
        forEach(
                parts,
                part -> task.run((int) ((long) count * part / parts), (int) ((long) count * (part + 1) / parts)));
    }

    /** Work on the indices [from, to). */
    public interface Range {
        void run(int from, int to);
    }
}
