// The circuit of one relay at one step: each coil with the contacts that feed it.

class CircuitView {
  constructor(data, choose) {
    this.data = data;
    this.choose = choose;
  }

  show(run, step, relay) {
    const { role, coils } = this.data.relays[relay];
    const switches = run.changedAt(step, "values").includes(relay);
    // What made a relay switch is the state before the step: its own contacts change with it.
    const values = run.at(switches ? step - 1 : step, "values");
    const pictures = coils.map(coil => (coil.network.length ? this.equation(coil, values) : this.diagram(coil, values)));
    const [up, down] = role === "button" ? ["pressed", "released"] : ["drawn", "dropped"];
    const state = Boolean(values[relay]) === switches ? down : up;
    const sentences = [switches ? `Becomes ${state} in step ${step}.` : `Is ${state} at step ${step}.`];
    if (coils.length === 0) sentences.push("It is worked from outside the circuits.");
    else if (switches) sentences.push("Just before that:");
    coils.forEach(({ label }, i) => sentences.push(`Coil ${label} ${pictures[i].energised ? "is energised" : "has no current"}.`));
    byId("circuit").hidden = false;
    byId("circuit-title").replaceChildren(
      html("code", {}, this.data.variables[relay].name), " ", html("span", { class: "quiet" }, role));
    byId("circuit-state").textContent = sentences.join(" ");
    byId("circuit-drawing").replaceChildren(...pictures.map(({ picture }) => picture));
  }

  equation(coil, values) {
    const ladder = new Ladder(this.data.variables, values, this.choose);
    const room = Math.max(360, byId("player").clientWidth - 130 - coil.label.length * 7.4);
    const feed = ladder.network(coil.network[0], room);
    const whole = ladder.row([feed, ladder.coil(coil.label, feed.conducts)]);
    whole.draw(20, 0, feed.conducts);
    ladder.pole("+", 9, whole.entry);
    ladder.pole("\u2212", whole.width + 31, whole.exit);
    return { energised: feed.conducts, picture: ladder.picture(whole.width + 42, whole.height + 2) };
  }

  /** Each node is a vertical bar, and each component has a row of its own between two bars. */
  diagram(coil, values) {
    const isCoil = ({ part }) => part.coil === coil.label;
    const sheet = this.data.diagrams.find(({ components }) => components.some(isCoil));
    const own = sheet.components.find(isCoil);
    const components = CircuitView.around(own, sheet.components);
    const nodes = CircuitView.leftToRight(components);
    const ladder = new Ladder(this.data.variables, values, this.choose);
    const boxes = components.map(({ from, to, part }) => {
      if (part.coil) return ladder.coil(part.coil, values[part.probe], part.relay);
      return part.diode ? ladder.diode(nodes.indexOf(from) < nodes.indexOf(to) ? 1 : -1) : ladder.network(part, 0);
    });
    const pitch = Math.max(...boxes.map(box => box.width), ...nodes.map(node => node.length * 7.4)) + 12;
    const xOf = node => 16 + nodes.indexOf(node) * pitch;
    const lowest = new Map();
    components.forEach(({ from, to, part }, row) => {
      const [left, right] = [xOf(from), xOf(to)].sort((a, b) => a - b);
      const top = 20 + row * Ladder.ROW;
      const [y, current] = [top + Ladder.AXIS, Boolean(part.coil && values[part.probe])];
      ladder.wire(`M${left} ${y}h6M${left + 6 + boxes[row].width} ${y}H${right}`, current);
      boxes[row].draw(left + 6, top, current);
      for (const node of [from, to]) {
        lowest.set(node, y);
        ladder.parts.push(svg("circle", { class: "dot", cx: xOf(node), cy: y, r: 2.6 }));
      }
    });
    for (const node of nodes) {
      ladder.wire(`M${xOf(node)} 20V${lowest.get(node)}`, false);
      ladder.parts.push(svg("text", { x: xOf(node), y: 13 }, node));
    }
    const picture = ladder.picture(nodes.length * pitch, 24 + components.length * Ladder.ROW);
    return { energised: Boolean(values[own.part.probe]), picture };
  }

  /** The components that are joined to this one other than through a pole. */
  static around(own, components) {
    const inner = ({ from, to }) => [from, to].filter(node => node !== "+" && node !== "-");
    const reached = new Set(inner(own));
    for (const node of reached) {
      components.map(inner).filter(ends => ends.includes(node)).flat().forEach(end => reached.add(end));
    }
    return components.filter(each => each === own || inner(each).some(node => reached.has(node)));
  }

  /** The nodes by their distance from plus, with minus last. */
  static leftToRight(components) {
    const all = components.flatMap(({ from, to }) => [from, to]);
    const order = new Set(all.includes("+") ? ["+"] : []);
    for (const node of order) {
      for (const { from, to } of components) {
        if (node !== "-" && (from === node || to === node)) order.add(from).add(to);
      }
    }
    all.forEach(node => order.add(node));
    return [...order].sort((a, b) => (a === "-") - (b === "-"));
  }
}
