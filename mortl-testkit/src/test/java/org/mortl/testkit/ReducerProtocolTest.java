package org.mortl.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.atLeastOnce;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;
import static org.mortl.api.Derivative.RATE;
import static org.mortl.api.Derivative.VALUE;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.mockito.ArgumentCaptor;
import org.mockito.InOrder;
import org.mortl.api.Basis;
import org.mortl.api.BasisReducer;
import org.mortl.api.Equation;
import org.mortl.api.InnerProduct;
import org.mortl.api.Monitor;
import org.mortl.api.Sampling;
import org.mortl.api.Settings;
import org.mortl.api.Snapshot;
import org.mortl.internal.core.Box;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.Family;
import org.mortl.internal.core.Plugins;
import org.mortl.internal.core.Shot;
import org.mortl.internal.core.Task;
import org.mortl.internal.core.taylor.TaylorMethod;
import org.mortl.internal.linalg.threads.Workers;

/** The other half of the reducer's contract: what it may count on from the core. */
class ReducerProtocolTest {
    private static final Line LINE = new Line(10);
    private static final BasisReducer REDUCER = mock(BasisReducer.class);

    /** Lets the service loader find the mock. */
    public static final class Relay implements BasisReducer {
        @Override
        public String name() {
            return "mock";
        }

        @Override
        public Reduction begin(InnerProduct product, Settings settings, Monitor monitor) {
            return REDUCER.begin(product, settings, monitor);
        }

        @Override
        public Basis span(List<double[]> snapshots, InnerProduct product, double accuracy) {
            return REDUCER.span(snapshots, product, accuracy);
        }
    }

    @Test
    void aRecipeHandsOverEveryOrderInOrderOfTimeAndFinishesOnce() {
        BasisReducer.Reduction reduction = mock(BasisReducer.Reduction.class);
        when(reduction.finish()).thenReturn(Basis.formed(List.of(LINE.sample(x -> 1))));
        when(REDUCER.begin(any(), any(), any())).thenReturn(reduction);
        Plugins plugins = new Plugins(getClass().getClassLoader());
        Settings settings = Settings.of(
                Map.of("reduction", Map.of("reducer", "mock", "order", 2, "stride", 5, "inner_product", "mass")));

        new TaylorMethod().configure(settings, plugins).build(task());

        verify(REDUCER).begin(any(), any(), any());
        ArgumentCaptor<List<Snapshot>> blocks = ArgumentCaptor.captor();
        InOrder calls = inOrder(reduction);
        calls.verify(reduction, atLeastOnce()).add(blocks.capture());
        calls.verify(reduction).finish();
        calls.verifyNoMoreInteractions();
        List<Snapshot> snapshots =
                blocks.getAllValues().stream().flatMap(List::stream).toList();
        assertThat(snapshots).isSortedAccordingTo(Comparator.comparingDouble(Snapshot::time));
        assertThat(snapshots.stream().filter(s -> s.time() == 20).map(Snapshot::order))
                .containsExactly(0, 1, 2);
        assertThat(snapshots.stream().map(Snapshot::values).distinct().count())
                .as("arrays, which the reducer may overwrite")
                .isEqualTo(snapshots.size());
    }

    private static Task task() {
        Equation equation = Equation.on(LINE)
                .add(RATE, LINE.mass())
                .add(VALUE, LINE.stiffness(), theta -> theta)
                .source(LINE::point, time -> 1)
                .build();
        return new Task(
                new Dynamics(equation, new BackwardDifferences(), new Sampling(21, 1, 0)),
                Shot.of(LINE, equation.loadsAt(0.3), List.of(new double[] {0.5})),
                new Family(LINE.sample(x -> 1), List.of(LINE.sample(x -> x[0]))),
                new Box(new double[] {0}, new double[] {1}),
                false,
                Workers.SERIAL,
                Monitor.SILENT);
    }
}
