package org.mortl.internal.study.output;

import com.google.common.collect.Iterators;
import com.google.common.collect.Maps;
import com.google.common.io.MoreFiles;
import com.google.common.primitives.Ints;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.api.Grid;
import org.mortl.api.InputException;
import org.mortl.api.Monitor;
import org.mortl.api.Quantity;
import org.mortl.api.Sampling;
import org.mortl.api.Traces;
import org.mortl.internal.core.Stage;
import org.mortl.internal.io.TraceFiles;
import org.mortl.internal.io.data.Component;
import org.mortl.internal.io.data.Geometry;
import org.mortl.internal.io.data.TraceData;
import org.mortl.internal.io.data.TraceHeader;
import org.mortl.internal.io.numpy.Npy;
import org.mortl.internal.io.vtk.VtkSeries;
import org.mortl.internal.io.vtk.VtuFile;
import org.mortl.internal.study.fields.Nodes;
import org.mortl.internal.study.setup.ResolvedCase;
import org.mortl.internal.study.survey.Channels;
import org.mortl.internal.study.survey.Spread;
import org.mortl.internal.study.survey.Survey;

/** Writes grids, traces and fields in the layouts that the results promise. */
public final class Exports {
    private Exports() {}

    /** A shot's fields at every so many samples, as unknowns; empty if they cannot be had. */
    public interface Fields {
        /** The frames at samples 0, stride, 2 stride, …. */
        Optional<Iterator<double[]>> of(int shot, int stride);
    }

    /** Writes {@code model.npy} and, if the model has several quantities, a file of each one's own name. */
    public static void model(Path folder, Map<String, Grid> quantities, Nodes nodes) {
        grids(folder.resolve("model.npy"), List.copyOf(quantities.values()), nodes);
        onMesh(folder.resolve("model.vtu"), Maps.transformValues(quantities, Grid::values), nodes);
        if (quantities.size() > 1) {
            quantities.forEach((name, grid) ->
                    grids(folder.resolve(Quantity.signed(name, "").key() + ".npy"), List.of(grid), nodes));
        }
    }

    /**
     * Grids of shape (nz, nx) with their axes; or, if the nodes form no grid, flat with their coordinates. Several add
     * a first axis.
     */
    public static void grids(Path file, List<Grid> grids, Nodes nodes) {
        double[] x = grids.get(0).x();
        double[] z = grids.get(0).z();
        Npy.writeRuns(
                file,
                grids.stream().map(Grid::values).toList(),
                grids.size() == 1 ? new int[] {z.length, x.length} : new int[] {grids.size(), z.length, x.length});
        if (nodes.axes().isPresent()) {
            Npy.write(file.resolveSibling("x.npy"), x);
            Npy.write(file.resolveSibling("z.npy"), z);
        } else {
            Npy.write(
                    file.resolveSibling("nodes.npy"),
                    IntStream.range(0, x.length).mapToObj(nodes::position).toArray(double[][]::new));
        }
    }

    /** Nodal fields by name as a .vtu file, if the nodes form no grid and have cells. */
    public static void onMesh(Path file, Map<String, double[]> fields, Nodes nodes) {
        if (nodes.axes().isEmpty() && nodes.space().drawing().isPresent()) {
            new VtuFile(nodes.space()).write(file, fields);
        }
    }

    /** Traces of shape (receivers, samples); several shots add a first axis, and short ones end in zeros. */
    public static void array(Path file, List<Traces> shots, Survey survey) {
        write(file, List.of(shots), new int[0], survey);
    }

    /** Several such arrays, along one more axis in front. */
    public static void arrays(Path file, List<List<Traces>> sets, Survey survey) {
        write(file, sets, new int[] {sets.size()}, survey);
    }

    private static void write(Path file, List<List<Traces>> sets, int[] outer, Survey survey) {
        write(file, sets, survey.layout().isHarmonic(), outer);
        if (survey.layout().isHarmonic()) {
            Npy.write(file.resolveSibling("frequencies.npy"), survey.layout().frequencies());
        }
    }

    /** Sets of traces along some axes in front, with each pair of samples as one number if they are complex. */
    public static void write(Path file, List<List<Traces>> sets, boolean complex, int... outer) {
        List<Traces> shots = sets.get(0);
        int most = shots.stream().mapToInt(Traces::receiverCount).max().orElse(0);
        double[] silence = new double[shots.get(0).time().count()];
        List<double[]> rows = sets.stream()
                .flatMap(List::stream)
                .flatMap(shot -> Stream.concat(Arrays.stream(shot.values()), Stream.generate(() -> silence))
                        .limit(most))
                .toList();

        int samples = complex ? silence.length / 2 : silence.length;
        Npy.writeRuns(
                file,
                rows,
                complex,
                Ints.concat(
                        outer,
                        shots.size() == 1 ? new int[] {most, samples} : new int[] {shots.size(), most, samples}));
    }

    /** Traces in the format that the extension names, with their positions where the format has headers. */
    public static void traces(Path file, List<Traces> shots, Survey survey, Monitor monitor) {
        if (MoreFiles.getFileExtension(file).equalsIgnoreCase("npy")) {
            array(file, shots, survey);
            return;
        }
        requireReal(file, survey);
        double[][] values =
                shots.stream().flatMap(shot -> Arrays.stream(shot.values())).toArray(double[][]::new);
        TraceFiles.write(
                file,
                new TraceData(values, OptionalDouble.of(shots.get(0).time().step()), headers(survey)),
                monitor);
    }

    /** Refuses a file that could not hold the case's traces or, if it is a .pvd, its fields. */
    public static void requireWritable(Path file, ResolvedCase resolved) {
        if (MoreFiles.getFileExtension(file).equalsIgnoreCase("pvd")) {
            requireMesh(resolved.problem().nodes());
            return;
        }
        requireReal(file, resolved.survey());
        Sampling time = resolved.problem().time();
        List<TraceHeader> headers = headers(resolved.survey());
        double[][] silence = new double[headers.size()][];
        Arrays.fill(silence, new double[time.count()]);
        TraceFiles.requireWritable(file, new TraceData(silence, OptionalDouble.of(time.step()), headers));
    }

    private static void requireReal(Path file, Survey survey) {
        if (survey.layout().isHarmonic() && !MoreFiles.getFileExtension(file).equalsIgnoreCase("npy")) {
            throw new InputException(
                    file.getFileName() + " cannot hold the complex traces of a harmonic case; expected .npy");
        }
    }

    private static void requireMesh(Nodes nodes) {
        if (nodes.space().dimension() == 0) {
            throw new InputException("this case has no mesh, so it has no fields to write; expected no --fields");
        }
    }

    private static List<TraceHeader> headers(Survey survey) {
        List<TraceHeader> headers = new ArrayList<>();
        Channels channels = new Channels(survey.layout().channels());
        for (int shot = 0; shot < survey.shots().size(); shot++) {
            Spread spread = survey.shots().get(shot);
            List<double[]> positions = survey.tracePositions(spread);
            for (int row = 0; row < positions.size(); row++) {
                double[] receiver = positions.get(row);
                int own = row - survey.layout().outputs().size();
                Component sensor = own < 0
                        ? Component.UNSTATED
                        : channels.sensor(own % channels.names().size());
                double[] source = spread.source().orElse(new double[receiver.length]);
                int depth = receiver.length - 1;
                Geometry geometry = new Geometry(source[0], source[depth], receiver[0], receiver[depth]);
                headers.add(new TraceHeader(shot + 1, 0, false, Optional.of(geometry), sensor));
            }
        }
        return headers;
    }

    /** A VTK series of each shot at θ, over time or frequency. With several, the shot's number ends each name. */
    public static void fields(
            Path pvd, int every, ResolvedCase resolved, double[] theta, Fields fields, Monitor monitor) {
        Nodes nodes = resolved.problem().nodes();
        Sampling time = resolved.problem().time();
        if (every < 1) {
            throw new InputException("fields are asked for every " + every + " steps; expected 1 or more");
        }
        requireMesh(nodes);
        int shots = resolved.shots().size();
        int parts = resolved.dynamics().isHarmonic() ? 2 : 1;
        int frames = (time.count() / parts - 1) / every + 1;
        boolean plainGrid = nodes.axes().isPresent() && nodes.space().components() == 1 && parts == 1;
        Optional<VtuFile> mesh = plainGrid ? Optional.empty() : Optional.of(new VtuFile(nodes.space()));
        Stage stage = new Stage(monitor, "writing fields", (long) shots * frames);
        for (int shot = 0; shot < shots; shot++) {
            Iterator<double[]> unknowns =
                    fields.of(shot, parts == 1 ? every : 1).orElseThrow(Exports::noFields);
            String numbered = MoreFiles.getNameWithoutExtension(pvd) + "_" + (shot + 1) + ".pvd";
            VtkSeries series = new VtkSeries(shots == 1 ? pvd : pvd.resolveSibling(numbered), "u");
            for (int frame = 0; frame < frames; frame++) {
                Iterators.advance(unknowns, parts == 1 || frame == 0 ? 0 : parts * (every - 1));
                FieldFrame field = FieldFrame.of(
                        resolved.dynamics(),
                        theta,
                        parts * frame * every,
                        Stream.generate(unknowns::next).limit(parts).toList());
                mesh.ifPresentOrElse(
                        cells -> series.add(field.at(), cells, field.named()),
                        () -> series.add(field.at(), nodes.grid(field.parts().get(0))));
                stage.advance(1);
            }
            series.finish();
        }
    }

    /** The refusal to give fields of a model that has none. */
    public static InputException noFields() {
        return new InputException("the model holds traces alone; fields need one that was built with its bases");
    }
}
