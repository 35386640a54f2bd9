// Solves a saved small system at a point. A matrix is the list of its columns.

const zeros = (rows, length) => Array.from({ length: rows }, () => new Float64Array(length));
const norm = (rows) => Math.sqrt(rows.reduce((sum, row) => sum + dot(row, row), 0));

function dot(x, y) {
  let sum = 0;
  for (let i = Math.min(x.length, y.length) - 1; i >= 0; i--) sum += x[i] * y[i];
  return sum;
}

function addScaled(factor, x, out, from = 0) {
  const end = factor === 0 ? 0 : Math.min(x.length, out.length);
  for (let i = from; i < end; i++) out[i] += factor * x[i];
  return out;
}

function addCombination(rows, weights, out, first = 0) {
  rows.forEach((row, k) => addScaled(weights[first + k], row, out));
  return out;
}

/** Factors a matrix in place, with pivots along its rows, and gives the function that solves with it. */
function factor(columns) {
  const size = columns.length;
  const order = columns.map((_, k) => k);
  for (let k = 0; k < size; k++) {
    let best = k;
    for (let j = k + 1; j < size; j++) if (Math.abs(columns[j][k]) > Math.abs(columns[best][k])) best = j;
    [columns[k], columns[best], order[k], order[best]] = [columns[best], columns[k], order[best], order[k]];
    for (let j = k + 1; j < size; j++) {
      columns[j][k] /= columns[k][k];
      addScaled(-columns[j][k], columns[k], columns[j], k + 1);
    }
  }
  return (load) => {
    const solution = new Float64Array(size);
    for (let k = 0; k < size; k++) addScaled(-(load[k] /= columns[k][k]), columns[k], load, k + 1);
    for (let k = size - 1; k >= 0; k--) {
      solution[order[k]] = load[k];
      for (let j = 0; j < k; j++) load[j] -= solution[order[k]] * columns[k][j];
    }
    return solution;
  };
}

class SmallSystem {
  /** @param drives for each shot, its loads' strengths in each equation and its direct signals */
  constructor(archive, drives, names) {
    const skeleton = archive.in("skeleton");
    const timing = skeleton.in("timing");
    const factorOf = (part) => ({
      at: parseFormula(part.text("factor"), names),
      imaginary: part.number("imaginary") === 1,
    });
    [this.samples, this.step] = timing.array("time");
    this.frequencies = timing.array("frequencies");
    // Each relation's weights of the three levels, for the terms in u, u̇ and ü.
    [this.weights, this.start] = timing.list("relations", (part) => part.matrix("weights").reverse());
    this.isTransient = this.weights.some((levels) => levels[1] !== 0 || levels[2] !== 0);
    this.terms = skeleton.list("terms", (part) => ({ ...factorOf(part), derivative: part.number("derivative") }));
    this.matrices = archive.list("matrices", (part) => part.matrix("columns"));
    this.vectors = archive.matrix("vectors");
    this.initial = archive.matrix("initial");
    this.firstReader = skeleton.number("first_reader");
    this.size = archive.number("vectors_length");
    const strengths = drives.list("shots", (part) => ({
      amplitudes: part.matrix("amplitudes"),
      courses: part.array("courses"),
      direct: part.matrix("direct"),
    }));
    this.shots = skeleton
      .list("shots", (part) => ({
        inputs: part.list("inputs", (input) => ({ ...factorOf(input), vector: input.number("vector") })),
        readers: part.array("readers"),
        rows: part.number("rows"),
        factors: part.list("factors", factorOf),
        links: part.matrix("links"),
      }))
      .map((shot, k) => ({ ...shot, ...strengths[k] }));
  }

  /** A shot's loads: each is some weighted vectors, with a strength in each equation. */
  sources(shot, point) {
    return shot.amplitudes.map((amplitudes, course) => ({
      amplitudes,
      parts: shot.inputs.filter((_, k) => shot.courses[k] === course).map((input) => [input.vector, input.at(point)]),
    }));
  }

  /** The real and the imaginary part of what multiplies a term's matrix at a frequency. */
  phasor(term, frequency) {
    const size = (2 * Math.PI * this.frequencies[frequency]) ** term.derivative;
    return [[size, 0], [0, size], [-size, 0], [0, -size]][term.derivative + Number(term.imaginary)];
  }

  /**
   * Each case's coordinates at each sample, on the first `size` basis vectors.
   * @param stride of a harmonic record, only every so many frequencies are solved
   */
  solve(point, cases, { size = this.size, dual = false, stride = 1 } = {}) {
    const factors = this.terms.map((term) => term.at(point));
    const sum = (weight) => {
      const columns = zeros(size, size);
      this.terms.forEach((term, q) =>
        columns.forEach((column, k) => addScaled(factors[q] * weight(term), this.matrices[q][k], column)));
      return dual ? columns.map((_, k) => Float64Array.from(columns, (column) => column[k])) : columns;
    };
    const loads = cases.map((sources) => {
      const vectors = sources.map((source) => combine(source.parts, this.vectors, size));
      return (n) => addCombination(vectors, sources.map((source) => source.amplitudes[n]), new Float64Array(size));
    });
    return this.frequencies.length ? this.sweep(sum, loads, size, stride) : this.march(sum, loads, size, dual);
  }

  sweep(sum, loads, size, stride) {
    const states = loads.map(() => zeros(this.samples, size));
    for (let j = 0; j < this.frequencies.length; j += stride) {
      const [real, imaginary] = [0, 1].map((part) => sum((term) => this.phasor(term, j)[part]));
      const solve = factor([
        ...real.map((column, k) => stack(column, imaginary[k])),
        ...real.map((column, k) => stack(imaginary[k].map((value) => -value), column)),
      ]);
      loads.forEach((load, c) => {
        const both = solve(stack(load(2 * j), load(2 * j + 1)));
        states[c].splice(2 * j, 2, both.subarray(0, size), both.subarray(size));
      });
    }
    return states;
  }

  march(sum, loads, size, dual) {
    const stepper = (weights) => {
      const solve = factor(sum((term) => weights[term.derivative][0]));
      const earlier = [1, 2].map((level) => sum((term) => -weights[term.derivative][level]));
      return (load, current, previous) =>
        solve(addCombination(earlier[0], current, addCombination(earlier[1], previous, load)));
    };
    const step = stepper(this.weights);
    const [value, rate] = dual || !this.initial.length ? zeros(2, size) : this.initial.map((x) => x.slice(0, size));
    const moves = this.start && this.initial.length && !dual;
    const before = moves ? stepper(this.start)(new Float64Array(size), value, rate) : value;
    return loads.map((load) => {
      const states = this.isTransient ? [value] : [];
      for (let n = 0; states.length < this.samples; n++) {
        states.push(step(load(n), states.at(-1) ?? value, states.at(-2) ?? before));
      }
      return states;
    });
  }

  /** A shot's traces, from its states. */
  traces(shot, states, point) {
    const readings = Array.from(shot.readers, (k) => Float64Array.from(states, (x) => dot(this.vectors[k], x)));
    const traces = zeros(shot.rows, this.samples);
    for (const [row, source, place] of shot.links) {
      const samples = readings[source] ?? shot.direct[source - readings.length];
      const { at, imaginary } = shot.factors[place];
      const turned = imaginary ? samples.map((_, k) => (k % 2 ? samples[k - 1] : -samples[k + 1])) : samples;
      addScaled(at(point), turned, traces[row]);
    }
    return traces;
  }
}

function combine(parts, vectors, length) {
  return parts.reduce((sum, [k, weight]) => addScaled(weight, vectors[k], sum), new Float64Array(length));
}

function stack(upper, lower) {
  const both = new Float64Array(2 * upper.length);
  both.set(upper);
  both.set(lower, upper.length);
  return both;
}
