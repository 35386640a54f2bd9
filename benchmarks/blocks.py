"""The thermal block: a unit square or cube of blocks, each of its own conductivity, heated evenly and cold outside."""

import itertools
from dataclasses import dataclass

import numpy

from harness import WORK

CONDUCTIVITIES = (0.1, 1.0)
TOLERANCE = 1e-4
GMSH_SIMPLEX = {2: 2, 3: 4}


@dataclass(frozen=True)
class Blocks:
    """So many blocks and cubes along each axis. Each cube is cut into simplices around its diagonal."""

    dimension: int
    blocks: int
    cubes: int

    def __str__(self):
        return f"{self.cubes}{'²' if self.dimension == 2 else '³'}"

    def names(self):
        return [f"k{number + 1}" for number in range(self.blocks ** self.dimension)]

    def points(self, count, seed):
        """A table of random conductivities, uniform in their logarithms."""
        path = self.path(f"-{seed}.csv")
        logs = numpy.random.default_rng(seed).uniform(*numpy.log(CONDUCTIVITIES), (count, len(self.names())))
        numpy.savetxt(path, numpy.exp(logs), delimiter=",", header=",".join(self.names()), comments="")
        return path

    def path(self, ending):
        return WORK / f"blocks-{self.dimension}d-{self.cubes}{ending}"

    def write(self):
        """The files of the case and of its mesh. The outputs are the blocks' mean temperatures."""
        case, mesh = self.path(".toml"), self.path(".msh")
        regions = list(enumerate(self.names(), 1))
        case.write_text("\n".join([
            *[f"[[parameters]]\nname = '{name}'\nrange = {list(CONDUCTIVITIES)}\nscale = 'log'" for _, name in regions],
            *[f"[[outputs]]\nmean = '{tag}'" for tag, _ in regions],
            "[problem]\nkind = 'scalar'", f"[mesh]\nkind = 'fem'\nfile = '{mesh.name}'\ndegree = 1",
            "[time]\nintegrator = 'steady'", "[coefficients]\nf = 1",
            *[f"k.{tag} = '{name}'" for tag, name in regions],
            "[boundary]\nall.value = 0", f"[reduction]\ntolerance = {TOLERANCE}", ""]))
        mesh.write_text(self.gmsh())
        return case, mesh

    def gmsh(self):
        axes = range(self.dimension)
        nodes = lattice(self.cubes + 1, self.dimension)
        origins = lattice(self.cubes, self.dimension)
        regions = tags_of(origins * self.blocks // self.cubes, self.blocks)
        cells = []
        for order in itertools.permutations(axes):
            corners = [origins + numpy.isin(axes, order[:steps]) for steps in range(self.dimension + 1)]
            tags = [tags_of(corner, self.cubes + 1) for corner in corners]
            cells += [f"{GMSH_SIMPLEX[self.dimension]} 2 {' '.join(map(str, cell))}"
                      for cell in numpy.column_stack([regions, regions, *tags]).tolist()]
        places = [" ".join(map(repr, [*place, 0][:3])) for place in (nodes / self.cubes).tolist()]
        return "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n" + section("Nodes", places) + section("Elements", cells)


def lattice(side, dimension):
    """The whole points of a cube, the first axis running fastest."""
    return numpy.column_stack(numpy.unravel_index(numpy.arange(side ** dimension), [side] * dimension, order="F"))


def tags_of(points, side):
    """The places of points in their lattice, counted from 1."""
    return 1 + numpy.ravel_multi_index(points.T, [side] * points.shape[1], order="F")


def section(name, lines):
    tagged = [f"{tag} {line}" for tag, line in enumerate(lines, 1)]
    return "\n".join([f"${name}", str(len(lines)), *tagged, f"$End{name}\n"])


def square_and_cube(small):
    return (Blocks(2, 3, 30), Blocks(3, 2, 8)) if small else (Blocks(2, 3, 300), Blocks(3, 2, 46))
