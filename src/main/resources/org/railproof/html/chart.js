// The timing chart: a row for each variable involved, and a column for each step.

class Chart {
  constructor(run, goTo, choose) {
    this.run = run;
    this.goTo = goTo;
    this.choose = choose;
    this.pane = byId("chart");
    this.rows = new Map(run.rows.map(variable => [variable, this.row(variable)]));
    this.cursor = html("div", { class: "cursor" });
    this.sheet = html("div", {}, this.axis(), [...this.rows.values()], this.cursor);
    const variables = run.rows.map(variable => run.data.variables[variable]);
    const longest = variables.reduce((most, { name }) => Math.max(most, name.length), 6);
    this.sheet.style.setProperty("--frames", run.frames.length);
    this.sheet.style.setProperty("--names", `${Math.min(longest, 30) * 7 + 16}px`);
    this.sheet.style.setProperty("--least", variables.every(({ bool }) => bool) ? "5px" : "18px");
    this.pane.replaceChildren(this.sheet);
    const hasRelays = Object.keys(run.data.relays).length > 0;
    byId("chart-hint").textContent = hasRelays ? "High is drawn. Choose a relay to see its circuit." : "High is true.";
  }

  axis() {
    const count = this.run.frames.length;
    const every = count <= 12 ? 1 : count <= 60 ? 5 : 10;
    // Paper cannot scroll, so it has room for a dozen numbers only.
    const everyOnPaper = every * Math.ceil(count / every / 12);
    const ticks = [];
    for (let step = 0; step < count; step += every) {
      const length = Math.min(every, count - step);
      ticks.push(this.stretch(step % everyOnPaper === 0 ? "" : "minor", length, length * 2 >= every ? String(step) : ""));
    }
    return html("div", { class: "row axis" }, html("span", { class: "name" }, "step"), this.wave(ticks));
  }

  row(variable) {
    const { name, bool, labels } = this.run.data.variables[variable];
    const head = variable in this.run.data.relays
      ? html("button", { class: "name", title: name, click: () => this.choose(variable) }, name)
      : html("span", { class: "name", title: name }, name);
    const stretches = this.run.stretches(variable).map(({ value, length }) =>
      bool ? this.stretch(value ? "high" : "low", length, "") : this.stretch("value", length, labels[value] ?? String(value)));
    return html("div", { class: "row" }, head, this.wave(stretches));
  }

  stretch(kind, length, text) {
    return html("span", { class: kind, title: text, style: `width: ${(100 * length) / this.run.frames.length}%` }, text);
  }

  wave(stretches) {
    const click = event => {
      const box = event.currentTarget.getBoundingClientRect();
      this.goTo(Math.floor(((event.clientX - box.left) / box.width) * this.run.frames.length));
    };
    return html("div", { class: "wave", click }, stretches);
  }

  show(step, variable) {
    this.sheet.style.setProperty("--step", step);
    const row = this.rows.get(variable);
    makeCurrent(this.sheet, row);
    if (row) reveal(this.pane, row);
    const left = this.cursor.offsetLeft - this.pane.scrollLeft;
    if (left < this.sheet.querySelector(".name").offsetWidth || left > this.pane.clientWidth - 8) {
      this.pane.scrollLeft += left - this.pane.clientWidth * 0.7;
    }
  }
}
