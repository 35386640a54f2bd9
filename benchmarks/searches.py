"""Line searches, warm and from a cold start."""

from harness import FINE, LAYERED, PAPER, ROOT, mortl, table
from solver import SOLVE_ONLY

INTERPOLATION = ["reduction.method=interpolation"]


def route(result):
    return result["chosen"].get("route", "")


def searches(watch):
    def rows(size, tolerance):
        methods = {"mor-t": [], "interpolation": INTERPOLATION}
        case = size.keys() + [f"reduction.tolerance={tolerance}"]
        jobs = [lambda keys=keys: mortl("bench", LAYERED, case + keys) for keys in methods.values()]
        c, *results = watch.best(lambda: watch.yardstick(size), *jobs)
        for name, result in zip(methods, results):
            yield (size, tolerance, name, route(result), result["line_search_seconds"] / c,
                   result["line_search_in_solves"], result["checked_error"])

    table("A 200-point search", ["Mesh", "Tolerance", "Method", "Route", "C solves", "Own solves", "Checked error"],
          (row for plan in [(PAPER, 2e-3), (FINE, 2e-3), (FINE, 1e-3)] for row in rows(*plan)))


def heat(watch):
    def row(name):
        case = ROOT / f"examples/heat-{name}.toml"
        result, = watch.best(lambda: mortl("bench", case))
        return name, route(result), result["line_search_in_solves"], result["checked_error"]

    table("A 200-point search of heat2d", ["Case", "Route", "Own solves", "Checked error"],
          map(row, ["transient", "steady"]))


def cold(watch):
    def row(command, size, case, keys):
        c, result = watch.best(lambda: watch.yardstick(size), lambda: mortl(command, case, keys, threads=2))
        return command, size, result["wall_seconds"], result["wall_seconds"] - c, result["wall_seconds"] / c

    jobs = [*[("solve", size, LAYERED, size.keys() + SOLVE_ONLY) for size in (PAPER, FINE)],
            ("line-search", PAPER, ROOT / "examples/line-search.toml", [])]
    table("The whole process, report included", ["Command", "Mesh", "Seconds", "Over C (s)", "C solves"],
          (row(*job) for job in jobs))
