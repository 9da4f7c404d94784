// The search box and the verdict filters of the property list.

function setUpFilters() {
  const MOST_ROWS_OPENED = 300;
  const boxes = [...document.querySelectorAll("#filters .chip input")];
  const groups = [...document.querySelectorAll(".group")].map(element => ({
    element,
    openAtFirst: element.open,
    title: element.querySelector(".title").textContent,
    rows: [...element.querySelectorAll("li")],
  }));

  function apply() {
    const words = byId("search").value.toLowerCase().split(/\s+/).filter(Boolean);
    const wanted = new Set(boxes.filter(box => box.checked).map(box => box.value));
    for (const group of groups) {
      group.texts ??= group.rows.map(row =>
        [group.title, row.querySelector("code").textContent, row.querySelector("p").textContent].join(" ").toLowerCase());
      group.rows.forEach((row, i) => {
        row.hidden = !wanted.has(row.dataset.status) || !words.every(word => group.texts[i].includes(word));
      });
      const shown = group.rows.filter(row => !row.hidden).length;
      group.element.hidden = shown === 0;
      group.element.open = group.openAtFirst || (words.length > 0 && shown <= MOST_ROWS_OPENED);
    }
    byId("no-match").hidden = groups.some(group => !group.element.hidden);
  }

  byId("filters").addEventListener("input", apply);

  // A short list is printed in full. Of a long one, a closed group prints as its counts.
  let openedForPrint = [];
  addEventListener("beforeprint", () => {
    if (groups.flatMap(group => group.rows).filter(row => !row.hidden).length > MOST_ROWS_OPENED) return;
    openedForPrint = groups.filter(group => !group.element.open);
    for (const group of openedForPrint) group.element.open = true;
  });
  addEventListener("afterprint", () => {
    for (const group of openedForPrint.splice(0)) group.element.open = false;
  });
}

setUpFilters();
