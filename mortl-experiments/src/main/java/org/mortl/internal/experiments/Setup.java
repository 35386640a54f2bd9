package org.mortl.internal.experiments;

import java.util.List;
import org.mortl.study.Case;

/** What all experiments share: one shot in a 50 m square, and the published recipe. */
final class Setup {
    static final double SIDE = 50;

    /** The receiver whose traces the paper draws, at (39.05, 15.42). */
    static final int SHOWN_RECEIVER = 157;

    private Setup() {}

    /** The shot in a homogeneous medium with absorbing sides. */
    static Case shot(Scale scale) {
        return Case.named("paper")
                .with("domain.size_m", List.of(SIDE, SIDE))
                .with("domain.boundary", "absorbing")
                .with("mesh.elements", List.of(scale.elements(), scale.elements()))
                .with("mesh.degree", 1)
                .with("time.step_s", scale.step())
                .with("time.steps", scale.steps())
                .with("model.velocity_m_s", 15.0)
                .with("source.position_m", List.of(25.0, 5.0))
                .with("source.frequency_hz", scale.frequency())
                .with("source.delay_s", scale.delay())
                .with("receivers.from_m", List.of(0.0, 15.42))
                .with("receivers.to_m", List.of(SIDE, 15.42))
                .with("receivers.count", 202);
    }

    /** Order 0 with 40 snapshots in a period, for a medium that stays as it is. */
    static Case unperturbed(Case medium, Scale scale) {
        return medium.with("reduction.order", 0).with("reduction.stride", scale.stride(40));
    }

    /** A recipe reduced by QR, with the paper's ε. */
    static Case qr(Case recipe) {
        return recipe.with("reduction.reducer", "qr").with("reduction.epsilon", 0.01);
    }

    /** A recipe reduced by SVD, to the paper's number of vectors. */
    static Case svd(Case recipe, Scale scale) {
        return recipe.with("reduction.reducer", "svd").with("reduction.rank", scale.podRank());
    }
}
