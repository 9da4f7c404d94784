// Plays one run at a time, and keeps the plan, the chart, the step table and the circuit at the same step.

class Player {
  constructor(data, viewport) {
    this.data = data;
    this.viewport = viewport;
    this.circuit = new CircuitView(data, relay => this.choose(relay));
    const moves = {
      first: () => 0,
      "previous-event": () => this.run.eventFrom(this.step, -1),
      previous: () => this.step - 1,
      next: () => this.step + 1,
      "next-event": () => this.run.eventFrom(this.step, 1),
      last: () => this.run.last,
    };
    for (const [id, target] of Object.entries(moves)) byId(id).onclick = () => this.goTo(target());
    byId("slider").oninput = event => this.goTo(Number(event.target.value));
    byId("play").onclick = () => (this.timer ? this.pause() : this.play());
    byId("follow").onclick = () => this.choose(undefined);
    byId("properties").addEventListener("click", event => {
      const button = event.target.closest("li")?.querySelector("[data-run]");
      if (!button) return;
      this.load(Number(button.dataset.run));
      byId("run-title").scrollIntoView({ block: "nearest" });
    });
    this.load(0);
  }

  /** A run opens at its end, so that the accident is the first thing seen. */
  load(number) {
    const run = (this.run = new Run(this.data, number));
    const violated = run.status === "violated";
    this.chosen = undefined;
    makeCurrent(byId("properties"), document.querySelector(`[data-run="${number}"]`).closest("li"));
    byId("run-title").replaceChildren(
      violated ? "Counterexample to " : "Witness for ",
      html("code", {}, run.name), " ", html("span", { class: "quiet" }, run.grounds));
    byId("run-statement").textContent = (violated ? "Required: " : "Goal: ") + run.statement;
    byId("run-explanation").textContent = run.explanation;
    byId("run-explanation").className = `status ${run.status}`;
    byId("slider").max = run.last;
    byId("controls").hidden = run.last === 0;
    this.chart = new Chart(run, step => this.goTo(step), relay => this.choose(relay));
    this.steps = new Steps(run, step => this.goTo(step));
    this.goTo(run.last);
    this.viewport?.mark(run.marks);
    this.viewport?.setReached(true);
  }

  goTo(step) {
    this.pause();
    this.show(Math.max(0, Math.min(this.run.last, step)));
  }

  show(step) {
    const { run } = this;
    const { text, lockedRoutes } = run.frames[step];
    this.step = step;
    byId("slider").value = step;
    byId("step-number").textContent = `Step ${step} of ${run.last}`;
    byId("step-text").textContent = text;
    byId("locked").textContent = this.viewport ? `Locked routes: ${lockedRoutes.join(", ") || "none"}` : "";
    this.viewport?.paint(run.at(step, "plan"));
    if (step === run.last && run.marks.length > 0) this.viewport?.reveal(run.marks[0]);
    else this.viewport?.follow(run.sceneOf(step));
    this.viewport?.setReached(step === run.last);
    const relay = this.chosen ?? this.latestRelay();
    this.chart.show(step, relay);
    this.steps.show(step);
    byId("follow").hidden = this.chosen === undefined;
    if (relay === undefined) byId("circuit").hidden = true;
    else this.circuit.show(run, step, relay);
  }

  /** The relay with a circuit that switched last, or else the first that will. */
  latestRelay() {
    const hasCircuit = variable => this.data.relays[variable]?.coils.length > 0;
    for (let step = this.step; step > 0; step--) {
      const relay = this.run.changedAt(step, "values").find(hasCircuit);
      if (relay !== undefined) return relay;
    }
    return this.run.rows.find(hasCircuit);
  }

  choose(relay) {
    this.chosen = relay;
    this.show(this.step);
    byId("circuit").scrollIntoView({ block: "nearest" });
  }

  play() {
    const advance = () => {
      this.show(this.step === this.run.last ? 0 : this.step + 1);
      if (this.step === this.run.last) this.pause();
      else this.timer = setTimeout(advance, this.run.frames[this.step].event ? 1100 : 350);
    };
    byId("play").textContent = "Pause";
    advance();
  }

  pause() {
    clearTimeout(this.timer);
    this.timer = undefined;
    byId("play").textContent = "Play";
  }
}

function setUpKeys() {
  const plain = { ArrowLeft: "previous", ArrowRight: "next", Home: "first", End: "last", p: "play" };
  const shifted = { ArrowLeft: "previous-event", ArrowRight: "next-event" };
  const zoom = { "+": "zoom-in", "=": "zoom-in", "-": "zoom-out", 0: "zoom-fit" };
  addEventListener("keydown", event => {
    if (event.ctrlKey || event.metaKey || event.altKey || event.target === byId("search")) return;
    const button = byId(zoom[event.key] ?? (event.shiftKey ? shifted : plain)[event.key] ?? "");
    if (!button) return;
    event.preventDefault();
    button.click();
  });
}

function start() {
  const data = JSON.parse(byId("data").textContent);
  const viewport = byId("viewport") ? new Viewport(byId("viewport")) : undefined;
  if (data.runs.length > 0) new Player(data, viewport);
  setUpKeys();
}

start();
