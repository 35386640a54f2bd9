// Reads a saved model's arrays, and the formulas among them. A formula is parsed, and never run as code.

function decode(text, Type) {
  return new Type(Uint8Array.from(atob(text), (char) => char.charCodeAt(0)).buffer);
}

class Archive {
  constructor(arrays, prefix = "") {
    this.arrays = arrays;
    this.prefix = prefix;
  }

  in(name) {
    return new Archive(this.arrays, `${this.prefix}${name}/`);
  }

  has(name) {
    return Object.hasOwn(this.arrays, this.prefix + name);
  }

  array(name) {
    return decode(this.arrays[this.prefix + name], Float64Array);
  }

  number(name) {
    return this.array(name)[0];
  }

  text(name) {
    return Array.from(this.array(name), (code) => String.fromCodePoint(code)).join("");
  }

  matrix(name) {
    const flat = this.array(name);
    return Array.from({ length: flat[0] }, (_, row) => flat.subarray(2 + row * flat[1], 2 + (row + 1) * flat[1]));
  }

  list(name, read) {
    return Array.from({ length: this.number(name) }, (_, k) => read(this.in(`${name}/${k}`)));
  }
}

/** A function of the point, from a formula as mortl prints it: every sign and exponent is in brackets. */
function parseFormula(text, names) {
  const tokens = text.match(/-?\d[\d.]*(?:E-?\d+)?|[\p{L}_][\p{L}\p{N}_]*|\S/gu);
  const functions = new Map(["sqrt", "exp", "log", "sin", "cos", "tanh"].map((name) => [name, Math[name]]));
  let at = 0;
  const chain = (sign, operand, combine) => {
    const parts = [operand()];
    while (tokens[at] === sign) {
      at++;
      parts.push(operand());
    }
    return parts.length === 1 ? parts[0] : (point) => parts.map((part) => part(point)).reduce(combine);
  };
  const atom = () => {
    const token = tokens[at++];
    if (token === "(") {
      const inner = sum();
      at++;
      return inner;
    }
    if (functions.has(token)) {
      const argument = atom();
      return (point) => functions.get(token)(argument(point));
    }
    const place = names.indexOf(token);
    return place < 0 ? () => Number(token) : (point) => point[place];
  };
  const power = () => chain("^", atom, (base, exponent) => base ** exponent);
  const product = () => chain("*", power, (a, b) => a * b);
  const sum = () => chain("+", product, (a, b) => a + b);
  return sum();
}
