package org.mortl.internal.core.reduced;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mortl.api.Derivative;
import org.mortl.api.Scheme;
import org.mortl.internal.core.model.Archive;

/**
 * All of a reduced equation that its windows share: how its pieces are weighted, in α and in time.
 *
 * @param operators the pieces of M, D and K
 * @param loads the pieces of f
 * @param amplitudes each signal's share in every step
 * @param step the time scheme's weights
 * @param start the scheme's relation for u⁻¹, if it has one
 */
public record AffineWeights(
        List<OperatorPiece> operators,
        List<LoadPiece> loads,
        List<double[]> amplitudes,
        Scheme.Relation step,
        Optional<Scheme.Relation> start) {

    private static final List<Derivative> BY_ORDER =
            List.of(Derivative.VALUE, Derivative.RATE, Derivative.ACCELERATION);

    static AffineWeights restore(Archive archive) {
        return new AffineWeights(
                archive.list(
                        "operators",
                        part -> new OperatorPiece(BY_ORDER.get(part.count("derivative")), Mode.restore(part))),
                archive.list("loads", part -> new LoadPiece(part.count("signal"), Mode.restore(part))),
                archive.vectors("amplitudes"),
                relation(archive.matrix("step")),
                archive.has("start") ? Optional.of(relation(archive.matrix("start"))) : Optional.empty());
    }

    void save(Archive archive) {
        archive.putList("operators", operators, (piece, part) -> {
            part.put("derivative", BY_ORDER.indexOf(piece.derivative()));
            piece.mode().save(part);
        });
        archive.putList("loads", loads, (piece, part) -> {
            part.put("signal", piece.signal());
            piece.mode().save(part);
        });
        archive.putVectors("amplitudes", amplitudes);
        archive.putMatrix("step", rows(step));
        start.ifPresent(relation -> archive.putMatrix("start", rows(relation)));
    }

    private static double[][] rows(Scheme.Relation relation) {
        return Stream.of(relation.acceleration(), relation.rate(), relation.value())
                .map(weights -> new double[] {weights.next(), weights.current(), weights.previous()})
                .toArray(double[][]::new);
    }

    private static Scheme.Relation relation(double[][] rows) {
        List<Scheme.Weights> weights = Arrays.stream(rows)
                .map(row -> new Scheme.Weights(row[0], row[1], row[2]))
                .toList();
        return new Scheme.Relation(weights.get(0), weights.get(1), weights.get(2));
    }

    /**
     * One piece of an operator.
     *
     * @param derivative which operator
     * @param mode its weight in α
     */
    public record OperatorPiece(Derivative derivative, Mode mode) {}

    /**
     * One piece of a load.
     *
     * @param signal which of the amplitudes drives it
     * @param mode its weight in α
     */
    public record LoadPiece(int signal, Mode mode) {}
}
