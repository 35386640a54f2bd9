package org.mortl.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
    private static final Setting<Integer> STEPS = Setting.count("time.steps", "the steps", 1, 5000);

    @Test
    void readsACountInAnySpellingAndCase() {
        assertThat(Settings.of(Map.of("Time", Map.of("STEPS", 4e3))).get(STEPS)).isEqualTo(4000);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 2.5, 5001, Double.NaN})
    void refusesACountWithTheValueAndTheLimits(double value) {
        assertThatThrownBy(() -> Settings.of(Map.of("time.steps", value)).get(STEPS))
                .isInstanceOf(InputException.class)
                .hasMessage("time.steps is " + value + "; expected a whole number from 1 to 5000");
    }

    @Test
    void changesLeaveTheOriginalAlone() {
        Settings original = Settings.of(Map.of("time.steps", 10));

        assertThat(original.with("time.steps", 20).get(STEPS)).isEqualTo(20);
        assertThat(original.without("time.steps").get(STEPS.orElse(7))).isEqualTo(7);
        assertThat(original.get(STEPS)).isEqualTo(10);
    }

    @Test
    void refusesKeysThatDifferOnlyInCase() {
        assertThatThrownBy(() -> Settings.of(Map.of("a.b", 1, "A.B", 2))).hasMessageContaining("given twice");
    }

    @Test
    void dottedNamesJoinTheirTableHoweverManyTheyAre() {
        Map<String, Object> values = new LinkedHashMap<>(Map.of("time", Map.of("steps", 10)));
        IntStream.range(0, 50_000).forEach(i -> values.put("time.k" + i, i));
        Settings settings = Settings.of(values);

        assertThat(settings.get(STEPS)).isEqualTo(10);
        assertThat(settings.has("time.k49999")).isTrue();
    }

    @Test
    void refusesNestingWithoutEnd() {
        String name = "a.".repeat(50_000) + "a";
        assertThatThrownBy(() -> Settings.of(Map.of(name, 1))).hasMessageContaining("32 levels");
        assertThatThrownBy(() -> Settings.of(Map.of()).with(name, 1)).hasMessageContaining("32 levels");
    }
}
