"""Models over named parameters, beside SuperLU and a certified greedy basis."""

import re

from blocks import square_and_cube
from harness import RESULTS, mortl, peer, table

ONE_RUN = ["--runs", 1]
HEAP = "4g"
TRAINING_POINTS = 1000
FRESH_POINTS = 20
METHODS = {"mortl": [], "mortl, order 0": ["reduction.order=0"]}


def thermal_blocks(watch, small):
    square, cube = square_and_cube(small)
    table("A model of the thermal block, in SuperLU solves",
          ["Mesh", "SuperLU (s)", "Method", "Build (s)", "Build", "One point", "Factorisations", "Basis", "Bound",
           "True error"],
          (row for blocks in (square, cube) for row in rows(watch, blocks, with_rival=blocks is square)))


def rows(watch, blocks, with_rival):
    case, mesh = blocks.write()
    fresh = blocks.points(FRESH_POINTS, seed=1)
    jobs = {name: lambda keys=keys: mortl("bench", case, keys, ONE_RUN, heap=HEAP) for name, keys in METHODS.items()}
    if with_rival:
        mortl("build", case, heap=HEAP)
        model = (RESULTS / "model.rom").replace(blocks.path(".rom"))
        mortl("evaluate", model, options=["--points", fresh])
        traces = (RESULTS / "traces.npy").replace(blocks.path(".npy"))
        jobs["greedy in SciPy"] = lambda: peer("greedy.py", mesh, blocks.points(TRAINING_POINTS, seed=2), fresh, traces)
    superlu, *results = watch.best(lambda: peer("elements.py", mesh, 1, fresh), *jobs.values())
    if with_rival:
        results[0]["true_error"] = results[-1]["rival_error"]
    unit = superlu["solve_seconds"]
    for name, result in zip(jobs, results):
        yield (blocks, unit, name, *costs(result, unit), f"{result['error_bound']:.1e}",
               f"{result['true_error']:.1e}" if "true_error" in result else "")


def costs(result, unit):
    return (result["build_seconds"], result["build_seconds"] / unit, f"1/{unit / result['evaluate_seconds']:,.0f}",
            result["factorizations"], result["basis_size"])


def given_systems(watch, folder):
    """The cases of a folder that give matrices and name parameters."""
    def row(case):
        result, = watch.best(lambda: mortl("bench", case, options=ONE_RUN, heap=HEAP))
        return (case.stem, result["solve_seconds"], *costs(result, result["solve_seconds"]),
                f"{result['checked_error']:.1e}")

    wanted = [r"""kind\s*=\s*["']matrices""", r"(?m)^(\[\[)?parameters\b"]
    table("Models of given systems, in mortl's own full solves",
          ["Case", "Solve (s)", "Build (s)", "Build", "One point", "Factorisations", "Basis", "Checked error"],
          (row(case) for case in sorted(folder.resolve().glob("*.toml"))
           if all(re.search(pattern, case.read_text()) for pattern in wanted)))
