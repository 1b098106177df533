const [header, ...rows] = data.rows;
const distinct = column => [...new Set(rows.map(row => row[column]))];
const sizes = distinct(0);
const configurations = distinct(1);
const charts = addSection("Time and nodes");

for (const figure of ["seconds", "nodes"]) {
  const valueAt = (size, configuration) => {
    const row = rows.find(cells => cells[0] === size && cells[1] === configuration);
    return row[2] === "stopped" ? null : Number(row[header.indexOf(figure)]);
  };
  const datasets = configurations.map((label, i) => {
    const colour = `hsl(${210 + 360 * i / configurations.length} 65% 45%)`;
    return {label, data: sizes.map(size => valueAt(size, label)), borderColor: colour, backgroundColor: colour};
  });
  new Chart(add(add(charts, "div", "", {class: "chart"}), "canvas"), {
    type: sizes.length > 1 ? "line" : "bar",
    data: {labels: sizes, datasets},
    options: {animation: false, aspectRatio: 1.4, scales: {y: {type: "logarithmic", title: {display: true, text: figure}}}},
  });
}
addTable(addSection("Runs"), data.rows).rows[0].style.fontWeight = 600;
