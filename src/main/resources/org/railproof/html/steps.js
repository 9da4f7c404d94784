// The step table: each event, with the system's reactions indented under it.

class Steps {
  constructor(run, goTo) {
    this.pane = byId("steps");
    this.rows = run.frames.map((frame, step) => {
      const note = text => html("span", { class: "loop" }, text);
      const looping = run.loop >= 0;
      return html("tr", { class: frame.event ? "event" : "", title: frame.rule, click: () => goTo(step) },
        html("td", {}, String(step)),
        html("td", {},
          looping && step === run.loop + 1 ? note("The loop starts here:") : [],
          frame.text,
          looping && step === run.last ? note(`Then from step ${run.loop + 1} again, for ever.`) : []));
    });
    this.pane.replaceChildren(html("table", {}, this.rows));
  }

  show(step) {
    makeCurrent(this.pane, this.rows[step]);
    reveal(this.pane, this.rows[step]);
  }
}
