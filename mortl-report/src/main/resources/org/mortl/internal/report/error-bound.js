// The distance of a small system's traces from the true ones, as docs/parameters.md derives it.

/** The distance to the model on fewer vectors, and what both may share. */
function nestedEstimate(archive, system) {
  const [size, floor] = [archive.number("coarse"), archive.number("floor")];
  return (point, cases, states, traces) => {
    const coarse = system.solve(point, cases, { size }).flatMap((x, k) => system.traces(system.shots[k], x, point));
    return norm(traces.flat().map((trace, k) => addScaled(-1, trace, coarse[k]))) + floor * norm(traces.flat());
  };
}

/** The product of the primal and the dual residual, over the coercivity. */
function certificate(archive, system) {
  const [centre, least, most] = archive.matrix("coercivity");
  const primal = residuals(archive.in("primal"), system);
  const dual = archive.in("dual").has("bands") ? residuals(archive.in("dual"), system) : primal;
  const readerNorms = archive.array("reader_norms");
  const [rounding, interpolation] = archive.array("rounding");
  const semiDefinite = (q) => centre[q] !== 0 && !Number.isFinite(centre[q] > 0 ? most[q] : least[q]);
  const total = (values) => values.reduce((a, b) => a + b, 0);
  const amplitudes = Float64Array.from({ length: system.samples }, (_, n) => system.weights[0][n] ?? 0);
  const impulses = system.vectors.map((_, k) => [{ amplitudes, parts: [[k, 1]] }]).slice(system.firstReader);
  return (point, cases, states, traces) => {
    const factors = system.terms.map((term) => term.at(point));
    const ratios = factors.flatMap((value, q) => (semiDefinite(q) ? [value / centre[q]] : []));
    const multiple = ratios.length ? Math.min(...ratios) : 1;
    const alpha = multiple + total(factors.map((value, q) => {
      const rest = value - multiple * centre[q];
      return semiDefinite(q) || rest === 0 ? 0 : rest * (rest > 0 ? least[q] : most[q]);
    }));
    if (!(alpha > 0)) return Infinity;
    const readers = readerNorms.length
      ? Array.from(readerNorms, (size) => ({ residual: size, size: size / alpha }))
      : system.solve(point, impulses, { dual: true }).map((x, k) => ({
          residual: total(dual(factors, impulses[k], x)),
          size: total(x.map((state) => norm([state]))),
        }));
    return interpolation * norm(traces.flat()) + norm(system.shots.map((shot, k) => {
      const error = norm([primal(factors, cases[k], states[k])]) / alpha;
      const noise = rounding * Math.max(1, ...ratios) * norm(states[k]);
      const byRow = new Float64Array(shot.rows);
      for (const [row, source, place] of shot.links.filter((link) => link[1] < shot.readers.length)) {
        const reader = readers[shot.readers[source] - system.firstReader];
        byRow[row] += Math.abs(shot.factors[place].at(point)) * (reader.residual * error + reader.size * noise);
      }
      return byRow;
    }));
  };
}

/** The function that gives the residual's norm in each equation, with the scheme's mean over levels undone. */
function residuals(archive, system) {
  const bands = archive.list("bands", (part) => ({
    first: part.number("first"),
    width: part.number("vectors_length"),
    products: part.list("products", (own) => own.matrix("rows")),
    vectors: part.matrix("vectors"),
  }));
  const [leftOver, leftOfVectors] = [archive.matrix("left_over"), archive.array("left_of_vectors")];
  const mean = system.weights[0];
  const undoMean = (rows) => {
    rows.forEach((row, n) => {
      addScaled(-mean[1], rows[n - 1] ?? [], row);
      row.forEach((value, k) => (row[k] = value / mean[0]));
    });
    return rows;
  };
  const absolute = (values) => values.map(Math.abs);
  return (factors, sources, states) => {
    const first = Number(system.isTransient);
    const multiplied = [0, 1].map((derivative) => undoMean(states.slice(first).map((_, n) => addCombination(
      [0, 1, 2].map((back) => states[Math.max(0, n + first - back)]),
      system.weights[derivative],
      new Float64Array(system.size)))));
    const strengths = undoMean(multiplied[0].map((_, n) => sources.map((source) => -source.amplitudes[n])));
    const squares = new Float64Array(strengths.length);
    for (const { first: from, width, products, vectors } of bands) {
      const sums = [0, 1].map(() => zeros(products[0].length, width));
      system.terms.forEach((term, q) => products[q].forEach((row, k) => addScaled(factors[q], row, sums[term.derivative][k])));
      const loads = vectors.length ? sources.map((source) => combine(source.parts, vectors, width)) : [];
      strengths.forEach((weights, n) => {
        const residual = addCombination(loads, weights, new Float64Array(width));
        sums.forEach((rows, derivative) => addCombination(rows, multiplied[derivative][n], residual, from));
        squares[n] += dot(residual, residual);
      });
    }
    const ofLoads = sources.map(({ parts }) => parts.reduce((sum, [k, weight]) => sum + Math.abs(weight) * leftOfVectors[k], 0));
    return squares.map((square, n) => system.terms.reduce(
      (sum, term, q) => sum + Math.abs(factors[q]) * dot(leftOver[q], absolute(multiplied[term.derivative][n])),
      Math.sqrt(square) + dot(ofLoads, absolute(strengths[n]))));
  };
}

/** A saved model, as the function from a point to its states, its traces and their relative error. */
function openModel(archive, names) {
  const system = new SmallSystem(archive.in("system"), archive.in("drives"), names);
  const measure = archive.in("measure");
  const distanceOf = (measure.has("coarse") ? nestedEstimate : certificate)(measure, system);
  const evaluate = (point, stride = 1) => {
    const cases = system.shots.map((shot) => system.sources(shot, point));
    const states = system.solve(point, cases, { stride });
    const traces = states.map((x, k) => system.traces(system.shots[k], x, point));
    const size = norm(traces.flat());
    const distance = stride > 1 ? NaN : distanceOf(point, cases, states, traces);
    const bound = distance === 0 && size === 0 ? 0 : distance < size ? distance / (size - distance) + 1e-14 : Infinity;
    return { states, traces, bound, stride };
  };
  return { system, evaluate };
}
