// Small helpers for the other scripts, which editor.py joins into one module.

// Strings among the children become text, so users' names are never read as HTML.
function make(tag, attributes = {}, ...children) {
  const svg = ["svg", "line", "circle", "path", "text", "tspan"].includes(tag);
  const node = svg ? document.createElementNS("http://www.w3.org/2000/svg", tag) : document.createElement(tag);
  for (const [key, value] of Object.entries(attributes)) {
    if (key.startsWith("on")) node.addEventListener(key.slice(2), value);
    else node.setAttribute(key, value);
  }
  node.append(...children);
  return node;
}

const button = (text, onclick, more = {}) => make("button", { onclick, ...more }, text);
const tidy = (x) => Number(x.toPrecision(12));
