// The page holds every row, and gives plotly only the depths in view, averaged to the screen.
"use strict";

const LEFT = 60, RIGHT = 6, EDGE = 4; // pixels round the tracks
const PIXELS_A_BIN = 1.5, MOST_POINTS = 2500, ZOOM = 1.6, LIT = "rgba(255, 0, 200, 0.22)";
const PIXELS_A_POINT = 1.4, PIXELS_A_MM = 3.6, PIXELS_A_DIGIT = 6.2;
const NARROW = 1500; // pixels; in a narrower window the tracks need the crossplot's room
const ARRAYS = { "<f4": Float32Array, "<f8": Float64Array, u1: Uint8Array };

const element = (id) => document.getElementById(id);
const well = JSON.parse(element("data").textContent);
const columns = well.columns.map(([kind, text]) => {
  const letters = atob(text), bytes = new Uint8Array(letters.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = letters.charCodeAt(i);
  return new ARRAYS[kind](bytes.buffer);
});
const depth = columns[well.depth], traces = well.tracks.flatMap((track) => track.traces);
const lines = traces.filter((trace) => trace.kind === "line");
const headed = traces.filter((trace) => trace.label);
const quantities = new Map(well.quantities.map(([name, column]) => [name, columns[column]]));
for (const { kind, label, edge, start } of traces) {
  const values = columns[edge.column];
  if (kind === "volume") quantities.set(label, values.map((v, row) => v - columns[start.column][row]));
  else if (kind === "line") quantities.set(label, values);
}
const plot = element("tracks"), crossplot = element("crossplot");
let [viewTop, viewBase] = well.range;
let selected = null, isDue = false, crossplotTimer;

// Plotly reads tags in its texts, and names come from files.
const plain = (text) => text.replace(/&/g, "&amp;").replace(/</g, "&lt;").replace(/>/g, "&gt;");
const short = (value) => (Number.isFinite(value) ? String(+value.toPrecision(4)) : "");

function firstRowFrom(wanted) {
  let low = 0, high = depth.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (depth[middle] < wanted) low = middle + 1;
    else high = middle;
  }
  return low;
}

// The tracks

function place(edge, value) {
  if (!edge.is_log) return (value - edge.left) / (edge.right - edge.left);
  const least = Math.min(edge.left, edge.right) / 2;
  return Math.log(Math.max(value, least) / edge.left) / Math.log(edge.right / edge.left);
}

// Each is a first row and an end. An empty one breaks the lines where rows are missing.
function binsInView() {
  const first = Math.max(firstRowFrom(viewTop) - 1, 0);
  const end = Math.min(firstRowFrom(viewBase) + 1, depth.length);
  const count = Math.max(plot.clientHeight / PIXELS_A_BIN, 1), size = (viewBase - viewTop) / count;
  const number = (row) => (end - first > 2 * count ? Math.floor(depth[row] / size) : row);
  const bins = [];
  for (let start = first, row = first + 1; row <= end; row++) {
    if (row < end && number(row) === number(start)) continue;
    bins.push([start, row]);
    if (depth[row] - depth[row - 1] > Math.max(well.longestStep, 3 * size)) bins.push([row, row]);
    start = row;
  }
  return bins;
}

function means(bins, values, change = (value) => value) {
  return bins.map(([start, end]) => {
    let sum = 0, count = 0;
    for (let row = start; row < end; row++) {
      if (Number.isFinite(values[row])) (sum += change(values[row])), count++;
    }
    return sum / count;
  });
}

// Closed outlines between two edges, one for each run of bins in which both are known.
function outlines(y, left, right) {
  const found = { x: [], y: [] };
  for (let start = 0, end = 0; end <= y.length; end++) {
    if (Number.isFinite(left[end] + right[end])) continue;
    for (let i = start; i < end; i++) found.x.push(right[i]), found.y.push(y[i]);
    for (let i = end - 1; i >= start; i--) found.x.push(left[i]), found.y.push(y[i]);
    if (end > start) found.x.push(null), found.y.push(null);
    start = end + 1;
  }
  return found;
}

// A box for each run of bins of one width, reaching halfway to the neighbours.
function boxes(y, left, widths) {
  const found = { x: [], y: [] }, pixel = (viewBase - viewTop) / plot.clientHeight;
  const rim = (i, way) => y[i] + way * Math.max(Math.abs(y[i + way] - y[i]) / 2 || 0, pixel / 2);
  for (let start = 0, end = 1; end <= y.length; end++) {
    if (widths[end] === widths[start]) continue;
    if (widths[start] > 0) {
      const right = left + widths[start], upper = rim(start, -1), lower = rim(end - 1, 1);
      found.x.push(left, right, right, left, null), found.y.push(upper, upper, lower, lower, null);
    }
    start = end;
  }
  return found;
}

const filled = (points, colour) =>
  ({ ...points, mode: "none", fill: "toself", fillcolor: colour });

// For each bin, the rock that has the most rows in it.
function commonestRocks(track, bins) {
  const rocks = track.traces.filter((trace) => trace.kind === "rock");
  const shares = rocks.map((rock) => means(bins, columns[rock.edge.column]));
  return bins.map((_, bin) => {
    const own = shares.map((share) => share[bin]), most = Math.max(...own);
    return most > 0 ? rocks[own.indexOf(most)] : null;
  });
}

const penWidth = (trace) => PIXELS_A_POINT * trace.lineWidth;
const dashes = (trace, width) => trace.dashes?.map((length) => `${length * width}px`).join(",");

function drawn(trace, bins, y, rocks) {
  const along = (edge) => means(bins, columns[edge.column], (value) => place(edge, value));
  if (trace.kind === "rock") {
    return { ...filled(boxes(y, 0, rocks.map((rock) => +(rock === trace))), trace.colour), uid: trace.uid };
  }
  if (trace.kind === "mark") {
    const left = place(trace.edge, 0), shares = means(bins, columns[trace.edge.column]);
    const width = (share) => place(trace.edge, Math.max(share, well.leastMark)) - left;
    return filled(boxes(y, left, shares.map((s) => (s > 0 ? width(s) : 0))), trace.colour);
  }
  if (trace.start) {
    const left = along(trace.start), right = along(trace.edge);
    const reach = trace.kind === "volume" ? right : right.map((x, bin) => Math.max(x, left[bin]));
    return filled(outlines(y, left, reach), trace.colour);
  }
  const width = penWidth(trace), mode = trace.isPoints ? "markers" : y.length < 60 ? "lines+markers" : "lines";
  return {
    x: along(trace.edge), y, mode, marker: { size: 3 + width, color: trace.colour },
    line: { color: trace.colour, width, dash: dashes(trace, width) ?? "solid" },
  };
}

function shape(parent, tag, attributes) {
  const made = parent.appendChild(document.createElementNS("http://www.w3.org/2000/svg", tag));
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  return made;
}

// Plotly's own patterns have no bricks, so a style rule paints each rock with one of the page's.
function addPatterns() {
  const [width, height] = well.tile.map((size) => Math.round(PIXELS_A_MM * size));
  traces.filter((trace) => trace.pattern).forEach((trace, index) => {
    const id = (trace.uid = `rock${index}`), { strokes, line_width } = trace.pattern;
    const tile = shape(element("patterns"), "pattern", { id, width, height, patternUnits: "userSpaceOnUse" });
    const d = strokes.map(([a, b, x, y]) => `M${a * width} ${b * height}L${x * width} ${y * height}`).join("");
    shape(tile, "rect", { width, height, fill: trace.colour });
    shape(tile, "path", { d, stroke: well.ink, "stroke-width": PIXELS_A_POINT * line_width, "stroke-linecap": "round" });
    document.styleSheets[0].insertRule(`.trace${id} .js-fill { fill: url(#${id}) !important }`);
  });
}

// To round limits that hold all but the outliers in view. Unticked, the scale stays as it is.
function fitScale(track, bins) {
  const edges = track.traces.flatMap((trace) => (trace.start ? [trace.start, trace.edge] : [trace.edge]));
  const values = Float64Array.from(
    edges.flatMap((edge) => means(bins, columns[edge.column]).filter(Number.isFinite))).sort();
  if (!element("fit-scales").checked || !values.length) return;
  const [low, high] = [0.005, 0.995].map((share) => values[Math.round(share * (values.length - 1))]);
  const least = (Math.max(high - low, 0.1 * Math.abs(high)) || 1) / 5;
  const decade = 10 ** Math.floor(Math.log10(least));
  const step = decade * [1, 2, 2.5, 5, 10].find((size) => size * decade >= least);
  const ends = [Math.ceil(low / step - 1.001) * step, Math.floor(high / step + 1.001) * step];
  if (edges[0].left > edges[0].right) ends.reverse();
  for (const edge of edges) [edge.left, edge.right] = ends;
  for (const trace of headed.filter((one) => track.traces.includes(one) && one.ends[0])) {
    trace.limits.forEach((span, i) => (span.textContent = short(ends[i])));
  }
  const count = Math.round(Math.abs(ends[1] - ends[0]) / step);
  track.grid = Array.from({ length: count - 1 }, (_, index) => (index + 1) / count);
}

function zoneMarks() {
  const shapes = [], annotations = [], line = (14 * (viewBase - viewTop)) / plot.clientHeight;
  let written = -Infinity;
  for (const zone of well.zones.filter((one) => one.top < viewBase && one.base > viewTop)) {
    if (zone.top >= viewTop) {
      shapes.push({ type: "line", xref: "paper", x0: 0, x1: 1, y0: zone.top, y1: zone.top,
        line: { color: "#404040", width: 1.2 } });
    }
    written = Math.max(zone.top, viewTop, written + line); // not onto the name before
    annotations.push({ text: plain(zone.name), xref: "paper", x: 0.1, y: written, showarrow: false,
      xanchor: "left", yanchor: "top", font: { color: "#111" }, bgcolor: "rgba(255,255,255,0.85)" });
  }
  return { shapes, annotations };
}

function drawTracks() {
  const bins = binsInView(), y = means(bins, depth), data = [];
  const lit = selected && filled(boxes(y, 0, means(bins, selected).map((s) => +(s > 0))), LIT);
  const frame = { mirror: true, linecolor: "#444", gridcolor: "#ddd", zeroline: false };
  const layout = {
    margin: { l: LEFT, r: RIGHT, t: EDGE, b: EDGE }, showlegend: false, hovermode: false,
    font: { size: 11 }, ...zoneMarks(),
    yaxis: { ...frame, range: [viewBase, viewTop], tickformat: "~f", nticks: 16, mirror: "all",
      title: { text: plain(well.depthTitle), standoff: 2 } },
  };
  const total = well.tracks.reduce((sum, track) => sum + track.width, 0);
  let left = 0;
  well.tracks.forEach((track, index) => {
    const suffix = index ? index + 1 : "", right = Math.min(left + track.width / total, 1);
    if (track.followsView) fitScale(track, bins);
    layout["xaxis" + suffix] = { ...frame, domain: [left + 0.001, right - 0.001], range: [0, 1],
      fixedrange: true, showticklabels: false, tickmode: "array", tickvals: track.grid };
    const rocks = commonestRocks(track, bins);
    const own = track.traces.map((trace) => ({ ...drawn(trace, bins, y, rocks), name: plain(trace.label) }));
    if (lit) own.push({ ...lit, name: "selected" });
    data.push(...own.map((one) => ({ ...one, xaxis: "x" + suffix })));
    left = right;
  });
  for (const [box, value] of [[element("top"), viewTop], [element("base"), viewBase]]) {
    if (box !== document.activeElement) box.value = +value.toFixed(2); // or it would spoil typing
  }
  return Plotly.react(plot, data, layout, { displayModeBar: false, doubleClick: false, showTips: false });
}

function show(top, base) {
  const [first, last] = well.range;
  if (base > top) {
    const length = Math.min(Math.max(base - top, well.longestStep / 10), last - first);
    viewTop = Math.min(Math.max(top, first), last - length);
    viewBase = viewTop + length;
  }
  if (!isDue) requestAnimationFrame(() => ((isDue = false), drawTracks()));
  isDue = true;
  clearTimeout(crossplotTimer);
  crossplotTimer = setTimeout(drawCrossplot, 250);
}

function zoom(factor, about = (viewTop + viewBase) / 2) {
  show(about + (viewTop - about) * factor, about + (viewBase - about) * factor);
}

function scroll(share) {
  show(viewTop + share * (viewBase - viewTop), viewBase + share * (viewBase - viewTop));
}

// Values under the cursor

function child(parent, tag, className = "", text = "") {
  return parent.appendChild(Object.assign(document.createElement(tag), { className, textContent: text }));
}

function addSample(svg, trace) {
  if (trace.kind !== "line") {
    return shape(svg, "rect", { width: "100%", height: "100%", fill: trace.uid ? `url(#${trace.uid})` : trace.colour });
  }
  const width = trace.isPoints ? 4 : Math.min(1.6 * penWidth(trace), 4);
  const pen = trace.isPoints
    ? { "stroke-dasharray": "0 9", "stroke-linecap": "round" }
    : { "stroke-dasharray": dashes(trace, width) ?? "none" };
  return shape(svg, "line", { x2: "100%", y1: 2, y2: 2, stroke: trace.colour, "stroke-width": width, ...pen });
}

function addHeadings() {
  for (const track of well.tracks) {
    const box = child(element("headings"), "div", "track");
    box.style.flex = `${track.width} 1 0`;
    for (const trace of track.traces.filter((one) => one.label)) {
      const heading = child(box, "div", `trace ${trace.kind}`);
      heading.title = trace.label;
      // The volumes of a stack share one scale, so only the lowest heading needs a line for it.
      const isBrief = trace.kind === "volume" && box.querySelectorAll(".volume").length > 1;
      child(heading, "div", "label", isBrief ? trace.label.replace(/ \(v\/v\)$/, "") : trace.label);
      const ends = child(heading, "div", "ends");
      const left = child(ends, "span", "", trace.ends[0]);
      trace.output = child(ends, "output");
      heading.classList.toggle("brief", isBrief);
      Object.assign(trace, { heading, limits: [left, child(ends, "span", "", trace.ends[1])] });
      addSample(shape(heading, "svg", {}), trace);
    }
  }
}

function reading(trace, row) {
  const value = columns[trace.edge.column][row], start = trace.start && columns[trace.start.column][row];
  if (trace.kind === "mark" || trace.kind === "rock") return value ? "yes" : "";
  if (trace.kind === "fill") return place(trace.edge, value) > place(trace.start, start) ? "yes" : "";
  if (trace.kind === "volume") return value >= start ? (value - start).toFixed(3) : "";
  if (trace.kind === "band") return short(start) && `${short(start)}\u2013${short(value)}`;
  return short(value);
}

function depthAt(event) {
  const box = plot.getBoundingClientRect();
  return viewTop + ((event.clientY - box.top - EDGE) / (box.height - 2 * EDGE)) * (viewBase - viewTop);
}

// In a narrow track a reading hides the ends of its scale, which would run into it as one number.
function showReadings(row) {
  const widths = headed.map((trace) => trace.heading.clientWidth);
  headed.forEach((trace, index) => {
    const text = (trace.output.textContent = reading(trace, row));
    const digits = text.length + trace.limits.map((span) => span.textContent).join("").length;
    trace.heading.classList.toggle("on", text === "yes");
    trace.heading.classList.toggle("tight", text !== "" && PIXELS_A_DIGIT * (digits + 1) > widths[index]);
  });
}

function readValues(event) {
  const wanted = depthAt(event), below = Math.min(firstRowFrom(wanted), depth.length - 1);
  const nearest = below && wanted - depth[below - 1] < depth[below] - wanted ? below - 1 : below;
  const row = Math.abs(depth[nearest] - wanted) > well.longestStep ? -1 : nearest;
  element("depth").textContent = +(depth[row] ?? wanted).toFixed(2);
  const measured = columns[well.measuredDepth]?.[row];
  element("measured").textContent = measured === undefined ? "" : `MD ${+measured.toFixed(2)}`;
  showReadings(row);
  const box = plot.getBoundingClientRect();
  element("cursor").style.cssText =
    `display: block; top: ${event.clientY}px; left: ${box.left + LEFT}px; width: ${box.width - LEFT - RIGHT}px`;
}

// The crossplot

const chosen = (id) => quantities.get(element(id).value);

function rowsOnCrossplot() {
  const x = chosen("x"), y = chosen("y"), rows = [];
  for (let row = firstRowFrom(viewTop); row < depth.length && depth[row] <= viewBase; row++) {
    if (Number.isFinite(x[row] + y[row])) rows.push(row);
  }
  return rows;
}

function drawCrossplot() {
  if (!element("show-crossplot").checked) return;
  const every = rowsOnCrossplot(), step = Math.ceil(every.length / MOST_POINTS);
  const rows = every.filter((_, index) => index % step === 0);
  const values = (id) => rows.map(((column) => (row) => column[row])(chosen(id)));
  const axis = (id) => {
    const isLog = lines.some((trace) => trace.label === element(id).value && trace.edge.is_log);
    return { title: { text: plain(element(id).value), standoff: 4 }, type: isLog ? "log" : "linear",
      zeroline: false, linecolor: "#444", mirror: true };
  };
  const points = {
    x: values("x"), y: values("y"), mode: "markers", customdata: rows.map((row) => depth[row]),
    hovertemplate: "%{x:.4~r}, %{y:.4~r}<br>at %{customdata:.2f}<extra></extra>",
    selectedpoints: selected && rows.flatMap((row, index) => (selected[row] ? [index] : [])),
    marker: { size: 4, color: values("colour"), colorscale: "Viridis",
      colorbar: { orientation: "h", thickness: 8, y: 1, outlinewidth: 0 } },
  };
  const layout = { margin: { l: 46, r: 8, t: 8, b: 40 }, font: { size: 11 }, dragmode: "lasso",
    xaxis: axis("x"), yaxis: axis("y"), modebar: { orientation: "v" } };
  const modeBarButtons = [["lasso2d", "select2d", "zoom2d", "autoScale2d"]];
  return Plotly.react(crossplot, [points], layout, { modeBarButtons, displaylogo: false });
}

function isInside(outline, x, y) {
  let inside = false;
  for (let i = 0, j = outline.x.length - 1; i < outline.x.length; j = i++) {
    const share = (y - outline.y[i]) / (outline.y[j] - outline.y[i]);
    const crosses = outline.y[i] > y !== outline.y[j] > y;
    if (crosses && x < outline.x[i] + share * (outline.x[j] - outline.x[i])) inside = !inside;
  }
  return inside;
}

// Every row inside the outline is lit, whether or not its point was among those drawn.
function select(outline) {
  const x = chosen("x"), y = chosen("y");
  const rows = outline ? rowsOnCrossplot().filter((row) => isInside(outline, x[row], y[row])) : [];
  selected = rows.length ? new Uint8Array(depth.length) : null;
  for (const row of rows) selected[row] = 1;
  element("selected").textContent = `${rows.length} rows selected`;
  drawTracks();
}

function outlineOf({ lassoPoints, range }) {
  const corners = (ends, order) => order.map((index) => ends[index]);
  return lassoPoints ?? { x: corners(range.x, [0, 1, 1, 0]), y: corners(range.y, [0, 0, 1, 1]) };
}

// Controls

function addControls() {
  ["x", "y", "colour"].forEach((id, index) => {
    for (const name of quantities.keys()) element(id).add(new Option(name, name));
    element(id).selectedIndex = index;
    element(id).onchange = drawCrossplot;
  });
  const zones = well.zones.filter((zone) => zone.top < viewBase && zone.base > viewTop);
  for (const zone of zones) element("zones").add(new Option(zone.name));
  element("zones").hidden = !zones.length;
  element("zones").onchange = ({ target }) => {
    const zone = zones[target.selectedIndex - 1];
    const top = Math.max(zone.top, well.range[0]), base = Math.min(zone.base, well.range[1]);
    show(top - 0.1 * (base - top), base + 0.1 * (base - top));
    target.selectedIndex = 0;
  };
  element("top").onchange = ({ target: { valueAsNumber: top } }) =>
    show(top, top < viewBase ? viewBase : top + viewBase - viewTop);
  element("base").onchange = ({ target: { valueAsNumber: base } }) =>
    show(base > viewTop ? viewTop : base - viewBase + viewTop, base);
  element("zoom-in").onclick = () => zoom(1 / ZOOM);
  element("zoom-out").onclick = () => zoom(ZOOM);
  element("whole").onclick = () => show(...well.range);
  element("fit-scales").onchange = drawTracks;
  element("clear").onclick = () => (select(null), drawCrossplot());
  element("show-crossplot").onchange = ({ target }) =>
    (document.querySelector("aside").hidden = !target.checked);
  const keys = {
    ArrowDown: () => scroll(0.1), ArrowUp: () => scroll(-0.1),
    PageDown: () => scroll(0.9), PageUp: () => scroll(-0.9),
    "+": () => zoom(1 / ZOOM), "=": () => zoom(1 / ZOOM), "-": () => zoom(ZOOM),
  };
  document.onkeydown = (event) => {
    if (event.key in keys && !event.ctrlKey && !event.target.matches("input, select")) {
      event.preventDefault();
      keys[event.key]();
    }
  };
}

function followPlots() {
  plot.addEventListener("mousemove", readValues);
  plot.addEventListener("mouseleave", () => showReadings(-1));
  // A depth box that kept the focus would go stale.
  for (const name of ["pointerdown", "wheel"]) plot.addEventListener(name, () => document.activeElement.blur());
  plot.addEventListener("wheel", (event) => {
    event.preventDefault();
    const turn = event.deltaMode ? 30 * event.deltaY : event.deltaY;
    if (event.ctrlKey || event.metaKey) zoom(ZOOM ** (turn / 120), depthAt(event));
    else scroll(turn / plot.clientHeight);
  }, { passive: false });
  plot.on("plotly_relayout", (change) => {
    if ("yaxis.range[0]" in change) show(change["yaxis.range[1]"], change["yaxis.range[0]"]);
  });
  plot.on("plotly_doubleclick", () => show(...well.range));
  // Plotly also reports a selection, with no outline, when it redraws.
  crossplot.on("plotly_selected", (found) => (found?.lassoPoints || found?.range) && select(outlineOf(found)));
  crossplot.on("plotly_deselect", () => select(null));
  new ResizeObserver(() => {
    for (const one of [plot, crossplot]) if (one.clientWidth) Plotly.Plots.resize(one);
    show(viewTop, viewBase);
  }).observe(plot);
  if (innerWidth < NARROW) element("show-crossplot").click();
}

addPatterns();
addHeadings();
addControls();
select(null);
drawCrossplot().then(followPlots).then(() => (document.body.dataset.state = "ready"));
