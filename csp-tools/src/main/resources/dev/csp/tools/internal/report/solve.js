function showSolutions() {
  const section = addSection(data.solutions.length > 1 ? `The first ${data.solutions.length} solutions` : "Values");
  for (const solution of data.solutions) {
    const card = add(section, "div");
    for (const {name, rows} of solution) {
      add(card, "div", name);
      addTable(card, rows, {class: "grid"});
    }
  }
}

/** The variables stand on a circle. A constraint over more than two is a dot with a line to each. */
function showGraph(section) {
  const svg = add(section, "svg", "", {viewBox: "-190 -150 380 300", width: 380, role: "img", "aria-label": "constraint graph"});
  const at = (variable, radius = 120) => {
    const angle = 2 * Math.PI * variable / data.variables.length;
    return {x: radius * Math.sin(angle), y: -radius * Math.cos(angle)};
  };
  const line = (from, to) => add(svg, "line", "", {x1: from.x, y1: from.y, x2: to.x, y2: to.y});
  for (const points of data.scopes.map(scope => scope.map(variable => at(variable)))) {
    if (points.length === 2) {
      line(points[0], points[1]);
    } else if (points.length > 2) {
      const mean = axis => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
      points.forEach(point => line(point, {x: mean("x"), y: mean("y")}));
      add(svg, "rect", "", {x: mean("x") - 2, y: mean("y") - 2, width: 4, height: 4});
    }
  }
  data.variables.forEach(({name}, i) => {
    add(add(svg, "circle", "", {cx: at(i).x, cy: at(i).y, r: 3.5}), "title", name);
    if (data.variables.length <= 30) {
      add(svg, "text", name, {x: at(i, 130).x, y: at(i, 134).y + 3, "text-anchor": Math.abs(at(i).x) < 1 ? "middle" : at(i).x > 0 ? "start" : "end"});
    }
  });
}

/** A domain is a list of [low, high]. */
const without = (domain, low, high) =>
  domain.flatMap(([from, to]) => [[from, Math.min(to, low - 1)], [Math.max(from, high + 1), to]]).filter(([from, to]) => from <= to);

/** Splits a list at those of its commas that are not inside a label. */
function valuesIn(list, labels) {
  const values = [];
  let value = null;
  for (const part of list.split(", ")) {
    value = value === null ? part : `${value}, ${part}`;
    if (!labels.length || labels.includes(value)) {
      values.push(value);
      value = null;
    }
  }
  return values;
}

function apply(domains, kind, name, detail) {
  const index = data.variables.findIndex(variable => variable.name === name);
  if (index < 0) return;
  const {labels} = data.variables[index];
  const number = text => labels.length ? labels.indexOf(text) : Number(text);
  let gone;
  if (kind === "REMOVAL") {
    gone = valuesIn(detail, labels).map(range => (labels.length ? [range] : range.split("..")).map(number)).map(ends => [ends[0], ends.at(-1)]);
  } else {
    const [symbol, value] = [detail.split(" ")[0], number(detail.slice(detail.indexOf(" ") + 1))];
    gone = {"=": [[-Infinity, value - 1], [value + 1, Infinity]], "!=": [[value, value]], "<=": [[value + 1, Infinity]], ">": [[-Infinity, value]]}[symbol];
  }
  gone.forEach(([low, high]) => domains[index] = without(domains[index], low, high));
}

/** Replays the events, and keeps the domains as they are after each node's propagation. */
function replay() {
  const first = data.variables.map(({ends}) => ends.flatMap((end, i) => i % 2 ? [] : [[end, ends[i + 1]]]));
  const nodes = [{title: "start", depth: 0, before: first, domains: [...first], steps: []}];
  const saved = [];
  let resumed = null;
  let depthNow = 0;
  for (const [kind, depth, name, detail, text] of data.events) {
    const node = nodes.at(-1);
    if (kind === "DECISION") {
      const before = resumed ?? node.domains;
      if (depth > depthNow) saved[depth] = before;
      nodes.push({title: `${name} ${detail}`, depth: depthNow + 1, before, domains: [...before], steps: []});
      apply(nodes.at(-1).domains, kind, name, detail);
      [resumed, depthNow] = [null, depth];
    } else if (kind === "BACKTRACK") {
      [resumed, depthNow] = [saved[depth], depth - 1];
    } else {
      node.steps.push(text);
      if (kind === "REMOVAL") apply(node.domains, kind, name, detail);
      else node.ending = kind === "SOLUTION" ? "solved" : "failed";
    }
  }
  return nodes;
}

function domainText(domain, labels) {
  const range = ([low, high]) => labels.length ? labels.slice(low, high + 1).join(", ") : low === high ? low : `${low}..${high}`;
  return domain.map(range).join(", ");
}

function showTree() {
  const nodes = replay();
  const controls = addSection("The top of the search tree");
  const panes = add(document.body, "div", "", {class: "row"});
  const [tree, domains, steps] = ["tree", "domains", "steps"].map(id => add(panes, "div", "", {class: "pane", id}));
  let current = 0;
  const select = index => {
    current = Math.max(0, Math.min(index, nodes.length - 1));
    const node = nodes[current];
    [...tree.children].forEach((button, i) => button.setAttribute("aria-current", i === current));
    tree.scrollTop = tree.children[current].offsetTop - tree.offsetTop - 120;
    domains.replaceChildren();
    steps.replaceChildren();
    const table = addTable(domains, data.variables.map(({name, labels}, i) => [name, domainText(node.domains[i], labels)]));
    [...table.rows].forEach((row, i) => row.classList.toggle("changed", node.domains[i] !== node.before[i]));
    node.steps.forEach(step => add(steps, "div", step));
  };
  nodes.forEach((node, i) => {
    const mark = {solved: " ✓", failed: " ✗"}[node.ending] ?? "";
    add(tree, "button", node.title + mark, {class: `node ${node.ending ?? ""}`, style: `margin-left: ${node.depth}em`}).onclick = () => select(i);
  });
  add(controls, "button", "Previous").onclick = () => select(current - 1);
  add(controls, "button", "Next", {id: "next"}).onclick = () => select(current + 1);
  select(Number(location.hash.slice(1)) || 0);
}

add(document.body, "p", data.verdict);
showPictures();
if (data.history.length) showHistory();
if (data.solutions[0]?.length) showSolutions();
const overview = addSection("Constraint graph and statistics");
if (data.events) showGraph(overview);
else add(overview, "p", "The model is too large to draw or to step through.");
addTable(overview, Object.entries(data.statistics));
if (data.events) showTree();
