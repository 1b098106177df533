/** Appends an element. Text from the model only ever goes through textContent. */
function add(parent, tag, text = "", attributes = {}) {
  const isSvg = tag === "svg" || parent instanceof SVGElement;
  const element = isSvg ? document.createElementNS("http://www.w3.org/2000/svg", tag) : document.createElement(tag);
  element.textContent = text;
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
  return parent.appendChild(element);
}

function addTable(parent, rows, attributes) {
  const table = add(parent, "table", "", attributes);
  for (const cells of rows) {
    const row = add(table, "tr");
    cells.forEach(cell => add(row, "td", cell));
  }
  return table;
}

function addSection(heading) {
  add(document.body, "h2", heading);
  return add(document.body, "div", "", {class: "row"});
}

document.title = data.title;
add(document.body, "h1", data.title);
