// Draws contacts, coils and networks of them, as they are under given values.
// A box is {width, height, entry, exit, conducts, draw(x, y, current)}; entry and exit are the heights of its two ends.

class Ladder {
  static ROW = 40;
  static AXIS = 27;

  constructor(variables, values, choose) {
    this.variables = variables;
    this.values = values;
    this.choose = choose;
    this.parts = [];
  }

  wire(path, current) {
    this.parts.push(svg("path", { d: path, class: current ? "current" : "" }));
  }

  /** A named symbol, which is drawn about the origin and is 28 wide, between two wires. */
  symbol(label, classes, conducts, shapes, relay) {
    const width = Math.max(52, label.length * 7.4 + 16);
    const draw = (x, y, current) => {
      const [middle, axis] = [x + width / 2, y + Ladder.AXIS];
      this.wire(`M${x} ${axis}H${middle - 14}M${middle + 14} ${axis}H${x + width}`, current);
      const choose = () => this.choose(relay);
      const chosen = relay === undefined ? {} :
        { role: "button", tabindex: 0, click: choose, keydown: event => event.key === "Enter" && choose() };
      this.parts.push(svg("g", { class: classes, transform: `translate(${middle} ${axis})`, ...chosen },
        shapes(current), svg("text", { y: -14 }, label)));
    };
    return { width, height: Ladder.ROW, entry: Ladder.AXIS, exit: Ladder.AXIS, conducts, draw };
  }

  contact(network) {
    const relay = network.front ?? network.back;
    const closed = Boolean(this.values[relay]) === ("front" in network);
    const label = ("back" in network ? "!" : "") + this.variables[relay].name;
    return this.symbol(label, `contact ${closed ? "closed" : "open"}`, closed, () => [
      svg("path", { class: "blade", d: closed ? "M-11 0H11" : "M-11 0L9 -9" }),
      svg("circle", { cx: -11.5, r: 2.6 }),
      svg("circle", { cx: 11.5, r: 2.6 }),
    ], relay);
  }

  coil(label, energised, relay) {
    const shapes = () => svg("rect", { x: -14, y: -8, width: 28, height: 16 });
    return this.symbol(label, energised ? "coil energised" : "coil", true, shapes, relay);
  }

  /** It conducts to the right (1) or to the left (-1). */
  diode(direction) {
    const d = "M-14 0H-6M6 0H14M-6 -7V7L6 0ZM6 -7V7";
    return this.symbol("", "", true, () => svg("path", { d, transform: `scale(${direction} 1)` }));
  }

  fixed(conducts) {
    const shapes = current => (conducts ? svg("path", { d: "M-14 0H14", class: current ? "current" : "" }) : []);
    return this.symbol(conducts ? "" : "gap", conducts ? "" : "open", conducts, shapes);
  }

  network(network, room) {
    if (typeof network === "boolean") return this.fixed(network);
    if (network.series) return this.series(network.series.map(part => this.network(part, room - 24)), room);
    if (network.parallel) return this.parallel(network.parallel.map(part => this.network(part, room - 24)));
    return this.contact(network);
  }

  /** Boxes in a row, which goes on in a further row when it has used up the room. */
  series(boxes, room) {
    const rows = [[]];
    let used = 0;
    for (const box of boxes) {
      if (used > 0 && used + box.width > room - 24) {
        rows.push([]);
        used = 0;
      }
      rows.at(-1).push(box);
      used += box.width;
    }
    return rows.length === 1 ? this.row(boxes) : this.folded(rows.map(row => this.row(row)));
  }

  row(boxes) {
    let [width, level] = [0, 0];
    const places = boxes.map(box => {
      const place = { box, x: width, y: level - box.entry };
      width += box.width;
      level += box.exit - box.entry;
      return place;
    });
    const top = Math.min(...places.map(({ y }) => y));
    return {
      width,
      height: Math.max(...places.map(({ box, y }) => y + box.height)) - top,
      entry: -top,
      exit: level - top,
      conducts: boxes.every(box => box.conducts),
      draw: (x, y, current) => places.forEach(place => place.box.draw(x + place.x, y + place.y - top, current)),
    };
  }

  /** Boxes one above the other, with the top of each. */
  stack(boxes, gap) {
    let height = -gap;
    const tops = boxes.map(box => (height += box.height + gap) - box.height);
    return { tops, height, width: Math.max(...boxes.map(box => box.width)) + 24, entry: boxes[0].entry };
  }

  folded(rows) {
    const { tops, ...size } = this.stack(rows, 10);
    const draw = (x, y, current) => rows.forEach((row, i) => {
      const top = y + tops[i];
      row.draw(x + 12, top, current);
      this.wire(i === 0 ? `M${x} ${top + row.entry}h12` : `M${x + 6} ${top - 5}V${top + row.entry}h6`, current);
      const onward = i === rows.length - 1 ? `H${x + size.width}` : `h6V${top + row.height + 5}H${x + 6}`;
      this.wire(`M${x + 12 + row.width} ${top + row.exit}${onward}`, current);
    });
    return { ...size, exit: tops.at(-1) + rows.at(-1).exit, conducts: rows.every(row => row.conducts), draw };
  }

  parallel(branches) {
    const { tops, ...size } = this.stack(branches, 0);
    const exit = branches[0].exit;
    const draw = (x, y, current) => branches.forEach((branch, i) => {
      const [top, flows] = [y + tops[i], current && branch.conducts];
      this.wire(`M${x} ${y + size.entry}h6V${top + branch.entry}h6`, flows);
      branch.draw(x + 12, top, flows);
      this.wire(`M${x + 12 + branch.width} ${top + branch.exit}H${x + size.width - 6}V${y + exit}h6`, flows);
    });
    return { ...size, exit, conducts: branches.some(branch => branch.conducts), draw };
  }

  pole(sign, x, y) {
    this.parts.push(svg("text", { class: "pole", x, y: y + 5 }, sign));
  }

  picture(width, height) {
    return svg("svg", { width, height, viewBox: `0 0 ${width} ${height}` }, this.parts);
  }
}
