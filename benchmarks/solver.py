"""The full solver and the kernels."""

import json
import sys

from harness import DEFAULT, FINE, LAYERED, PAPER, ROOT, WORK, Size, java, mortl, run, table

MEDIUM = Size(600, 1, 0.0004, 4000)
SIZES = [PAPER, MEDIUM, Size(2400, 1, 0.0001, 500), Size(40, 4, 0.001, 4000),
         Size(50, 4, 0.001, 4000), Size(150, 4, 0.0004, 2000)]
SOLVE_ONLY = ["direction={}", "observed={}", "search={}"]

# Any grid without zeros will do as an initial value: it leaves the solver no quiet rows to skip.
FILLED = [f"initial.value_file='{ROOT / 'examples/layered_start.npy'}'"]

# And any grid that varies will do as a density.
DENSE = [f"model.density_file='{ROOT / 'examples/layered_start.npy'}'"]

OPENBLAS = """
import sys, timeit, numpy
rows, columns = map(int, sys.argv[2:])
a, b, w = (numpy.random.rand(n, columns) for n in (rows, rows, columns))
product = (lambda: a.T @ b) if sys.argv[1] == "gram" else (lambda: numpy.matmul(a, w, out=b))
print(min(timeit.repeat(product, number=1, repeat=20)))
"""


def solve_seconds(size, keys=(), threads=1, platform=DEFAULT):
    keys = [*size.keys(), *SOLVE_ONLY, *keys]
    return mortl("bench", LAYERED, keys, threads=threads, heap="2g", platform=platform)["solve_seconds"]


def solves(watch, platform=DEFAULT):
    def row(size):
        c, shot, filled = watch.best(lambda: watch.yardstick(size, platform),
                                     lambda: solve_seconds(size, platform=platform),
                                     lambda: solve_seconds(size, FILLED, platform=platform))
        return size, c, shot / c, filled / c

    table(f"A solve, over the yardstick's time ({platform.name})", ["Mesh", "C (s)", "One shot", "Filled"],
          map(row, SIZES))


def threads(watch):
    def row(size):
        times = watch.best(*[lambda keys=keys, count=count: solve_seconds(size, keys, count)
                             for keys in ([], FILLED) for count in (1, 2)])
        return size, times[0] / times[1], times[2] / times[3]

    table("Speed on two threads, over that on one", ["Mesh", "One shot", "Filled"],
          map(row, [Size(60, 1, 0.004, 4000), PAPER, MEDIUM, FINE, SIZES[-1]]))


def jmh(benchmarks, platform):
    """Each benchmark's name, parameters and best time in seconds."""
    report = WORK / "jmh.json"
    java(["org.openjdk.jmh.Main", benchmarks, *"-bm avgt -tu s -f 1 -wi 2 -w 1 -i 5 -r 500ms -foe true".split(),
          "-rf", "json", "-rff", report], platform)
    return [(result["benchmark"].split(".")[-1], {key: int(value) for key, value in result["params"].items()},
             min(result["primaryMetric"]["rawData"][0])) for result in json.loads(report.read_text())]


def products(_watch, platform=DEFAULT):
    def row(name, sizes, seconds):
        blas = float(run([sys.executable, "-c", OPENBLAS, name, sizes["rows"], sizes["columns"]],
                         OPENBLAS_NUM_THREADS="1", **platform.blas_settings))
        gigaflop = 2e-9 * sizes["rows"] * sizes["columns"] ** 2
        return name, sizes["columns"], gigaflop / seconds, gigaflop / blas, blas / seconds

    table(f"Tall products, in GFLOP/s ({platform.name})", ["Product", "Columns", "mortl", "OpenBLAS", "Ratio"],
          (row(*result) for result in jmh("TallProducts", platform)))


def sweeps(_watch):
    table("The step's kernel alone", ["Degree", "Nodes on a side", "ns for each node"],
          ((sizes["degree"], sizes["side"], 1e9 * seconds / sizes["side"] ** 2)
           for _, sizes, seconds in jmh("Sweeps", DEFAULT)))


def elastic(watch):
    case = ROOT / "benchmarks/cases/elastic.toml"
    solid, fluid = watch.best(*[lambda keys=keys: mortl("bench", case, keys)["ns_per_node_step"]
                                for keys in ([], ["problem.kind=acoustic2d", "model.velocity_m_s=3200"])])
    table("A step at degree 4, in nanoseconds for each node", ["Elastic", "Acoustic", "Ratio"],
          [(solid, fluid, solid / fluid)])


def gradients(watch):
    def row(size):
        keys = [*size.keys(), "direction={}", "search={}", "observed={model={velocity_m_s=20}}"]
        plain, dense = watch.best(*[lambda more=more: mortl("bench", LAYERED, keys + more) for more in ([], DENSE)])
        return (size, dense["solve_seconds"] / plain["solve_seconds"],
                *[result["gradient_seconds"] / result["solve_seconds"] for result in (plain, dense)])

    table("Density and gradients", ["Mesh", "Solve with density, over one without", "Gradient in solves", "With density"],
          map(row, [PAPER, MEDIUM, *SIZES[-3:]]))
