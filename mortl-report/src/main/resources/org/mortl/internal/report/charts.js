// Draws curves, bars and a field. Users' names reach the page as text alone.

const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#1f2933", "#8c6d31"];
const VIRIDIS = [0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725];

function brief(value, digits = 4) {
  const rounded = Number(value.toPrecision(digits));
  const plain = rounded === 0 || (Math.abs(rounded) >= 1e-3 && Math.abs(rounded) < 1e6);
  return plain ? String(rounded) : rounded.toExponential().replace("+", "");
}

function make(tag, attributes = {}, ...children) {
  const drawn = ["svg", "line", "polyline", "text"].includes(tag);
  const node = document.createElementNS(drawn ? "http://www.w3.org/2000/svg" : document.body.namespaceURI, tag);
  Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, value));
  node.append(...children);
  return node;
}

/** An axis that holds the values: where a value lies between two ends, and where its ticks go. */
function axis(values, logarithmic, from, to) {
  const turn = logarithmic ? Math.log10 : Number;
  const finite = values.map(turn).filter(Number.isFinite);
  let high = finite.reduce((a, b) => Math.max(a, b), finite[0] ?? 0);
  let low = finite.reduce((a, b) => Math.min(a, b), high);
  low = logarithmic ? Math.max(low, high - 12) : low;
  if (low === high) [low, high] = [low - (Math.abs(low) || 1) / 2, high + (Math.abs(high) || 1) / 2];
  const decade = 10 ** Math.floor(Math.log10((high - low) / 6));
  const round = decade * [1, 2, 5, 10].find((multiple) => 6 * multiple * decade >= high - low);
  const step = logarithmic && high - low > 2 ? Math.max(1, round) : round;
  const ticks = [];
  for (let k = Math.ceil(low / step); k * step <= high + 1e-9 * step && ticks.length < 14; k++) {
    ticks.push(logarithmic ? 10 ** (k * step) : k * step);
  }
  return { ticks, place: (value) => from + ((Math.max(low, turn(value)) - low) / (high - low)) * (to - from) };
}

function lineChart(x, curves, { xLabel, logX, logY }) {
  const across = axis(x, logX, 70, 545);
  const up = axis(curves.flatMap((curve) => curve.values), logY, 300, 12);
  const grid = { stroke: "#e4e7eb" };
  return [
    make("svg", { viewBox: "0 0 570 350" },
      ...across.ticks.flatMap((tick) => [
        make("line", { x1: across.place(tick), x2: across.place(tick), y1: 12, y2: 300, ...grid }),
        make("text", { x: across.place(tick), y: 319, "text-anchor": "middle" }, brief(tick)),
      ]),
      ...up.ticks.flatMap((tick) => [
        make("line", { x1: 70, x2: 545, y1: up.place(tick), y2: up.place(tick), ...grid }),
        make("text", { x: 63, y: up.place(tick) + 4, "text-anchor": "end" }, brief(tick)),
      ]),
      make("text", { x: 308, y: 342, "text-anchor": "middle" }, xLabel),
      ...curves.map((curve, k) => make("polyline", {
        points: x.map((at, n) => `${across.place(at).toFixed(1)},${up.place(curve.values[n]).toFixed(1)}`).join(" "),
        stroke: COLOURS[k], "stroke-width": 2, fill: "none",
      }))),
    make("div", { class: "legend" }, ...curves.map((curve, k) => make("span", { style: `border-color:${COLOURS[k]}` }, curve.name))),
  ];
}

function barChart(curves) {
  const longest = Math.max(Number.MIN_VALUE, ...curves.map((curve) => Math.abs(curve.values[0])));
  return make("div", { class: "bars" }, ...curves.flatMap(({ name, values: [value] }) => [
    make("span", {}, name),
    make("div", {}, make("div", { style: `width:${(100 * Math.abs(value)) / longest}%;background:${COLOURS[Number(value < 0)]}` })),
    make("span", {}, brief(value, 6)),
  ]));
}

/**
 * Paints values that are known at the middle of square cells, between which it interpolates.
 * @param view the picture's size, the cells' side and numbers, and a bit for each pixel that shows the mesh
 */
function paintField(canvas, view, values) {
  const [low, high] = [Math.min, Math.max].map((pick) => values.reduce((a, b) => pick(a, b)));
  const image = new ImageData(view.width, view.height);
  const columns = Math.ceil(view.width / view.side);
  for (let pixel = 0; pixel < view.width * view.height; pixel++) {
    if (!((view.mask[pixel >> 3] >> (pixel & 7)) & 1)) continue;
    const x = ((pixel % view.width) + 0.5) / view.side - 0.5;
    const y = (Math.floor(pixel / view.width) + 0.5) / view.side - 0.5;
    let [sum, weights] = [0, 0];
    for (let corner = 0; corner < 4; corner++) {
      const column = Math.floor(x) + (corner & 1);
      const row = Math.floor(y) + (corner >> 1);
      const cell = column < 0 || column >= columns ? -1 : (view.cells[row * columns + column] ?? -1);
      const weight = cell < 0 ? 0 : (1 - Math.abs(x - column)) * (1 - Math.abs(y - row));
      sum += weight * values[Math.max(0, cell)];
      weights += weight;
    }
    const place = Math.max(0, (sum / weights - low) / (high - low || 1)) * (VIRIDIS.length - 1);
    const stop = Math.min(Math.floor(place), VIRIDIS.length - 2);
    for (let channel = 0; channel < 3; channel++) {
      const from = (VIRIDIS[stop] >> (16 - 8 * channel)) & 255;
      const to = (VIRIDIS[stop + 1] >> (16 - 8 * channel)) & 255;
      image.data[4 * pixel + channel] = from + (place - stop) * (to - from);
    }
    image.data[4 * pixel + 3] = 255;
  }
  canvas.getContext("2d").putImageData(image, 0, 0);
  const stops = VIRIDIS.map((colour) => `#${colour.toString(16)}`).join();
  return [make("span", {}, brief(low, 3)), make("div", { style: `background:linear-gradient(to right,${stops})` }), make("span", {}, brief(high, 3))];
}
