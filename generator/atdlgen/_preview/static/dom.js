// The one way in which elements are made. Text only ever becomes text nodes.

export const $ = (id) => document.getElementById(id);

export function el(tag, properties = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(properties)) {
    if (value === null || value === undefined) continue;
    if (name.includes("-") || name === "role") {
      node.setAttribute(name, value);
    } else {
      node[name] = value;
    }
  }
  node.append(...children.filter(Boolean));
  return node;
}

// Joins the class names that apply.
export const classes = (...names) => names.filter(Boolean).join(" ");

let serial = 0;
export const uniqueId = () => `w${++serial}`;

// Shows a text, or hides the node where there is none. Text that is already there is left
// alone, so that a screen reader does not say it again.
export function say(node, text) {
  node.hidden = !text;
  if (node.textContent !== (text ?? "")) node.textContent = text ?? "";
}

const drawn = new WeakMap();

// Draws a node's children only when their data has changed, so that the focus stays put.
export function draw(node, data, childrenFor) {
  const text = JSON.stringify(data);
  if (drawn.get(node) === text) return;
  drawn.set(node, text);
  node.replaceChildren(...childrenFor(data).filter(Boolean));
}
