package org.mortl.internal.io.file;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import org.mortl.api.InputException;
import org.mortl.api.Monitor;
import org.mortl.api.Numbers;

/** Rounds values to float32 for one file, and keeps the account of what that loses. */
public final class Narrowing {
    private final Path path;
    private double largest;
    private double worstChange;

    public Narrowing(Path path) {
        this.path = path;
    }

    public byte[] bytes(double[] values, ByteOrder order) {
        ByteBuffer bytes = ByteBuffer.allocate(Math.multiplyExact(values.length, Float.BYTES));
        bytes.order(order);
        for (double value : values) {
            float narrow = (float) value;
            if (Double.isFinite(value)) {
                if (Float.isInfinite(narrow)) {
                    throw new InputException(
                            path + ": " + Numbers.brief(value) + " is too large for float32; write .npy");
                }
                largest = Math.max(largest, Math.abs(value));
                worstChange = Math.max(worstChange, Math.abs(value - narrow));
            }
            bytes.putFloat(narrow);
        }
        return bytes.array();
    }

    /** Warns if anything was rounded; {@code remedy} says how to keep every digit. */
    public void report(String remedy, Monitor monitor) {
        if (worstChange > 0) {
            monitor.warn(path + " holds float32, which rounds the values by up to "
                    + Numbers.brief(worstChange / largest, 2) + " of the largest; " + remedy + " to keep every digit");
        }
    }
}
