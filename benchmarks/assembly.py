"""Reading, assembling and solving with Lagrange elements, beside scikit-fem and SuperLU."""

from dataclasses import replace

import numpy

from blocks import square_and_cube
from harness import RESULTS, mortl, peer, table

STAGES = ["read_seconds", "assemble_seconds", "solve_seconds"]


def beside_scikit_fem(watch, small):
    square, cube = square_and_cube(small)
    # At degree 2 the whole cube has eight times the unknowns, and its factors would not fit.
    plans = [(square, 1), (square, 2), (cube, 1), (replace(cube, cubes=4 if small else 16), 2)]
    results = [(blocks, degree, *solve(watch, blocks, degree)) for blocks, degree in plans]
    table(f"A steady solve from a mesh file, in seconds ({results[0][2]['versions']})",
          ["Mesh", "Degree", "Unknowns", "meshio reads", "scikit-fem assembles", "SuperLU solves",
           "mortl, whole process", "Over the peers' sum", "mortl's processor time", "Difference"],
          ((blocks, degree, f"{theirs['unknowns']:,}", *[theirs[stage] for stage in STAGES], ours["wall_seconds"],
            ours["wall_seconds"] / sum(theirs[stage] for stage in STAGES), ours["processor_seconds"],
            f"{ours['difference']:.0e}")
           for blocks, degree, theirs, ours in results))
    _, _, theirs, ours = results[plans.index((cube, 1))]
    times = {"The job": ours["seconds"], "The whole process": ours["wall_seconds"],
             "Its processor time, the Java compiler's included": ours["processor_seconds"]}
    table(f"The cold solve on {cube}, beside SuperLU's factorisation of {theirs['factor_seconds']:.3g} s",
          ["mortl", "Seconds", "Over SuperLU's"],
          ((name, seconds, seconds / theirs["factor_seconds"]) for name, seconds in times.items()))


def solve(watch, blocks, degree):
    case, mesh = blocks.write()
    points = blocks.points(1, seed=1)
    values = numpy.loadtxt(points, delimiter=",", skiprows=1)
    at = ",".join(f"{name}={value}" for name, value in zip(blocks.names(), values))
    theirs, ours = watch.best(lambda: peer("elements.py", mesh, degree, points),
                              lambda: mortl("solve", case, [f"mesh.degree={degree}"], ["--at", at], heap="4g"))
    gap = numpy.load(RESULTS / "traces.npy").ravel() - theirs["outputs"]
    return theirs, {**ours, "difference": numpy.linalg.norm(gap) / numpy.linalg.norm(theirs["outputs"])}
