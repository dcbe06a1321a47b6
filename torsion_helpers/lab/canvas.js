// The grid and the drawing on it. Reports clicks and drags.
const WIDTH = 600, HEIGHT = 420;
const INK = "#3e4c59", BLUE = "#0072b2", RED = "#d55e00", GREEN = "#00815e", PURPLE = "#a64d88";

function roundStep(size) {
  const power = 10 ** Math.floor(Math.log10(size));
  return tidy(power * [1, 2, 5, 10, 20].find((k) => k * power >= size));
}

// Each name takes the place around its point that is clearest of lines, points and other names.
function nameLabels(points, places, lines) {
  const taken = [...places];
  for (const line of lines)
    line.slice(1).forEach(([x, y], i) => {
      const [x0, y0] = line[i], n = Math.min(150, Math.ceil(Math.hypot(x - x0, y - y0) / 5));
      for (let k = 1; k <= n; k++) taken.push([x0 + ((x - x0) * k) / n, y0 + ((y - y0) * k) / n]);
    });
  return points.map((point, i) => {
    const text = point.name.length > 14 ? `${point.name.slice(0, 13)}…` : point.name;
    const half = 5 * (text.length - 1), reach = point.boom ? 22 : 18;
    const options = [1, 3, 7, 5, 0, 2, 4, 6].map((k) => {
      const [c, s] = [Math.cos((k * Math.PI) / 4), Math.sin((k * Math.PI) / 4)];
      const [x, y] = [places[i][0] + reach * c + half * Math.round(c), places[i][1] - reach * s];
      const gap = ([a, b]) => Math.hypot(Math.max(0, Math.abs(a - x) - half), b - y);
      return { x, y, room: Math.round(taken.reduce((least, p) => Math.min(least, gap(p)), 99)) };
    });
    const { x, y } = options.reduce((best, next) => (next.room > best.room ? next : best));
    taken.push([x - half, y], [x, y], [x + half, y]);
    return make("text", { x, y: y + 5, class: "name" }, text);
  });
}

// `snap` is the input that holds the grid's step.
function makeCanvas(send, snap) {
  let scene, view = { x: 0, y: 0, scale: 3 }, drag = null;
  const toPage = ([x, y]) => [WIDTH / 2 + (x - view.x) * view.scale, HEIGHT / 2 - (y - view.y) * view.scale];

  function fromPage(event) {
    const p = new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
    const step = snap.valueAsNumber > 0 ? snap.valueAsNumber : roundStep(0.3 / view.scale);
    const at = [view.x + (p.x - WIDTH / 2) / view.scale, view.y - (p.y - HEIGHT / 2) / view.scale];
    return at.map((x) => tidy(Math.round(x / step) * step));
  }

  function fit() {
    const all = [...scene.points.map((p) => p.at), ...scene.edges.flatMap((e) => e.path), ...(scene.centers ?? [])];
    const ranges = [0, 1].map((k) => all.reduce(([a, b], p) => [Math.min(a, p[k]), Math.max(b, p[k])], [Infinity, -Infinity]));
    const [w, h] = ranges.map(([a, b]) => b - a), [x, y] = ranges.map(([a, b]) => (all.length ? (a + b) / 2 : 0));
    view = { x, y, scale: Math.max(w, h) > 1e-30 ? 0.7 * Math.min(WIDTH / w, HEIGHT / h) : 3 };
  }

  function gridLines() {
    const least = snap.valueAsNumber * view.scale > 7 ? snap.valueAsNumber : roundStep(16 / view.scale);
    const every = [1, 2, 5, 10].find((k) => k * least * view.scale > 50), lines = [], labels = [];
    for (const [k, middle, size] of [[0, view.x, WIDTH], [1, view.y, HEIGHT]]) {
      const first = Math.ceil((middle - size / 2 / view.scale) / least);
      for (let n = 0; n * least * view.scale < size; n++) {
        const value = tidy((first + n) * least), at = toPage([value, value])[k];
        const ends = k ? { x1: 0, x2: WIDTH, y1: at, y2: at } : { x1: at, x2: at, y1: 0, y2: HEIGHT };
        lines.push(make("line", { ...ends, stroke: value ? "#e6ebf0" : "#9aa5b1" }));
        if ((first + n) % every === 0 && at > 32 && at < (k ? HEIGHT - 25 : WIDTH - 80))
          labels.push(make("text", k ? { x: 3, y: at + 4 } : { x: at, y: HEIGHT - 4, "text-anchor": "middle" }, String(value).replace("-", "−")));
      }
    }
    const axes = [make("text", { x: WIDTH - 3, y: HEIGHT - 4, "text-anchor": "end" }, "X₂ (mm)"), make("text", { x: 3, y: 13 }, "X₃ (mm)")];
    return [...lines, ...labels, ...axes];
  }

  function centers() {
    if (!scene.centers || drag?.at) return [];
    const [[cx, cy], [x, y]] = scene.centers.map(toPage);
    return [
      make("circle", { cx, cy, r: 8, fill: "none", stroke: PURPLE, "stroke-width": 2, class: "centroid" }),
      make("path", { d: `M${x - 4},${y - 4}l8,8m0,-8l-8,8`, stroke: GREEN, "stroke-width": 2.5, class: "shear-center" }),
      make("text", { x: WIDTH - 8, y: "1.2em", "text-anchor": "end" },
        make("tspan", { fill: PURPLE }, "○ centroid"),
        make("tspan", { fill: GREEN, dx: "1.2em" }, "✕ shear center"),
      ),
    ];
  }

  function draw() {
    const places = scene.points.map((p, i) => toPage(drag?.at && drag.point === i ? drag.at : p.at));
    const lines = scene.edges.map((e) => (drag?.at && e.ends.includes(drag.point) ? e.ends.map((i) => places[i]) : e.path.map(toPage)));
    const loops = [...new Set(scene.edges.map((e) => e.loop))].filter((loop) => loop !== null);
    const filled = loops.map((loop) => `M${lines.filter((_, i) => scene.edges[i].loop === loop).flat().join("L")}Z`);
    const shapes = [make("path", { d: filled.join(""), fill: "#d5dde5aa", "fill-rule": "evenodd" })];
    scene.edges.forEach((edge, i) => {
      const line = { d: `M${lines[i].join("L")}`, fill: "none", "data-edge": i, "stroke-linecap": "round" };
      const width = Math.min(60, Math.max(2, parseFloat(edge.t ?? 0) * view.scale));
      shapes.push(make("path", { ...line, stroke: edge.wrong ? RED : INK, "stroke-width": width, class: edge.wrong ? "wrong" : "" }));
      shapes.push(make("path", { ...line, stroke: "transparent", "stroke-width": 12 }));
    });
    const few = scene.points.length <= 40;
    scene.points.forEach((point, i) => {
      const [cx, cy] = places[i], fill = point.wrong ? RED : i === scene.pen ? BLUE : point.boom ? INK : "white";
      shapes.push(make("circle", { cx, cy, r: point.boom ? 10 : few ? 6 : 3, fill, stroke: INK, "stroke-width": few ? 2 : 1, "data-point": i }));
    });
    for (const [cx, cy] of scene.marks.map(toPage))
      shapes.push(make("circle", { cx, cy, r: 14, fill: "none", stroke: RED, "stroke-width": 3, class: "mark" }));
    svg.replaceChildren(...gridLines(), ...shapes, ...centers(), ...(few ? nameLabels(scene.points, places, lines) : []));
  }

  const index = (event, key) => (event.target.dataset[key] === undefined ? null : Number(event.target.dataset[key]));
  const svg = make("svg", {
    viewBox: `0 0 ${WIDTH} ${HEIGHT}`, tabindex: 0, role: "img", "aria-label": "The drawing. The tables make the same edits.",
    onpointerdown(event) {
      if (event.button) return;
      drag = { point: index(event, "point"), edge: index(event, "edge"), seen: scene.serial, from: [event.clientX, event.clientY], view: { ...view } };
      svg.setPointerCapture(event.pointerId);
    },
    // Otherwise the notebook takes the focus, and the keys with it.
    onmousedown(event) { event.preventDefault(); svg.focus({ preventScroll: true }); },
    onpointermove(event) {
      if (!drag) return;
      const [dx, dy] = [event.clientX - drag.from[0], event.clientY - drag.from[1]];
      if (!(drag.moved ||= Math.hypot(dx, dy) > 5)) return;
      const shown = view.scale * svg.getScreenCTM().a; // the canvas shrinks in a narrow window
      if (drag.point !== null) drag.at = fromPage(event);
      else Object.assign(view, { x: drag.view.x - dx / shown, y: drag.view.y + dy / shown });
      draw();
    },
    onpointerup(event) {
      if (!drag) return;
      const { at, moved, point, edge, seen } = drag;
      drag = null;
      if (at) send({ op: "move", point, at, seen });
      else if (!moved) send({ op: "click", at: fromPage(event), point, edge, seen });
    },
    onpointercancel() { drag = null; draw(); },
  });
  snap.addEventListener("input", draw);

  return {
    node: svg,
    show(next) {
      const old = scene, hidden = ([x, y]) => x < -20 || x > WIDTH + 20 || y < -20 || y > HEIGHT + 20;
      scene = next;
      if (old?.view !== scene.view) {
        fit();
        snap.value = roundStep(16 / view.scale);
      } else {
        const known = new Set(old.points.map((p) => String(p.at)));
        if (scene.points.some((p) => !known.has(String(p.at)) && hidden(toPage(p.at)))) fit();
      }
      draw();
    },
    zoom(factor) { view.scale *= factor; draw(); },
    fit() { fit(); draw(); },
  };
}
