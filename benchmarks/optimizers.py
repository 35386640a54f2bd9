"""Each optimizer with each kind of step, to one misfit, for docs/inversion.md."""

import csv

from harness import RESULTS, ROOT, mortl, table

ITERATIONS = 40
GOAL = 0.01


def optimizers(_watch):
    def row(optimizer, step):
        mortl("invert", ROOT / "examples/inversion.toml",
              [f"inversion.optimizer={optimizer}", f"inversion.step={step}", f"inversion.iterations={ITERATIONS}",
               "inversion.bands_hz=[3.0]"], threads=2)
        with open(RESULTS / "history.csv", encoding="utf-8") as file:
            history = list(csv.DictReader(file))
        shares = [float(line["misfit"]) / float(history[0]["misfit"]) for line in history]
        there = next((line for line, share in zip(history, shares) if share <= GOAL), None)
        reached = (there["iteration"], there["solves"], float(there["seconds"])) if there else ("not reached", "", "")
        return optimizer, step, *reached, shares[-1]

    table(f"To {GOAL:.0%} of the starting misfit",
          ["Optimizer", "Step", "Iterations", "Solves", "Seconds", f"Share left after {ITERATIONS}"],
          (row(optimizer, step) for optimizer in ("lbfgs", "nlcg", "steepest") for step in ("wolfe", "mor-t")))
