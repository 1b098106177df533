/** Light colours, of which neighbours in the order differ most. */
const colourOf = number => `hsl(${(205 + 137.5 * number) % 360} ${number % 2 ? 62 : 72}% ${[80, 74, 86][number % 3]}%)`;

/** Gives each key a colour, in the order in which they are asked for. */
function palette(keys = []) {
  const numbers = new Map(keys.map((key, i) => [key, i]));
  return key => colourOf(numbers.has(key) ? numbers.get(key) : numbers.set(key, numbers.size).get(key));
}

const percent = part => `${100 * part}%`;

function drawGrid(box, {rows, columns, cells, colours}) {
  const isBlank = text => /^(|0|false|null|off|none|free)$/i.test(text);
  const kindOf = text => /^#\d+/.test(text) ? "#" : text;
  const colour = palette([...new Set(colours.filter(text => !isBlank(text)).map(kindOf))]);
  const table = add(box, "table", "", {class: "labels"});
  if (columns.some(Boolean)) {
    const head = add(table, "tr");
    ["", ...columns].forEach(label => add(head, "th", label, {scope: "col"}));
  }
  rows.forEach((label, i) => {
    const row = add(table, "tr");
    add(row, "th", label, {scope: "row"});
    for (const text of cells.slice(i * columns.length, (i + 1) * columns.length)) {
      const cell = add(row, "td", text, isBlank(text) ? {class: "blank"} : {});
      if (!isBlank(text)) cell.style.background = colour(kindOf(text));
    }
  });
}

/** A row with a name and a track, on which bars are placed by parts of its width. */
function addTrack(chart, name) {
  add(chart, "div", name, {class: "name"});
  return add(chart, "div", "", {class: "track"});
}

/** A bar's label without the name of its row. */
function within(label, row) {
  if (label.startsWith(`${row}, `)) return label.slice(row.length + 2);
  return label.endsWith(`, ${row}`) ? label.slice(0, -row.length - 2) : label;
}

function addBar(track, label, hint, from, width, colour) {
  const bar = add(track, "div", label, {class: "bar", title: hint});
  Object.assign(bar.style, {left: percent(from), width: percent(width), background: colour});
  return bar;
}

/** A step of 1, 2 or 5 times a power of ten that cuts a span into ten parts at most. */
function stepFor(span) {
  const power = 10 ** Math.floor(Math.log10(Math.max(span, 10) / 10));
  return [1, 2, 5, 10].map(factor => factor * power).find(step => span / step <= 10);
}

function drawGantt(box, {rows}) {
  const tasks = rows.flatMap(row => row.tasks);
  const first = tasks.reduce((time, task) => Math.min(time, task.start), Infinity);
  const span = tasks.reduce((time, task) => Math.max(time, task.start + task.length), -Infinity) - first;
  const isOneJob = new Set(tasks.map(task => task.job)).size === 1;
  const colour = palette();
  const chart = add(box, "div", "", {class: "tracks gantt"});
  for (const row of rows) {
    const track = addTrack(chart, row.name);
    const laneEnds = [];
    for (const {label, start, length, job} of [...row.tasks].sort((a, b) => a.start - b.start)) {
      const free = laneEnds.findIndex(end => end <= start);
      const lane = free < 0 ? laneEnds.length : free;
      laneEnds[lane] = start + length;
      const hint = `${label}: from ${start} to ${start + length}`;
      addBar(track, within(label, row.name), hint, (start - first) / span, length / span, colour(isOneJob ? label : job)).style.top = `${1.7 * lane}rem`;
    }
    track.style.height = `${1.7 * Math.max(1, laneEnds.length)}rem`;
  }
  const axis = addTrack(chart, "");
  axis.classList.add("axis");
  const step = stepFor(span);
  for (let time = Math.ceil(first / step) * step; time <= first + span; time += step) {
    add(axis, "span", time).style.left = percent((time - first) / span);
  }
}

function drawLoads(box, {bins}) {
  const scale = Math.max(1, ...bins.map(bin => bin.limit));
  const chart = add(box, "div", "", {class: "tracks loads"});
  for (const {name, limit, items} of bins) {
    const track = addTrack(chart, name);
    add(track, "div", "", {class: "limit"}).style.width = percent(limit / scale);
    let load = 0;
    items.forEach(([label, size], i) => {
      addBar(track, within(label, name), `${label}: ${size}`, load / scale, size / scale, `hsl(205 72% ${i % 2 ? 74 : 82}%)`);
      load += size;
    });
    add(chart, "div", `${load} of ${limit}`, {class: load === limit ? "figure full" : "figure"});
  }
}

function drawTour(box, {form, routes}) {
  const chart = add(box, "div", "", {class: "routes"});
  routes.forEach(({name, stops}, number) => {
    add(chart, "div", name, {class: "name"});
    const list = add(chart, "ol", "", {class: "tour"});
    stops.forEach(stop => add(add(list, "li"), "span", stop).style.background = colourOf(number));
    if (form === "closed" && stops.length) add(add(list, "li"), "span", `back to ${stops[0]}`, {class: "blank"});
  });
}

function showPictures() {
  for (const picture of data.pictures) {
    const draw = {grid: drawGrid, gantt: drawGantt, loads: drawLoads, tour: drawTour}[picture.kind];
    add(document.body, "h2", picture.title);
    draw(add(document.body, "div", "", {class: "picture", "data-kind": picture.kind}), picture);
  }
}

function showHistory() {
  const section = addSection("Objective and bound over time");
  data.history.forEach((lines, level) => {
    const datasets = [["objective", "#1f5fa8"], ["bound", "#c2611c"]].map(([label, colour]) => ({
      label, data: lines[label].map(([x, y]) => ({x, y})), stepped: true, borderColor: colour, backgroundColor: colour, pointRadius: 2,
    }));
    const title = text => ({display: true, text});
    new Chart(add(add(section, "div", "", {class: "chart history"}), "canvas"), {
      type: "line",
      data: {datasets},
      options: {
        animation: false,
        maintainAspectRatio: false,
        scales: {
          x: {type: "linear", min: 0, title: title("seconds")},
          y: {ticks: {precision: 0}, title: title(data.history.length > 1 ? `level ${level + 1}` : "value")},
        },
      },
    });
  });
}
