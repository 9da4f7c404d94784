// The window on the track plan: pan, zoom, and the marks of a violation.

class Viewport {
  static LEGIBLE = 0.7;
  static LARGEST_FIT = 1.45;

  constructor(element) {
    this.svg = element.querySelector("svg");
    this.size = { x: this.svg.viewBox.baseVal.width, y: this.svg.viewBox.baseVal.height };
    this.live = [];
    for (const part of this.svg.querySelectorAll("[data-live]")) this.live[part.dataset.live] = part;
    this.marks = svg("g", {});
    this.svg.querySelector(".paper").after(this.marks);
    this.listen();
    this.fit();
    let width = this.width;
    new ResizeObserver(() => {
      if (this.width === width) return;
      width = this.width;
      requestAnimationFrame(() => this.resize());
    }).observe(element);
  }

  get width() {
    return this.svg.parentElement.clientWidth;
  }

  get fitScale() {
    return Math.min(Viewport.LARGEST_FIT, this.width / this.size.x, 620 / this.size.y);
  }

  get height() {
    return Math.max(this.size.y * this.fitScale, Math.min(this.size.y, 480));
  }

  /** What the step is about stays in sight, unless the user has panned away from it. */
  resize() {
    const watched = this.focus && this.sees(this.focus);
    if (this.fitted) this.fit();
    else this.show(this.centre, this.scale);
    if (watched) this.reveal(this.focus);
  }

  listen() {
    byId("zoom-in").onclick = () => this.zoom(1.4);
    byId("zoom-out").onclick = () => this.zoom(1 / 1.4);
    byId("zoom-fit").onclick = () => this.fit();
    // The wheel alone scrolls the page; a pinch arrives as the wheel with Ctrl.
    this.svg.addEventListener("wheel", event => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      this.zoom(event.deltaY < 0 ? 1.15 : 1 / 1.15, this.pointAt(event));
    }, { passive: false });
    this.svg.ondblclick = event => this.zoom(1.8, this.pointAt(event));
    let held;
    this.svg.onpointerdown = event => {
      held = this.pointAt(event);
      this.svg.setPointerCapture(event.pointerId);
    };
    this.svg.onlostpointercapture = () => { held = undefined; };
    this.svg.onpointermove = event => {
      if (!held) return;
      const now = this.pointAt(event);
      this.show({ x: this.centre.x + held.x - now.x, y: this.centre.y + held.y - now.y }, this.scale);
    };
  }

  pointAt(event) {
    return new DOMPoint(event.clientX, event.clientY).matrixTransform(this.svg.getScreenCTM().inverse());
  }

  fit() {
    this.show({ x: 0, y: 0 }, this.fitScale);
  }

  zoom(factor, about = this.centre) {
    const scale = Math.max(this.fitScale, Math.min(4, this.scale * factor));
    const kept = this.scale / scale;
    this.show({ x: about.x + (this.centre.x - about.x) * kept, y: about.y + (this.centre.y - about.y) * kept }, scale);
  }

  /** Keeps the window on the plan, and a plan that is smaller than the window in its middle. */
  show(centre, scale) {
    const [wide, high] = [this.width / scale, this.height / scale];
    const clamp = (value, seen, whole) =>
      seen >= whole ? whole / 2 : Math.max(seen / 2, Math.min(whole - seen / 2, value));
    this.scale = scale;
    this.fitted = scale <= this.fitScale;
    this.centre = { x: clamp(centre.x, wide, this.size.x), y: clamp(centre.y, high, this.size.y) };
    this.svg.setAttribute("viewBox", [this.centre.x - wide / 2, this.centre.y - high / 2, wide, high].join(" "));
    this.svg.setAttribute("width", this.width);
    this.svg.setAttribute("height", this.height);
  }

  /** Marks the places, and moves in on the first if the whole plan is too small to read. */
  mark(places) {
    this.marks.replaceChildren(...places.map(({ x, y }) => svg("circle", { class: "mark", cx: x, cy: y, r: 38 })));
    if (this.fitScale >= Viewport.LEGIBLE || places.length === 0) this.fit();
    else this.show(places[0], 0.9);
  }

  setReached(reached) {
    for (const mark of this.marks.children) mark.classList.toggle("reached", reached);
  }

  paint(states) {
    states.forEach((state, i) => {
      if (this.live[i].dataset.state !== state) this.live[i].dataset.state = state;
    });
  }

  /** Pans to these parts of the plan if they are out of sight. A train's front counts before all else. */
  follow(changed) {
    const parts = changed.map(i => this.live[i]);
    const part = parts.find(it => it.matches(".train:not([data-state=none], [data-state=body])")) ?? parts[0];
    if (!part) return;
    if (part.matches("path")) this.reveal(part.getPointAtLength(0));
    else this.reveal(new DOMPoint().matrixTransform(part.transform.baseVal.getItem(0).matrix));
  }

  reveal(place) {
    this.focus = place;
    if (!this.sees(place)) this.show(place, this.scale);
  }

  sees({ x, y }) {
    const seen = this.svg.viewBox.baseVal;
    return seen.x + 30 <= x && x <= seen.x + seen.width - 30 && seen.y + 10 <= y && y <= seen.y + seen.height - 10;
  }
}
