package org.mortl.internal.io.numpy;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.mortl.api.SparseMatrix;
import org.mortl.internal.io.data.GridData;
import org.mortl.internal.io.data.NumberArray;
import org.mortl.internal.io.data.TraceData;
import org.mortl.internal.io.format.Facts;
import org.mortl.internal.io.format.Format;
import org.mortl.internal.io.format.Source;
import org.mortl.internal.io.format.Target;

/** Grids, traces, signals and matrices in one .npy array. */
public final class NpyFormat implements Format {
    @Override
    public String label() {
        return "npy";
    }

    @Override
    public String description() {
        return "what numpy.save writes";
    }

    @Override
    public List<String> extensions() {
        return List.of("npy");
    }

    @Override
    public boolean isSigned(Source source) {
        return source.startsWith(Npy.MAGIC);
    }

    @Override
    public boolean holdsStep() {
        return false;
    }

    @Override
    public void describe(Source source, Facts facts) {
        NpyFile npy = NpyFile.of(source.file());
        int samples = npy.shape()[npy.shape().length - 1];
        npy.scan(facts::add);
        facts.put("shape", Ints.asList(npy.shape()));
        facts.summarise(npy.count() / samples, samples, 0);
        facts.encoding(npy.type(), npy.order());
        if (npy.complex()) {
            facts.put("complex", true);
        }
    }

    @Override
    public SparseMatrix readMatrix(Source source, Optional<String> variable) {
        return NpyFile.of(source.file()).matrix();
    }

    @Override
    public GridData readGrid(Source source) {
        return source.grid(read(source));
    }

    @Override
    public TraceData readTraces(Source source) {
        return source.traces(read(source));
    }

    @Override
    public TraceData readSpectra(Source source) {
        List<NumberArray> parts = NpyFile.of(source.file()).parts();
        if (parts.size() == 1) {
            throw source.refusal("it is real; expected complex numbers, since a response at a frequency has a phase");
        }
        int[] shape = parts.get(0).shape().clone();
        shape[shape.length - 1] *= 2;
        double[] pairs = new double[2 * parts.get(0).values().length];
        Arrays.setAll(pairs, k -> parts.get(k % 2).values()[k / 2]);
        return source.traces(new NumberArray(shape, pairs));
    }

    @Override
    public TraceData readSignal(Source source) {
        return source.signal(read(source));
    }

    @Override
    public void convert(Source source, Target target) {
        NumberArray array = read(source);
        target.array(source, array, () -> source.traces(array));
    }

    @Override
    public boolean writeArray(Target target, NumberArray array) {
        Npy.write(target.path(), array.values(), array.shape());
        return true;
    }

    @Override
    public void writeTraces(Target target, TraceData traces) {
        target.warnOfLosses(traces, false);
        Npy.writeRuns(target.path(), Arrays.asList(traces.values()), traces.shape());
    }

    @Override
    public void requireWritable(Target target, TraceData blank) {}

    private static NumberArray read(Source source) {
        return NpyFile.of(source.file()).read();
    }
}
