"""Line searches, warm and from a cold start."""

from harness import FINE, LAYERED, PAPER, ROOT, Size, mortl, table
from solver import SOLVE_ONLY

RECIPE = ["reduction={order=3, epsilon=0.01, stride=20}"]
INTERPOLATION = ["reduction.method=interpolation"]


def searches(watch):
    def rows(size, methods):
        jobs = [lambda keys=keys: mortl("bench", LAYERED, size.keys() + keys) for keys in methods.values()]
        c, *results = watch.best(lambda: watch.yardstick(size), *jobs)
        for name, result in zip(methods, results):
            seconds = result["line_search_seconds"]
            yield (size, name, seconds, seconds / c, seconds / result["solve_seconds"],
                   f"1/{c / result['evaluate_seconds']:.3g}", result["basis_size"], result["checked_error"])

    both = {"tolerance": [], "interpolation": INTERPOLATION}
    plans = [(PAPER, {**both, "recipe, L = 3": RECIPE}), (FINE, both),
             (Size(201, 1, 0.001, 40000), {"tolerance": []})]
    table("A 200-point search in a 1 GB heap",
          ["Mesh", "Method", "Seconds", "C solves", "Own solves", "One α, in C solves", "Basis", "Checked error"],
          (row for plan in plans for row in rows(*plan)))


def heat(watch):
    def row(name):
        case = ROOT / f"examples/heat-{name}.toml"
        reduced, = watch.best(lambda: mortl("bench", case))
        full = mortl("line-search", case, ["reduction={method='full'}"])["seconds"]
        seconds = reduced["line_search_seconds"]
        return name, seconds, full, full / seconds, reduced["checked_error"]

    table("A 200-point search of heat2d", ["Case", "Reduced (s)", "Full (s)", "Gain", "Checked error"],
          map(row, ["transient", "steady"]))


def cold(watch):
    def row(command, size, case, keys):
        c, result = watch.best(lambda: watch.yardstick(size), lambda: mortl(command, case, keys, threads=2))
        return command, size, result["wall_seconds"], result["wall_seconds"] - c, result["wall_seconds"] / c

    jobs = [*[("solve", size, LAYERED, size.keys() + SOLVE_ONLY) for size in (PAPER, FINE)],
            ("line-search", PAPER, ROOT / "examples/line-search.toml", [])]
    table("The whole process, report included", ["Command", "Mesh", "Seconds", "Over C (s)", "C solves"],
          (row(*job) for job in jobs))
