// Draws the tree of panels: headings, columns, rows and grids.
import { classes, el, say } from "../dom.js";
import { breadth, isFramed, isPanel } from "./outline.js";

// `nodeFor(control, place)` draws a control. The place is "column", "row" or "phrase", or
// "long phrase" where several inputs share the notes beneath.
export function layOut(sections, nodeFor) {
  const draw = (part, depth, place) =>
    isPanel(part) ? panel(part, depth, draw) : nodeFor(part, place);
  return flow({ orientation: "VERTICAL", children: sections }, 0, draw);
}

function panel(part, depth, draw) {
  if (!isFramed(part)) return flow(part, depth, draw);
  const folds = part.collapsible || part.collapsed;
  if (!part.title && !folds)
    return el("div", { className: "panel boxed" }, flow(part, depth, draw));
  const heading = el(`h${Math.min(depth + 2, 6)}`, {}, part.title || "More");
  const body = flow(part, depth + 1, draw);
  const className = classes("panel", depth > 0 && "inner");
  if (!folds) return el("section", { className }, el("div", { className: "title" }, heading), body);
  const summary = el(
    "summary",
    { className: "title" },
    heading,
    el("span", { className: "chip", hidden: true }),
  );
  return el("details", { className, open: !part.collapsed }, summary, body);
}

function flow({ orientation, children }, depth, draw) {
  const drawn = (child, place = "column") => draw(child, depth, place);
  if (orientation === "VERTICAL")
    return el("div", { className: "column" }, ...children.map((child) => drawn(child)));
  if (orientation === "HORIZONTAL" && !children.some(isPanel)) return row(children, drawn);
  const cells = children.map((child) => cell(child, drawn));
  return el("div", { className: orientation === "GRID" ? "grid" : "columns" }, ...cells);
}

// A cell sizes itself, and what is in it adapts to that size.
function cell(part, drawn) {
  const content = isPanel(part) ? drawn(part) : el("div", { className: "column" }, drawn(part));
  const node = el("div", { className: classes("cell", isSwitch(part) && "slim") }, content);
  node.style.setProperty("--breadth", breadth(part));
  if (part.cell) {
    const [top, left, rows, columns] = part.cell;
    node.style.setProperty("--area", `${top + 1} / ${left + 1} / span ${rows} / span ${columns}`);
  }
  return node;
}

// A check box or a radio button with no label of its own belongs to what follows it.
const isSwitch = (part) => part.holds === "flag" && !part.label;
const isInput = (control) => control.type !== "Label" && control.holds !== "flag";
const isUnlabelled = (control) => isInput(control) && !control.label;

// Labels stand above their inputs, unless the row reads as a phrase: "For [2] h [30] min".
function row(controls, drawn) {
  if (controls.some((control) => isUnlabelled(control) || control.type === "Label"))
    return phrase(controls, drawn);
  const nodes = [];
  for (let index = 0; index < controls.length; index++) {
    const paired = isSwitch(controls[index]) && index + 1 < controls.length;
    const node = drawn(controls[index], "row");
    nodes.push(
      paired ? el("div", { className: "pair" }, node, drawn(controls[++index], "row")) : node,
    );
  }
  return el("div", { className: "row" }, ...nodes);
}

// Where a phrase starts with words and goes on with an input, the words stand as its label.
function phrase(controls, drawn) {
  const helped = controls.filter((control) => isInput(control) && (control.hint || control.limits));
  const place = helped.length > 1 ? "long phrase" : "phrase";
  // Files repeat one help text along a phrase.
  const repeated = ({ hint }, index) =>
    controls.slice(index + 1).some((later) => later.hint?.includes(hint));
  const nodes = controls.map((control, index) =>
    drawn(repeated(control, index) ? { ...control, hint: "" } : control, place),
  );
  const [first, second] = controls;
  if (isInput(first) || !first.label || !isUnlabelled(second))
    return el("div", { className: "phrase" }, ...nodes);
  return el(
    "div",
    { className: "led" },
    nodes[0],
    el("div", { className: "phrase" }, ...nodes.slice(1)),
  );
}

const FOLDED = { wrong: "to correct", needed: "needed", caution: "to check" };

// Says on each panel that folds what it would hide.
export function markFolded(root) {
  for (const details of root.querySelectorAll("details")) {
    const count = (tone) => details.querySelectorAll(`.notice.${tone}`).length;
    const tone = Object.keys(FOLDED).find(count);
    const chip = details.querySelector(".chip");
    chip.className = classes("chip", tone);
    say(chip, tone && `${count(tone)} ${FOLDED[tone]}`);
  }
}
