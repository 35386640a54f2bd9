"""The certified greedy reduced basis of the textbooks, in SciPy. Usage: greedy.py MESH TRAINING FRESH RIVAL_TRACES

It stops as soon as its outputs at the fresh points are as true as the rival's. No user could know that moment, and
finding it is not timed.
"""

import json
import sys

import numpy

from elements import VERSIONS, System, factor, read_mesh, read_points, timed

MOST_VECTORS = 400


class Greedy:
    """Galerkin's model on snapshots, with the residual's norm dual to X, the matrix in the middle of the box.

    The residual is a combination of the load and of each term times each vector. `gram` has their dual products.
    """

    def __init__(self, system, training):
        self.system = system
        self.training = training
        self.middle = numpy.sqrt(training.min(0) * training.max(0))
        self.product = system.matrix(self.middle)
        self.riesz = factor(self.product)
        self.room = numpy.empty((MOST_VECTORS, len(system.load)))
        self.size = 0
        self.terms = numpy.zeros((len(system.terms), 0, 0))
        self.load = numpy.zeros(0)
        self.means = numpy.zeros((0, len(system.means)))
        self.gram = numpy.array([[system.load @ self.riesz.solve(system.load)]])
        self.output_norm = numpy.sqrt(numpy.sum(system.means.T * self.riesz.solve(system.means.T)))
        self.supports = [numpy.flatnonzero(term.getnnz(1)) for term in system.terms]
        self.rows = [term[support] for term, support in zip(system.terms, self.supports)]

    def grow(self):
        """Adds the solution at the training point whose bound is the largest."""
        if self.size:
            vector = self.system.solve(self.training[self.evaluate(self.training)[1].argmax()])
        else:
            vector = self.riesz.solve(self.system.load)
        for _ in range(2):
            vector -= self.room[:self.size] @ (self.product @ vector) @ self.room[:self.size]
        vector /= numpy.sqrt(vector @ (self.product @ vector))
        self.room[self.size] = vector
        self.size += 1
        self.project(vector, self.room[:self.size])

    def project(self, vector, basis):
        images = numpy.array([term @ vector for term in self.system.terms])
        self.terms = numpy.array([bordered(term, row[None]) for term, row in zip(self.terms, images @ basis.T)])
        self.load = numpy.append(self.load, self.system.load @ vector)
        self.means = numpy.vstack([self.means, self.system.means @ vector])
        duals = numpy.ascontiguousarray(self.riesz.solve(images.T))
        by_term = [basis[:, support] @ (rows @ duals) for support, rows in zip(self.supports, self.rows)]
        self.gram = bordered(self.gram, numpy.vstack([self.system.load @ duals, *numpy.stack(by_term, 1)]).T)

    def evaluate(self, points):
        """At each point, the outputs and a bound on their relative error."""
        loads = numpy.broadcast_to(self.load[:, None], (len(points), self.size, 1))
        states = numpy.linalg.solve(numpy.tensordot(points, self.terms, 1), loads)
        weights = numpy.insert((states * points[:, None]).reshape(len(points), -1), 0, -1, axis=1)
        residuals = numpy.sqrt(abs(numpy.sum(weights @ self.gram * weights, 1)))
        outputs = states[..., 0] @ self.means
        coercivity = (points / self.middle).min(1)
        return outputs, self.output_norm * residuals / coercivity / numpy.linalg.norm(outputs, axis=1)


def bordered(matrix, rows):
    """A symmetric matrix with further rows, and their mirror images."""
    return numpy.vstack([numpy.hstack([matrix, rows[:, :len(matrix)].T]), rows])


def main(mesh_file, training_file, fresh_file, rival_file):
    system, fresh = System(*read_mesh(mesh_file), 1), read_points(fresh_file)
    truth = numpy.array([system.means @ system.solve(point) for point in fresh])

    def errors(outputs):
        return numpy.linalg.norm(outputs - truth, axis=1) / numpy.linalg.norm(truth, axis=1)

    target = errors(numpy.load(rival_file).reshape(truth.shape)).max()
    greedy, seconds = timed(Greedy, system, read_points(training_file))
    while greedy.size < MOST_VECTORS:
        seconds += timed(greedy.grow)[1]
        outputs, bounds = greedy.evaluate(fresh)
        if (bounds < errors(outputs)).any():
            raise SystemExit(f"with {greedy.size} vectors, a bound is below the true error")
        if errors(outputs).max() <= target:
            break
    evaluations = [timed(greedy.evaluate, greedy.training) for _ in range(3)]
    return {"build_seconds": seconds, "factorizations": greedy.size, "basis_size": greedy.size,
            "evaluate_seconds": min(seconds for _, seconds in evaluations) / len(greedy.training),
            "error_bound": evaluations[0][0][1].max(), "true_error": errors(outputs).max(), "rival_error": target,
            "versions": VERSIONS}


if __name__ == "__main__":
    print(json.dumps(main(*sys.argv[1:])))
