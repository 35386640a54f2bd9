package org.mortl.testkit;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.AdditionalAnswers.delegatesTo;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.mock;
import static org.mortl.api.Derivative.RATE;
import static org.mortl.api.Derivative.VALUE;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.mortl.api.Coefficient;
import org.mortl.api.Equation;
import org.mortl.api.Form;
import org.mortl.api.Inputs;
import org.mortl.api.Integrand;
import org.mortl.api.Operator;
import org.mortl.api.Output;
import org.mortl.api.ParametrizedProblem;
import org.mortl.api.Partial;
import org.mortl.api.Quantity;
import org.mortl.api.Settings;
import org.mortl.api.Space;

/** The contracts pass plugins that use the general equation, and fail the faults that it makes possible. */
class GeneralPluginsTest {
    private static final Line LINE = new Line(20);
    private static final Integrand ADVECTION = Integrand.of(Partial.slope(0, 0), Partial.value(0));

    @Test
    void aProblemWithComponentsFixedDataAndOutputsPasses() {
        ParametrizedProblemContract contract = reactor(form -> form, Map.of("speed", 2.0, "inflow", 0.7));
        assertThatCode(() -> {
                    contract.quantityMapsToThetaAndBack();
                    contract.formsAreSymmetricAndMatchTheirSensitivities();
                    contract.tracesDependOnTheta();
                    contract.taylorRemaindersFallAtTheirOrder();
                    contract.adjointIsTheTransposeOfTheDerivative();
                })
                .doesNotThrowAnyException();
    }

    @Test
    void aParameterWithoutAValue() {
        assertFails(reactor(form -> form, Map.of("speed", 2.0))::tracesDependOnTheta, "inflow");
    }

    @Test
    void anUnsymmetricOperatorThatDoesNotSaySo() {
        assertFails(
                reactor(form -> new Faulty(form, true, false), Map.of("speed", 2.0, "inflow", 0.7))
                        ::formsAreSymmetricAndMatchTheirSensitivities,
                "symmetry");
    }

    @Test
    void aSensitivityWithItsArgumentsExchanged() {
        ParametrizedProblemContract contract =
                reactor(form -> new Faulty(form, false, true), Map.of("speed", 2.0, "inflow", 0.7));
        assertFails(contract::formsAreSymmetricAndMatchTheirSensitivities, "sensitivity");
        assertFails(contract::adjointIsTheTransposeOfTheDerivative, "adjoint");
    }

    @Test
    void theKitsOwnSpacePasses() {
        DiscretizationContract contract = BrokenPluginsTest.mesh(LINE);
        assertThatCode(() -> {
                    contract.generalFormsAreExactForLinearFunctions();
                    contract.integralsAndPointValuesOfSlopesAreExact();
                    contract.onABoundaryASlopeIsTheOutwardNormal();
                    contract.componentsAreKeptApartAndFixedTogether();
                })
                .doesNotThrowAnyException();
    }

    @Test
    void aSpaceThatTransposesItsGeneralForms() {
        Space space = mock(Space.class, delegatesTo(LINE));
        doReturn(LINE.form(Integrand.of(Partial.value(0), Partial.slope(0, 0))))
                .when(space)
                .form(any());
        assertFails(BrokenPluginsTest.mesh(space)::generalFormsAreExactForLinearFunctions, "∫ ∂u along axis 0");
    }

    @Test
    void aSpaceWhoseNormalPointsInwards() {
        Space space = mock(Space.class, delegatesTo(LINE));
        doReturn(LINE.boundaryForm(Set.of("left", "right"), ADVECTION.times(-1)))
                .when(space)
                .boundaryForm(any(), any());
        assertFails(BrokenPluginsTest.mesh(space)::onABoundaryASlopeIsTheOutwardNormal, "flux");
    }

    private static void assertFails(Runnable check, String complaint) {
        assertThatThrownBy(check::run).isInstanceOf(AssertionError.class).hasMessageContaining(complaint);
    }

    private static ParametrizedProblemContract reactor(UnaryOperator<Form> fault, Map<String, Double> parameters) {
        return new ParametrizedProblemContract() {
            @Override
            protected ParametrizedProblem plugin() {
                return new Reactor(fault);
            }

            @Override
            protected Settings settings() {
                return Settings.of(Map.of("time.step_s", 0.02, "time.steps", 20));
            }

            @Override
            protected Map<String, Double> typicalParameters() {
                return parameters;
            }
        };
    }

    /** One substance flows in, and turns into another. */
    private record Reactor(UnaryOperator<Form> fault) implements ParametrizedProblem {
        @Override
        public String name() {
            return "reactor";
        }

        @Override
        public Quantity quantity() {
            return Quantity.NONE;
        }

        @Override
        public Equation equation(Space whole, Settings settings, Inputs inputs) {
            Space space = whole.withComponents(2);
            return Equation.on(space)
                    .add(RATE, space.mass())
                    .add(VALUE, space.stiffness(), 0.1)
                    .add(VALUE, fault.apply(space.form(ADVECTION)), Coefficient.parameter("speed"))
                    .add(VALUE, space.form(Integrand.of(Partial.value(0), Partial.value(1))), -1)
                    .fix(
                            Set.of("left"),
                            List.of(Coefficient.parameter("inflow").exp(), Coefficient.constant(0)),
                            time -> 1)
                    .output(Output.of("feed", space.integralOf(Partial.value(0))))
                    .output(Output.of("yield", space.boundaryIntegralOf(Set.of("right"), Partial.value(1))))
                    .build();
        }
    }

    private record Faulty(Form sound, boolean claimsSymmetry, boolean exchanges) implements Form {
        @Override
        public Operator assemble(IntToDoubleFunction coefficient) {
            Operator operator = sound.assemble(coefficient);
            return new Operator() {
                @Override
                public int size() {
                    return operator.size();
                }

                @Override
                public void forEachEntry(EntryConsumer consumer) {
                    operator.forEachEntry(consumer);
                }

                @Override
                public boolean isSymmetric() {
                    return claimsSymmetry;
                }
            };
        }

        @Override
        public void addSensitivity(double[] u, double[] v, double[] nodal) {
            sound.addSensitivity(exchanges ? v : u, exchanges ? u : v, nodal);
        }
    }
}
