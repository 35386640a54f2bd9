package org.mortl.internal.cli.tools;

import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mortl.api.InputException;
import org.mortl.api.Monitor;
import org.mortl.study.DataFile;
import picocli.CommandLine.Option;

/** The options that say how to read a data file, for the commands that take one. */
final class RawShape {
    @Option(
            names = "--shape",
            paramLabel = "NX,NZ",
            split = "[,x]",
            hideParamSyntax = true,
            description = "The columns and rows of a raw float32 grid.")
    private int[] shape = {};

    @Option(
            names = "--sample-format",
            paramLabel = "ibm|ieee",
            description = "The floats of a SEG-Y or SU file whose header is wrong.")
    private @Nullable String floats;

    DataFile describe(Path file, Monitor monitor) {
        DataFile data = DataFile.at(file).withMonitor(monitor);
        data = floats == null ? data : data.withSampleFormat(floats);
        if (shape.length != 0 && shape.length != 2) {
            throw new InputException("--shape is " + Arrays.toString(shape) + "; expected NX,NZ, such as 500,174");
        }
        return shape.length == 0 ? data : data.withShape(shape[0], shape[1]);
    }
}
