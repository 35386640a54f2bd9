package org.mortl.internal.experiments;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.mortl.api.Monitor;

/**
 * Listens to one study. It passes progress and warnings on under the study's name, and measures its jobs.
 *
 * <p>Memory is the heap that a job holds when it reports progress, after a full collection: the heap in use says more
 * about the collector than about the method. Those collections are taken out of the job's time.
 */
final class Meter implements Monitor {
    private static final double MEGABYTE = 1e6;

    /** A collection takes some 20 ms, so each stage gets no more than this many. */
    private static final int WEIGHINGS = 20;

    private final String name;
    private final Monitor listener;
    private boolean weighing;
    private int reached;
    private long peak;
    private long pausedNanos;

    /**
     * A job's result and its cost.
     *
     * @param value what the job gave
     * @param seconds how long it took
     * @param megabytes the most that it held
     */
    record Measured<T>(T value, double seconds, long megabytes) {}

    Meter(String name, Monitor listener) {
        this.name = name;
        this.listener = listener;
    }

    static double seconds(Runnable job) {
        long start = System.nanoTime();
        job.run();
        return (System.nanoTime() - start) / 1e9;
    }

    /** The shortest of several runs. */
    static double best(int runs, Runnable job) {
        return DoubleStream.generate(() -> seconds(job)).limit(runs).min().orElseThrow();
    }

    /** Runs a job that reports to this meter. */
    <T> Measured<T> measure(Supplier<T> job) {
        long before = begin();
        long start = System.nanoTime();
        T value = job.get();
        return end(value, System.nanoTime() - start, before);
    }

    @Override
    public void warn(String message) {
        listener.warn(name + ": " + message);
    }

    @Override
    public synchronized void progress(String stage, double fraction) {
        listener.progress(name + ", " + stage, fraction);
        int before = reached;
        reached = (int) (fraction * WEIGHINGS);
        if (weighing && reached > before) {
            pausedNanos -= System.nanoTime();
            peak = Math.max(peak, held());
            pausedNanos += System.nanoTime();
        }
    }

    private synchronized long begin() {
        weighing = true;
        pausedNanos = 0;
        peak = held();
        return peak;
    }

    private synchronized <T> Measured<T> end(T value, long nanos, long before) {
        weighing = false;
        return new Measured<>(value, (nanos - pausedNanos) / 1e9, (long) Math.ceil((peak - before) / MEGABYTE));
    }

    private static long held() {
        System.gc();
        // Unlike the heap's present use, this leaves out the buffers that threads have claimed since.
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .map(MemoryPoolMXBean::getCollectionUsage)
                .filter(Objects::nonNull)
                .mapToLong(MemoryUsage::getUsed)
                .sum();
    }
}
