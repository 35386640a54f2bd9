// The sliders, and what they redraw. The latest result is window.mortl.latest.

const MOST_CURVES = 8;
const MOST_BARS = 24;
/** While a slider moves, a sweep of frequencies is thinned to about so many operations. */
const QUICK = 1e8;

const data = JSON.parse(document.getElementById("model").textContent);
const archive = new Archive(data.arrays);
const names = data.parameters.map((parameter) => parameter.name);
const { system, evaluate } = openModel(archive, names);
const isHarmonic = system.frequencies.length > 0;
const moments = isHarmonic ? [...system.frequencies] : Array.from({ length: system.samples }, (_, n) => n * system.step);
const rising = moments.map((_, k) => k).sort((a, b) => moments[a] - moments[b]);
const shown = { point: data.parameters.map((parameter) => parameter.value), shot: 0, moment: rising.at(isHarmonic ? 0 : -1) };
const [status, outputs, scale, caption] = [make("p", { id: "bound" }), make("div"), make("div", { class: "scale" }), make("h3")];
const field = data.field && openField(data.field);
window.mortl = { latest: evaluate(shown.point) };

// The largest traces at the start stay on show, so that a curve keeps its colour.
const rowsOnShow = window.mortl.latest.traces.map((traces) => traces
  .map((trace, row) => [dot(trace, trace), row])
  .sort((a, b) => b[0] - a[0])
  .slice(0, moments.length > 1 ? MOST_CURVES : MOST_BARS)
  .map(([, row]) => row)
  .sort((a, b) => a - b));

function openField(given) {
  const view = { ...given, mask: decode(given.mask, Uint8Array), cells: decode(given.cells, Int32Array) };
  const shapes = given.shapes.map((text, k) => Float32Array.from(decode(text, Int16Array), (value) => value * given.scales[k]));
  const lifts = given.lifts.map((lift) => ({ at: parseFormula(lift.factor, names), samples: lift.samples }));
  const canvas = make("canvas", { width: view.width, height: view.height });
  const paint = (states) => {
    const parts = (isHarmonic ? [2 * shown.moment, 2 * shown.moment + 1] : [shown.moment]).map((sample) => {
      const weights = [...states[sample], ...lifts.map((lift) => lift.at(shown.point) * lift.samples[sample])];
      return addCombination(shapes, weights, new Float64Array(shapes[0].length));
    });
    const count = parts[0].length / given.components;
    const pieces = parts.flatMap((part) => Array.from({ length: given.components }, (_, c) => part.subarray(c * count, (c + 1) * count)));
    const values = pieces.length === 1 ? pieces[0] : pieces[0].map((_, cell) => Math.hypot(...pieces.map((piece) => piece[cell])));
    const when = moments.length > 1 || isHarmonic ? ` at ${brief(moments[shown.moment])} ${isHarmonic ? "Hz" : "s"}` : "";
    caption.textContent = given.title + when + (pieces.length > 1 ? ": its magnitude" : "");
    scale.replaceChildren(...paintField(canvas, view, values));
  };
  return { canvas, paint };
}

function draw() {
  const { states, traces, bound, stride } = window.mortl.latest;
  const solved = rising.filter((k) => k % stride === 0);
  const curves = rowsOnShow[shown.shot].map((row) => {
    const trace = traces[shown.shot][row];
    return { name: data.rows[shown.shot][row], values: solved.map((k) => (isHarmonic ? Math.hypot(trace[2 * k], trace[2 * k + 1]) : trace[k])) };
  });
  const x = solved.map((k) => moments[k]);
  const axes = { xLabel: isHarmonic ? "frequency (Hz)" : "time (s)", logX: isHarmonic && x[0] > 0 && x.at(-1) > 30 * x[0], logY: isHarmonic };
  const some = curves.length < traces[shown.shot].length ? `, the ${curves.length} largest of ${traces[shown.shot].length}` : "";
  outputs.replaceChildren(make("h3", {}, (isHarmonic ? "Magnitude of the outputs" : "Outputs") + some), ...(x.length > 1 ? lineChart(x, curves, axes) : [barChart(curves)]));
  const promise = data.certified ? `is at most ${brief(bound, 2)}, by proof` : `is about ${brief(bound, 2)}, by estimate`;
  status.textContent = stride > 1 ? "Let go for every frequency, and the error." : `The outputs' relative error here ${Number.isFinite(bound) ? promise : "has no bound"}.`;
  status.className = stride === 1 && !(bound <= data.tolerance) ? "warning" : "";
  if (field && shown.moment % stride === 0) field.paint(states[shown.shot]);
}

function update(quickly) {
  const stride = quickly && isHarmonic ? Math.ceil((6 * system.size ** 3 * moments.length) / QUICK) : 1;
  window.mortl.latest = evaluate(shown.point, stride);
  draw();
}

function parameterRow({ name, lower, upper, logarithmic, value }, k) {
  const share = (at) => (logarithmic ? Math.log(at / lower) / Math.log(upper / lower) : (at - lower) / (upper - lower));
  const slider = make("input", { type: "range", min: 0, max: 1, step: 0.001, value: share(value), "aria-label": name });
  const box = make("input", { type: "text", inputmode: "decimal", value: brief(value), "aria-label": `${name}, as a number` });
  const set = (at, quickly) => {
    shown.point[k] = Math.min(upper, Math.max(lower, at));
    box.value = brief(shown.point[k]);
    update(quickly);
  };
  const slid = (at = Number(slider.value)) => (logarithmic ? lower * (upper / lower) ** at : lower + at * (upper - lower));
  slider.addEventListener("input", () => set(slid(), true));
  slider.addEventListener("change", () => window.mortl.latest.stride > 1 && update(false));
  box.addEventListener("change", () => {
    const typed = Number.parseFloat(box.value.replace(",", "."));
    set(Number.isNaN(typed) ? shown.point[k] : typed, false);
    slider.value = share(shown.point[k]);
  });
  return make("div", {}, make("span", {}, name), slider, box);
}

function choiceRow(label, count, first, choose) {
  const slider = make("input", { type: "range", min: 0, max: count - 1, value: first, "aria-label": label });
  const text = make("span", {}, choose(first));
  slider.addEventListener("input", () => {
    text.textContent = choose(Number(slider.value));
    draw();
  });
  return count > 1 ? [make("div", {}, make("span", {}, label), slider, text)] : [];
}

document.getElementById("explorer").replaceChildren(
  make("div", { class: "sliders" },
    ...data.parameters.map(parameterRow),
    ...choiceRow("shot", system.shots.length, 0, (k) => String((shown.shot = k) + 1)),
    ...choiceRow(isHarmonic ? "field at (Hz)" : "field at (s)", field ? moments.length : 0, rising.indexOf(shown.moment), (k) => brief(moments[(shown.moment = rising[k])]))),
  status,
  make("div", { class: "figures" }, outputs, ...(field ? [make("div", {}, caption, field.canvas, scale)] : [])));
draw();
