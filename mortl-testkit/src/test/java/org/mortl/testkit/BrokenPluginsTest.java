package org.mortl.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.AdditionalAnswers.delegatesTo;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.mock;
import static org.mortl.api.Derivative.RATE;
import static org.mortl.api.Derivative.VALUE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.mortl.api.Basis;
import org.mortl.api.BasisReducer;
import org.mortl.api.Coefficient;
import org.mortl.api.Derivative;
import org.mortl.api.Discretization;
import org.mortl.api.Equation;
import org.mortl.api.Form;
import org.mortl.api.InnerProduct;
import org.mortl.api.Inputs;
import org.mortl.api.Monitor;
import org.mortl.api.Operator;
import org.mortl.api.ParametrizedProblem;
import org.mortl.api.Quantity;
import org.mortl.api.Scheme;
import org.mortl.api.Scheme.Relation;
import org.mortl.api.Scheme.Weights;
import org.mortl.api.Settings;
import org.mortl.api.Snapshot;
import org.mortl.api.Space;
import org.mortl.api.TimeIntegrator;
import org.mortl.internal.linalg.kernels.Vectors;

/** Each check passes a sound plugin, and fails the same plugin with one fault put in. */
class BrokenPluginsTest {
    private static final Line LINE = new Line(20);
    private static final Quantity SOUND = Quantity.positive("conductivity", "m²/s");

    @Test
    void aPluginThatIsNotRegistered() {
        assertThatThrownBy(mesh(LINE)::isRegisteredUnderALowerCaseNameOfItsOwn)
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("META-INF/services/org.mortl.api.Discretization");
    }

    @Test
    void aStiffnessOfTheWrongScale() {
        Space broken = withStiffness(LINE.stiffness().weighted(Vectors.filled(LINE.nodeCount(), 1.001)));
        tellsApart(DiscretizationContract::stiffnessIsExactForPolynomials, mesh(LINE), mesh(broken), "stiffness");
    }

    @Test
    void aStiffnessThatListsOneTriangle() {
        Form upper = new Faulty(LINE.stiffness(), c -> c, 1) {
            @Override
            boolean lists(int row, int column) {
                return row <= column;
            }
        };
        tellsApart(
                DiscretizationContract::formsAreSymmetricAndMatchTheirSensitivities,
                mesh(LINE),
                mesh(withStiffness(upper)),
                "symmetry");
    }

    @Test
    void aSchemeThatClaimsTooHighAnOrder() {
        tellsApart(
                TimeIntegratorContract::followsALoadFromRest,
                scheme(new BackwardDifferences(), 1),
                scheme(new BackwardDifferences(), 2),
                "order in time");
    }

    @Test
    void aSchemeThatOverstatesItsStableStep() {
        tellsApart(
                TimeIntegratorContract::staysBoundedUpToItsStableStep,
                scheme(forwardEuler(2), 1),
                scheme(forwardEuler(2.2), 1),
                "growth");
    }

    @Test
    void aFormThatIsNotLinearInItsCoefficient() {
        tellsApart(
                ParametrizedProblemContract::taylorRemaindersFallAtTheirOrder,
                rod(SOUND, Space::stiffness),
                rod(SOUND, space -> new Faulty(space.stiffness(), c -> Math.max(c, 0), 1)),
                "Taylor remainders of order 1");
    }

    @Test
    void aFormWithAWrongSensitivity() {
        tellsApart(
                ParametrizedProblemContract::adjointIsTheTransposeOfTheDerivative,
                rod(SOUND, Space::stiffness),
                rod(SOUND, space -> new Faulty(space.stiffness(), c -> c, 1.001)),
                "adjoint");
    }

    @Test
    void aQuantityWithAWrongInverse() {
        tellsApart(
                ParametrizedProblemContract::quantityMapsToThetaAndBack,
                rod(SOUND.mapped("", Math::log, Math::exp), Space::stiffness),
                rod(SOUND.mapped("", Math::log10, Math::exp), Space::stiffness),
                "by way of θ");
    }

    @Test
    void aReducerThatOrthogonalisesOnlyOnce() {
        tellsApart(BasisReducerContract::recipeIsOrthonormalInEachProduct, reducer(2, 1), reducer(1, 1), "orthonorm");
    }

    @Test
    void aReducerThatCutsTooEarly() {
        tellsApart(
                BasisReducerContract::spanMeetsItsAccuracyAndLeavesTheSnapshotsAlone,
                reducer(2, 1),
                reducer(2, 3),
                "distance from the span");
    }

    private static <T> void tellsApart(Consumer<T> check, T sound, T broken, String complaint) {
        check.accept(sound);
        assertThatThrownBy(() -> check.accept(broken))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining(complaint);
    }

    private static Space withStiffness(Form stiffness) {
        Space space = mock(Space.class, delegatesTo(LINE));
        doReturn(stiffness).when(space).stiffness();
        return space;
    }

    static DiscretizationContract mesh(Space space) {
        return new DiscretizationContract() {
            @Override
            protected Discretization plugin() {
                return new Discretization() {
                    @Override
                    public String name() {
                        return "line";
                    }

                    @Override
                    public Space discretize(Settings settings) {
                        return space;
                    }
                };
            }

            @Override
            protected Settings settings() {
                return Settings.of(Map.of());
            }

            @Override
            protected double measure() {
                return 1;
            }
        };
    }

    private static TimeIntegrator forwardEuler(double claimedBound) {
        return new BackwardDifferences() {
            @Override
            public Scheme scheme(double step) {
                Weights now = new Weights(0, 1, 0);
                return new Scheme(
                        new Relation(Weights.NONE, new Weights(1, -1, 0).times(1 / step), now), now, Optional.empty());
            }

            @Override
            public boolean suits(Derivative highest) {
                return highest == RATE;
            }

            @Override
            public double stableStep(double largestEigenvalue) {
                return claimedBound / largestEigenvalue;
            }
        };
    }

    private static TimeIntegratorContract scheme(TimeIntegrator integrator, int claimedOrder) {
        return new TimeIntegratorContract() {
            @Override
            protected TimeIntegrator plugin() {
                return integrator;
            }

            @Override
            protected int order() {
                return claimedOrder;
            }
        };
    }

    private static ParametrizedProblemContract rod(Quantity quantity, Function<Space, Form> stiffness) {
        return new ParametrizedProblemContract() {
            @Override
            protected ParametrizedProblem plugin() {
                return new Rod(quantity, stiffness);
            }

            @Override
            protected Settings settings() {
                return Settings.of(Map.of("time.step_s", 0.01, "time.steps", 30));
            }

            @Override
            protected double typicalValue() {
                return 0.5;
            }
        };
    }

    private static BasisReducerContract reducer(int passes, double slack) {
        return new BasisReducerContract() {
            @Override
            protected BasisReducer plugin() {
                return new PlainReducer(passes, slack);
            }
        };
    }

    private record Rod(Quantity quantity, Function<Space, Form> stiffness) implements ParametrizedProblem {
        @Override
        public String name() {
            return "rod";
        }

        @Override
        public Equation equation(Space space, Settings settings, Inputs inputs) {
            return Equation.on(space)
                    .add(RATE, space.mass())
                    .add(VALUE, stiffness.apply(space), Coefficient::exp)
                    .source(space::point, time -> 1)
                    .build();
        }
    }

    /** Gram-Schmidt, one vector at a time. */
    private record PlainReducer(int passes, double slack) implements BasisReducer {
        @Override
        public String name() {
            return "plain";
        }

        @Override
        public Reduction begin(InnerProduct product, Settings settings, Monitor monitor) {
            List<double[]> snapshots = new ArrayList<>();
            return new Reduction() {
                @Override
                public void add(List<Snapshot> block) {
                    block.forEach(snapshot -> snapshots.add(snapshot.values()));
                }

                @Override
                public Basis finish() {
                    return span(snapshots, product, 1e-4);
                }
            };
        }

        @Override
        public Basis span(List<double[]> snapshots, InnerProduct product, double accuracy) {
            List<double[]> basis = new ArrayList<>();
            double distance = slack * accuracy * Math.sqrt(product.gram(snapshots.subList(0, 1))[0][0]);
            for (double[] snapshot : snapshots) {
                List<double[]> rest = List.of(snapshot.clone());
                for (int pass = 0; pass < passes; pass++) {
                    product.subtract(basis, product.between(rest, basis), rest);
                }
                double norm = Math.sqrt(product.gram(rest)[0][0]);
                if (norm > distance) {
                    Vectors.scale(1 / norm, rest.get(0));
                    basis.addAll(rest);
                }
            }
            return Basis.formed(basis);
        }
    }

    /** A form that may distort its coefficient, misstate its sensitivity, or leave entries out. */
    private static class Faulty implements Form {
        private final Form sound;
        private final UnaryOperator<Double> distortion;
        private final double sensitivityFactor;

        Faulty(Form sound, UnaryOperator<Double> distortion, double sensitivityFactor) {
            this.sound = sound;
            this.distortion = distortion;
            this.sensitivityFactor = sensitivityFactor;
        }

        boolean lists(int row, int column) {
            return true;
        }

        @Override
        public Operator assemble(IntToDoubleFunction coefficient) {
            Operator whole = sound.assemble(node -> distortion.apply(coefficient.applyAsDouble(node)));
            return new Operator() {
                @Override
                public int size() {
                    return whole.size();
                }

                @Override
                public void forEachEntry(EntryConsumer consumer) {
                    whole.forEachEntry((i, j, value) -> consumer.accept(i, j, lists(i, j) ? value : 0));
                }
            };
        }

        @Override
        public void addSensitivity(double[] u, double[] v, double[] nodal) {
            sound.weighted(Vectors.filled(nodal.length, sensitivityFactor)).addSensitivity(u, v, nodal);
        }
    }
}
