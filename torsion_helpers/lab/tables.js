// The tables of points and walls. Rows are updated in place, so that a reply from Python does not
// take the focus, or what is being typed in the next cell.
const CELLS = { x2: "X2", x3: "X3", boom: "Boom area", arc: "Arc", start: "Start", end: "End", t: "Thickness" };

// `columns` maps each column's key to its heading.
function makeTable(send, table, title, columns) {
  const body = make("tbody"), keys = Object.keys(columns);
  const heads = [title, ...Object.values(columns)].map((text) => make("th", { scope: "col" }, text));
  let rows = [];

  function makeRow(row) {
    const cells = keys.map((column) => {
      const commit = ({ target }) => {
        if (!target.dataset.typing) return;
        delete target.dataset.typing;
        send({ op: "enter", table, row, column, text: target.value });
      };
      const oninput = ({ target }) => (target.dataset.typing = "yes");
      return make("input", { oninput, onblur: commit, onkeydown: (event) => event.key === "Enter" && commit(event) });
    });
    const split = button("+", () => send({ op: "split", edge: rows[row].edge }));
    const remove = button("✕", () => send({ op: "click", tool: "erase", at: [0, 0], [table === "points" ? "point" : "edge"]: row }));
    return make("tr", {}, make("th", { scope: "row" }), ...cells.map((cell) => make("td", {}, cell)), make("td", {}, split, remove));
  }

  function show(next) {
    rows = next;
    while (body.rows.length > rows.length) body.lastChild.remove();
    rows.forEach((row, i) => {
      const line = body.rows[i] ?? body.appendChild(makeRow(i));
      line.firstChild.textContent = line.firstChild.title = row.head;
      line.classList.toggle("wrong", row.wrong);
      line.querySelectorAll("input").forEach((input, k) => {
        const text = String(row[keys[k]]);
        input.setAttribute("aria-label", `${CELLS[keys[k]]} of ${row.owner}`);
        input.title = text;
        if (input.dataset.typing || input.value === text) return;
        input.value = text;
        if (input === document.activeElement) input.select();
      });
      const [split, remove] = line.querySelectorAll("button");
      split.hidden = row.edge < 0;
      split.ariaLabel = split.title = table === "points" ? `Add a point after ${row.owner}` : `Split ${row.owner}`;
      remove.ariaLabel = remove.title = `Remove ${row.owner}`;
    });
  }

  return { node: make("table", { class: table }, make("thead", {}, make("tr", {}, ...heads)), body), show };
}

function makeTables(send) {
  const add = (text, table) => button(text, () => send({ op: "add", table }));
  const nodes = makeTable(send, "points", "Point", { x2: "X₂", x3: "X₃", boom: "Boom (mm²)" });
  const walls = makeTable(send, "walls", "Wall", { start: "From", end: "To", t: "t", arc: "Arc (°)" });
  const corners = makeTable(send, "points", "Point", { x2: "X₂", x3: "X₃", arc: "Arc (°)" });
  const panes = {
    thin: make("div", {}, nodes.node, add("Add a point", "points"), walls.node, add("Add a wall", "walls")),
    solid: make("div", {}, corners.node, add("Add a point", "points"), add("Add a hole", "holes")),
  };
  const node = make("div", { class: "tables" });

  function show(scene) {
    const thin = scene.kind === "thin";
    if (node.firstChild !== panes[scene.kind]) node.replaceChildren(panes[scene.kind]);
    (thin ? nodes : corners).show(scene.points.map((p, i) => ({
      ...p, x2: tidy(p.at[0]), x3: tidy(p.at[1]), owner: p.name,
      head: p.loop ? `${p.name}, ${p.loop}` : p.name,
      edge: thin ? -1 : scene.edges.findIndex((e) => e.ends[0] === i),
    })));
    if (thin)
      walls.show(scene.edges.map((e, i) => ({
        ...e, start: scene.points[e.ends[0]].name, end: scene.points[e.ends[1]].name, owner: `wall ${i}`, head: i, edge: i,
      })));
  }

  return { node, show };
}
