"""The cost of each method against its true error, for docs/choosing-a-method.md."""

import numpy

from harness import LAYERED, PAPER, RESULTS, ROOT, WORK, java, mortl, table

ALPHAS = numpy.linspace(0, 4e-3, 9)
TOLERANCES = [1e-2, 1e-3, 1e-4, 1e-5, 1e-6]
METHODS = {
    "recipe, L = 1 to 5": [f"order={order}, stride=20" for order in range(1, 6)],
    "default": [f"tolerance={tolerance}" for tolerance in TOLERANCES],
    "with a basis": [f"reducer='svd', tolerance={tolerance}" for tolerance in TOLERANCES[:-1]],
    "interpolation": [f"method='interpolation', tolerance={tolerance}" for tolerance in TOLERANCES],
}


def traces(command, case, alpha):
    mortl(command, case, options=["--alpha", alpha])
    return numpy.load(RESULTS / "traces.npy")


def methods(watch):
    truths = [traces("solve", LAYERED, alpha) for alpha in ALPHAS]

    def built_error(keys):
        mortl("build", LAYERED, keys, threads=2)
        model = (RESULTS / "model.rom").replace(WORK / "model.rom")
        return max(numpy.linalg.norm(traces("evaluate", model, alpha) - truth) / numpy.linalg.norm(truth)
                   for alpha, truth in zip(ALPHAS, truths))

    def searched_error(keys):
        """A search may take another route than a build. Against the truth at α, its misfit there is its error."""
        def at(index, alpha, truth):
            mortl("line-search", LAYERED, [*keys, f"observed.alpha={alpha}", f"search.points={len(ALPHAS)}"], threads=2)
            misfit = numpy.loadtxt(RESULTS / "misfit.csv", delimiter=",", skiprows=1)[index, 1]
            return numpy.sqrt(2 * misfit / PAPER.step_s) / numpy.linalg.norm(truth)

        return max(at(index, *pair) for index, pair in enumerate(zip(ALPHAS, truths)))

    def measure(reduction):
        keys = [f"reduction={{{reduction}}}"]
        error = searched_error(keys) if reduction in METHODS["default"] else built_error(keys)
        c, result = watch.best(lambda: watch.yardstick(PAPER), lambda: mortl("bench", LAYERED, keys, ["--runs", 2]))
        return float(error), result["line_search_seconds"] / c

    curves = {name: [measure(reduction) for reduction in reductions] for name, reductions in METHODS.items()}
    full = mortl("line-search", LAYERED, ["reduction={method='full'}"])["seconds"] / watch.yardstick(PAPER)
    table("Methods", ["Reduction", "Worst error", "C solves"],
          [*[(reduction, *point) for name in METHODS for reduction, point in zip(METHODS[name], curves[name])],
           ("method='full'", 0, full)])
    errors = [error for curve in curves.values() for error, _ in curve]
    curves["full (no error)"] = [(min(errors), full), (max(errors), full)]
    java(["org.mortl.internal.benchmarks.CostPlot", ROOT / "docs/methods.png",
          *[word for name, curve in curves.items()
            for word in (name, *[",".join(map(str, axis)) for axis in zip(*curve)])]])
