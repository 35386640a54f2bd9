package org.mortl.internal.study.invert;

import org.mortl.study.Case;

/** An inversion that takes a fraction of a second: three shots over a faster layer. */
final class SmallSurvey {
    static final Case CASE = Case.named("small")
            .override("domain={size_m=[600,400], boundary='absorbing'}")
            .override("mesh={elements=[12,8], degree=2}")
            .override("time={step_s=0.004, steps=220}")
            .override("model.velocity_m_s=2000")
            .override("source={from_m=[100,30], to_m=[500,30], count=3, frequency_hz=6}")
            .override("receivers={from_m=[20,40], to_m=[580,370], count=7}")
            .override("observed.model.layers=[{top_m=0, velocity_m_s=2000}, {top_m=200, velocity_m_s=2300}]")
            .override("inversion={iterations=3, bands_hz=[5,'full'], bounds_m_s=[1950,2100], mute_above_m=60}");

    private SmallSurvey() {}
}
