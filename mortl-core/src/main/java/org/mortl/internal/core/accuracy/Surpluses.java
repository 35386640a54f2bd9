package org.mortl.internal.core.accuracy;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.api.ComputationException;
import org.mortl.internal.core.Box;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * A {@link SparseGrid} that grows where its polynomial errs most, relative to its own size at the same α.
 *
 * <p>A point's surplus is what the polynomial missed there before the point was added, and is the coefficient of its
 * term. The surpluses of the terms that could come next are foretold from those just below them. Their sum is the
 * estimate of the error, and the largest are added (Chkifa, Cohen and Schwab, 2014).
 */
public final class Surpluses implements Indicator {
    private static final long SEED = 9583;
    private static final int CANDIDATES = 600;
    private static final int MOST_CORNERS = 64;
    private static final int MOST_DEGREE = 150;

    /** A round adds every term whose error is at least this share of the largest one's. */
    private static final double ADDED = 0.3;

    /** An axis begins at an end where the values are under this share of those in the middle. */
    private static final double FAINT = 0.1;

    private static final double ROUNDING = 1e-14;

    private final Box box;
    private final UnaryOperator<List<double[]>> sampler;
    private final double[][] places;
    private final List<double[]> candidates;
    private final Map<IntBuffer, Term> terms = new LinkedHashMap<>();
    private final Map<IntBuffer, Double> next = new LinkedHashMap<>();
    private double largest;

    private record Term(int[] degrees, double[] surplus, double size) {}

    /**
     * Begins with the terms up to the second degree.
     *
     * @param sampler gives a short vector for each α, with the inner products of what is to be interpolated
     */
    public Surpluses(Box box, UnaryOperator<List<double[]>> sampler) {
        this.box = box;
        this.sampler = sampler;
        places = new double[box.dimension()][];
        Arrays.setAll(places, axis -> new double[] {box.halfWidth(axis) == 0 ? 0 : firstPlace(axis)});
        candidates = Stream.concat(corners(box).stream(), scattered(box, CANDIDATES).stream())
                .toList();
        add(List.of(new int[box.dimension()]));
        widen();
        widen();
    }

    /** The box's corners, or some at random if they are many. */
    public static List<double[]> corners(Box box) {
        return Math.pow(2, box.freeAxes().length) <= MOST_CORNERS
                ? box.corners()
                : random(box, MOST_CORNERS, Math::signum);
    }

    /** Random α, denser towards the faces as Chebyshev points are. The first few are the same for any count. */
    public static List<double[]> scattered(Box box, int count) {
        return random(box, count, place -> place);
    }

    private static List<double[]> random(Box box, int count, DoubleUnaryOperator moved) {
        SplittableRandom random = new SplittableRandom(SEED);
        return Stream.generate(() -> IntStream.range(0, box.dimension())
                        .mapToDouble(
                                axis -> box.alpha(axis, moved.applyAsDouble(Math.cos(Math.PI * random.nextDouble()))))
                        .toArray())
                .limit(count)
                .toList();
    }

    /** The grid on which the sampled function is interpolated to a relative accuracy, going by the estimate alone. */
    public static SparseGrid gridFor(Box box, UnaryOperator<List<double[]>> sampler, double accuracy, int mostPoints) {
        Surpluses surpluses = new Surpluses(box, sampler);
        if (!surpluses.growTo(accuracy, mostPoints)) {
            throw new ComputationException(
                    "the traces change too fast over α in " + box + " to be searched; narrow search.range");
        }
        return surpluses.grid();
    }

    /** On the face through an axis's first place, the polynomial is made of that face's values alone. */
    private double firstPlace(int axis) {
        double[] trials = {0, -1, 1};
        List<Double> norms = sampler
                .apply(Arrays.stream(trials)
                        .mapToObj(place -> {
                            double[] alpha = box.centre();
                            alpha[axis] = box.alpha(axis, place);
                            return alpha;
                        })
                        .toList())
                .stream()
                .map(Vectors::norm)
                .toList();
        double faintest = Collections.min(norms);
        return faintest < FAINT * norms.get(0) ? trials[norms.indexOf(faintest)] : 0;
    }

    /** The grid so far. */
    public SparseGrid grid() {
        return new SparseGrid(
                box, places.clone(), terms.values().stream().map(Term::degrees).toArray(int[][]::new));
    }

    /** How many points it has. */
    public int size() {
        return terms.size();
    }

    /**
     * Adds points until the estimate is within {@code accuracy} at every candidate; false if they would be too many.
     */
    public boolean growTo(double accuracy, int mostPoints) {
        while (true) {
            List<int[]> waiting = next.keySet().stream().map(IntBuffer::array).toList();
            double[] blame = new double[waiting.size()];
            for (double[] alpha : candidates) {
                double[] errors = errors(alpha);
                if (Vectors.norm(errors) > accuracy) {
                    Arrays.setAll(blame, k -> Math.max(blame[k], errors[k]));
                }
            }
            double most = Vectors.largest(blame);
            if (most == 0) {
                return true;
            }
            List<int[]> added = IntStream.range(0, blame.length)
                    .filter(k -> blame[k] >= ADDED * most)
                    .mapToObj(waiting::get)
                    .toList();
            if (size() + added.size() > mostPoints
                    || added.stream().flatMapToInt(Arrays::stream).anyMatch(degree -> degree > MOST_DEGREE)) {
                return false;
            }
            add(added);
        }
    }

    /** Adds every term that could come next: the remedy for an error that the estimate does not see. */
    public void widen() {
        add(next.keySet().stream().map(IntBuffer::array).toList());
    }

    @Override
    public List<double[]> candidates() {
        return candidates;
    }

    @Override
    public double at(double[] alpha) {
        return Vectors.norm(errors(alpha)) + ROUNDING;
    }

    @Override
    public OptionalDouble expectedRatio() {
        return OptionalDouble.of(1);
    }

    /** Each next term at α, over the polynomial there. */
    private double[] errors(double[] alpha) {
        double[][] factors = new double[alpha.length][];
        Arrays.setAll(factors, axis -> SparseGrid.newton(places[axis], box.place(axis, alpha[axis])));
        double size = Math.max(Vectors.norm(polynomial(factors)), ROUNDING * largest) + Double.MIN_NORMAL;
        return next.entrySet().stream()
                .mapToDouble(term -> term.getValue()
                        * Math.abs(SparseGrid.term(factors, term.getKey().array()))
                        / size)
                .toArray();
    }

    private double[] polynomial(double[][] factors) {
        double[] sum = new double[terms.values().iterator().next().surplus().length];
        terms.values()
                .forEach(term -> Vectors.addScaled(SparseGrid.term(factors, term.degrees()), term.surplus(), sum));
        return sum;
    }

    private void add(List<int[]> fresh) {
        List<double[]> values = sampler.apply(fresh.stream()
                .map(degrees -> SparseGrid.point(box, places, degrees))
                .toList());
        for (int k = 0; k < fresh.size(); k++) {
            int[] degrees = fresh.get(k);
            double[] surplus = values.get(k).clone();
            largest = Math.max(largest, Vectors.norm(surplus));
            if (!terms.isEmpty()) {
                double[][] factors = new double[degrees.length][];
                Arrays.setAll(factors, axis -> SparseGrid.newton(places[axis], places[axis][degrees[axis]]));
                Vectors.addScaled(-1, polynomial(factors), surplus);
            }
            double size = Vectors.norm(surplus);
            terms.put(IntBuffer.wrap(degrees), new Term(degrees, surplus, size > ROUNDING * largest ? size : 0));
            next.remove(IntBuffer.wrap(degrees));
        }
        for (int[] degrees : fresh) {
            for (int axis : box.freeAxes()) {
                int[] above = SparseGrid.moved(degrees, axis, 1);
                if (used(above).allMatch(k -> terms.containsKey(IntBuffer.wrap(SparseGrid.moved(above, k, -1))))) {
                    next.put(IntBuffer.wrap(above), foretold(above));
                    if (above[axis] == places[axis].length) {
                        places[axis] = Leja.extend(places[axis], above[axis] + 1);
                    }
                }
            }
        }
    }

    /** The largest of what the decay along each axis foretells, and of what a product of two factors would give. */
    private double foretold(int[] degrees) {
        double size = 0;
        int[] axes = used(degrees).toArray();
        for (int axis : axes) {
            int[] parent = SparseGrid.moved(degrees, axis, -1);
            if (axes.length == 1 || degrees[axis] > 2) {
                double last = sizeBelow(degrees, axis, 1);
                double before = sizeBelow(degrees, axis, 2);
                // One surplus may be small by chance, so the one before it counts too.
                double decay = degrees[axis] > 2 ? Math.sqrt(share(last, sizeBelow(degrees, axis, 3))) : 1;
                size = Math.max(size, decay * Math.max(last, decay * before));
            }
            for (int other : axes) {
                if (other != axis) {
                    size = Math.max(
                            size,
                            sizeBelow(degrees, axis, 1)
                                    * share(sizeBelow(degrees, other, 1), sizeBelow(parent, other, 1)));
                }
            }
        }
        return size;
    }

    private static double share(double part, double whole) {
        return part >= whole ? 1 : part / whole;
    }

    private double sizeBelow(int[] degrees, int axis, int by) {
        Term term = terms.get(IntBuffer.wrap(SparseGrid.moved(degrees, axis, -by)));
        return term == null ? 0 : term.size();
    }

    private static IntStream used(int[] degrees) {
        return IntStream.range(0, degrees.length).filter(axis -> degrees[axis] > 0);
    }
}
