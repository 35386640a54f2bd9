package org.mortl.internal.io.numpy;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.mortl.api.SparseMatrix;
import org.mortl.internal.io.data.GridData;
import org.mortl.internal.io.data.NumberArray;
import org.mortl.internal.io.data.TraceData;
import org.mortl.internal.io.file.AtomicFiles;
import org.mortl.internal.io.format.Facts;
import org.mortl.internal.io.format.Format;
import org.mortl.internal.io.format.Source;
import org.mortl.internal.io.format.Target;

/**
 * NumPy's archive. With one array it serves as that array's .npy file; it may also name several, or be a sparse matrix.
 */
public final class NpzFormat implements Format {
    private static final Format NPY = new NpyFormat();

    @Override
    public String label() {
        return "npz";
    }

    @Override
    public String description() {
        return "what numpy.savez or scipy.sparse.save_npz writes";
    }

    @Override
    public List<String> extensions() {
        return List.of("npz");
    }

    @Override
    public boolean isSigned(Source source) {
        return source.startsWith("PK\3\4")
                && !source.fitsShape()
                && !NpzFile.of(source.file()).names().isEmpty();
    }

    @Override
    public boolean holdsStep() {
        return false;
    }

    @Override
    public void describe(Source source, Facts facts) {
        NpzFile archive = NpzFile.of(source.file());
        if (ScipySparse.isIn(archive)) {
            ScipySparse sparse = new ScipySparse(archive);
            facts.put("layout", sparse.layout());
            facts.matrix(sparse.read());
            return;
        }
        if (archive.names().size() == 1) {
            NPY.describe(only(source), facts);
        }
        facts.variables(archive.names(), (name, own) -> NPY.describe(source.of(archive.member(name)), own));
    }

    @Override
    public GridData readGrid(Source source) {
        return NPY.readGrid(only(source));
    }

    @Override
    public TraceData readTraces(Source source) {
        return NPY.readTraces(only(source));
    }

    @Override
    public TraceData readSpectra(Source source) {
        return NPY.readSpectra(only(source));
    }

    @Override
    public TraceData readSignal(Source source) {
        return NPY.readSignal(only(source));
    }

    @Override
    public List<String> variables(Source source) {
        NpzFile archive = NpzFile.of(source.file());
        return ScipySparse.isIn(archive) ? List.of() : archive.names();
    }

    @Override
    public SparseMatrix readMatrix(Source source, Optional<String> variable) {
        NpzFile archive = NpzFile.of(source.file());
        return variable.map(name -> NpyFile.of(archive.member(name)).matrix())
                .orElseGet(() -> new ScipySparse(archive).read());
    }

    @Override
    public void convert(Source source, Target target) {
        NPY.convert(only(source), target);
    }

    @Override
    public boolean writeArray(Target target, NumberArray array) {
        write(target, Npy.content(List.of(array.values()), false, array.shape()));
        return true;
    }

    @Override
    public void writeTraces(Target target, TraceData traces) {
        target.warnOfLosses(traces, false);
        write(target, Npy.content(Arrays.asList(traces.values()), false, traces.shape()));
    }

    @Override
    public void requireWritable(Target target, TraceData blank) {}

    private static void write(Target target, AtomicFiles.Content array) {
        AtomicFiles.write(target.path(), out -> {
            try (ZipOutputStream zip = new ZipOutputStream(out)) {
                zip.putNextEntry(new ZipEntry("arr_0.npy"));
                array.writeTo(zip);
            }
        });
    }

    private static Source only(Source source) {
        NpzFile archive = NpzFile.of(source.file());
        if (archive.names().size() > 1) {
            throw source.refusal((ScipySparse.isIn(archive)
                            ? "it is a sparse matrix"
                            : "it holds the arrays " + String.join(", ", archive.names()))
                    + "; expected one array alone, as numpy.savez(file, array) or numpy.save writes");
        }
        return source.of(archive.member(archive.names().get(0)));
    }
}
