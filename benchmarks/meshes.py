"""Spectral elements from a mesh file, beside the built-in rectangle."""

import numpy

from harness import PAPER, WORK, Size, table
from solver import solve_seconds

SIDE = 50.0


def square(elements, bend):
    """The layered case's square as a Gmsh file: nodes and cells shuffled, cells turned, and the inside bent."""
    random = numpy.random.default_rng(1)
    x, z = numpy.meshgrid(*[numpy.linspace(0, 1, elements + 1)] * 2)
    shift = bend * numpy.sin(numpy.pi * x) * numpy.sin(2 * numpy.pi * z)
    tags = 1 + random.permutation(x.size).reshape(x.shape)
    corners = numpy.stack([tags[:-1, :-1], tags[:-1, 1:], tags[1:, 1:], tags[1:, :-1]], -1).reshape(-1, 4)
    nodes = [f"{tag} {SIDE * a:.17g} {SIDE * b:.17g} 0"
             for tag, a, b in sorted(zip(tags.flat, (x + shift).flat, (z + shift).flat))]
    cells = [f"{number} 3 0 " + " ".join(map(str, numpy.roll(cell, random.integers(4))[::random.choice([1, -1])]))
             for number, cell in enumerate(random.permutation(corners), 1)]
    path = WORK / f"square-{elements}-{bend}.msh"
    path.write_text("\n".join(["$MeshFormat", "2.2 0 8", "$EndMeshFormat", "$Nodes", str(len(nodes)), *nodes,
                               "$EndNodes", "$Elements", str(len(cells)), *cells, "$EndElements", ""]))
    return path


def meshes(watch):
    def row(size):
        choices = [[], *([f"mesh.file='{square(size.elements, bend)}'"] for bend in (0, 0.03))]
        built_in, straight, bent = watch.best(*[lambda keys=keys: solve_seconds(size, keys) for keys in choices])
        return size, built_in, straight / built_in, bent / built_in

    table("A solve on a mesh file, over the built-in rectangle's time", ["Mesh", "Built in (s)", "Straight", "Bent"],
          map(row, [PAPER, Size(100, 2, 0.001, 4000), Size(50, 4, 0.001, 4000), Size(25, 8, 0.0005, 4000)]))
