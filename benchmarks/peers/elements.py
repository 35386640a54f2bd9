"""The thermal block by scikit-fem and SuperLU. Usage: elements.py MESH DEGREE POINTS; solves at the first point."""

import json
import sys
import time

import meshio
import numpy
import scipy
import skfem
from scipy.sparse.linalg import splu
from skfem.models.poisson import laplace, unit_load

KINDS = {"triangle": (skfem.MeshTri, 2, {1: skfem.ElementTriP1, 2: skfem.ElementTriP2}),
         "tetra": (skfem.MeshTet, 3, {1: skfem.ElementTetP1, 2: skfem.ElementTetP2})}
VERSIONS = f"scikit-fem {skfem.__version__}, meshio {meshio.__version__}, SciPy {scipy.__version__}"


def timed(job, *arguments):
    start = time.process_time()
    return job(*arguments), time.process_time() - start


def read_points(path):
    return numpy.loadtxt(path, delimiter=",", skiprows=1, ndmin=2)


def read_mesh(path):
    """The mesh, its elements by degree, and each cell's block."""
    file = meshio.read(path, "gmsh")
    cells, = file.cells
    mesh, dimension, elements = KINDS[cells.type]
    return (mesh(file.points[:, :dimension].T.copy(), cells.data.T.copy()), elements,
            file.cell_data["gmsh:physical"][0])


class System:
    """Σ k[q] terms[q] u = load on the inner nodes, and the rows `means` that take each block's mean of u."""

    def __init__(self, mesh, elements, blocks, degree):
        element = elements[degree]()
        # The least rule that is exact; the default has twice the degree.
        bases = [skfem.Basis(mesh, element, intorder=degree, elements=numpy.flatnonzero(blocks == block))
                 for block in numpy.unique(blocks)]
        inner = bases[0].complement_dofs(bases[0].get_dofs())
        loads = numpy.array([unit_load.assemble(basis) for basis in bases])
        self.terms = [without_rounding(laplace.assemble(basis)[inner][:, inner]) for basis in bases]
        self.load = loads.sum(0)[inner]
        self.means = (loads / loads.sum(1, keepdims=True))[:, inner]

    def matrix(self, point):
        return sum(k * term for k, term in zip(point, self.terms, strict=True)).tocsc()

    def solve(self, point):
        return factor(self.matrix(point)).solve(self.load)


def without_rounding(matrix):
    """Right angles give zeros, which would fill the factors if they were kept."""
    matrix.data[abs(matrix.data) < 1e-12 * abs(matrix.data).max()] = 0
    matrix.eliminate_zeros()
    return matrix


def factor(matrix):
    """With SuperLU's settings for a symmetric matrix, which are quicker than its defaults."""
    return splu(matrix, permc_spec="MMD_AT_PLUS_A", options={"SymmetricMode": True})


def main(mesh_file, degree, points_file):
    mesh, reading = timed(read_mesh, mesh_file)
    system, assembling = timed(System, *mesh, int(degree))
    matrix, summing = timed(system.matrix, read_points(points_file)[0])
    factors, factoring = timed(factor, matrix)
    field, substituting = timed(factors.solve, system.load)
    return {"unknowns": len(field), "read_seconds": reading, "assemble_seconds": assembling + summing,
            "factor_seconds": factoring, "solve_seconds": factoring + substituting,
            "outputs": (system.means @ field).tolist(), "versions": VERSIONS}


if __name__ == "__main__":
    print(json.dumps(main(*sys.argv[1:])))
