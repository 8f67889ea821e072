"use strict";
const form = document.getElementById("filter");
const fields = form.elements;

// Names match whatever their case and accents, and whichever of Turkish's i's or Greek's sigmas.
const fold = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().replaceAll("ı", "i").replaceAll("ς", "σ");
const grids = Array.from(document.querySelectorAll(".grid"), (element) => ({ element, name: fold(element.dataset.name) }));

function filter() {
  const family = fields.family.value, name = fold(fields.name.value.trim());
  const marks = { any: ["soft", "hard"], hard: ["hard"] }[fields.violations.value];
  let shown = 0;
  for (const grid of grids) {
    const data = grid.element.dataset;
    const keep = (!family || data.family === family) && grid.name.includes(name) && (!marks || marks.includes(data.mark));
    grid.element.hidden = !keep;
    shown += keep;
  }
  document.body.classList.toggle("paged", fields.paged.checked);
  document.body.classList.toggle("plain", fields.plain.checked);
  document.getElementById("count").textContent = `${shown} of ${grids.length} grids`;
}

// An address that ends like #family=instructor&name=I7 opens the page filtered.
function followAddress() {
  const asked = new URLSearchParams(location.hash.slice(1));
  for (const key of ["family", "name", "violations"]) {
    fields[key].value = asked.get(key) ?? "";
  }
  fields.paged.checked = asked.has("paged");
  fields.plain.checked = asked.has("plain");
  filter();
}

form.addEventListener("input", filter);
form.addEventListener("submit", (event) => event.preventDefault());
window.addEventListener("hashchange", followAddress);
form.hidden = false;
followAddress();
