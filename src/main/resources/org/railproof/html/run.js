// One trace. Its frames hold only what changes, so a state is rebuilt from the start.

class Run {
  constructor(data, number) {
    Object.assign(this, data.runs[number]);
    this.data = data;
    this.last = this.frames.length - 1;
  }

  /** The variables' values ("values") or the states of the plan's parts ("plan") after a step. */
  at(step, key) {
    const all = [...this.data[key]];
    for (const frame of this.frames.slice(0, step + 1)) Object.assign(all, frame[key]);
    return all;
  }

  changedAt(step, key) {
    return step === 0 ? [] : Object.keys(this.frames[step][key]).map(Number);
  }

  /** The parts of the plan that a step is about: the last to change since its event, or else the next. */
  sceneOf(step) {
    for (let earlier = step; earlier > 0; earlier--) {
      if (this.changedAt(earlier, "plan").length > 0) return this.changedAt(earlier, "plan");
      if (this.frames[earlier].event) break;
    }
    const next = this.frames.findIndex((_, later) => later > step && this.changedAt(later, "plan").length > 0);
    return next < 0 ? [] : this.changedAt(next, "plan");
  }

  /** The stretches in which a variable keeps its value. */
  stretches(variable) {
    const stretches = [];
    this.frames.forEach((frame, step) => {
      if (step === 0 || variable in frame.values) {
        stretches.push({ value: frame.values[variable] ?? this.data.values[variable], length: 0 });
      }
      stretches.at(-1).length++;
    });
    return stretches;
  }

  /** The nearest event before (-1) or after (1) a step, or else that end of the run. */
  eventFrom(step, direction) {
    let found = step + direction;
    while (found > 0 && found < this.last && !this.frames[found].event) found += direction;
    return found;
  }
}
