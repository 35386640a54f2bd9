package $package;

import java.util.Map;
import org.mortl.api.ParametrizedProblem;
import org.mortl.api.Settings;
import org.mortl.testkit.ParametrizedProblemContract;

class RiverTest extends ParametrizedProblemContract {
    @Override
    protected ParametrizedProblem plugin() {
        return new River();
    }

    @Override
    protected Settings settings() {
        return Settings.of(Map.of("time", Map.of("step_s", 0.01, "steps", 200)));
    }

    @Override
    protected Map<String, Double> typicalParameters() {
        return Map.of("speed", 1.0, "mixing", 0.1, "decay", 0.5);
    }
}
