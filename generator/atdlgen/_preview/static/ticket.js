// Lays out a ticket's panels, and keeps its controls in step with the server.
import { el } from "./dom.js";
import { widgetFor } from "./widgets.js";

const keyOf = (control) => `${control.leg}:${control.id}`;

function controlsOf(parts) {
  return parts.flatMap((part) => (part.children ? controlsOf(part.children) : [part]));
}

export class TicketView {
  #rows = new Map();
  #enter;

  // `enter(control, value, key)` is called for each thing that the user enters.
  constructor(panels, enter) {
    this.#enter = enter;
    this.node = el("div", { className: "flow VERTICAL" }, ...panels.map((p) => this.#part(p)));
  }

  show(ticket, typedIn) {
    for (const control of controlsOf(ticket.panels)) {
      const { row, widget } = this.#rows.get(keyOf(control));
      const { state } = control;
      const faulted = ticket.violations.some(
        (v) => v.parameters.includes(control.attribute) && (!v.leg || !control.leg || v.leg === control.leg));
      row.classList.toggle("unseen", !state.visible);
      row.classList.toggle("off", !state.enabled);
      row.classList.toggle("wrong", state.refused || faulted);
      widget.input?.setAttribute("aria-invalid", state.refused || faulted);
      for (const input of row.querySelectorAll("input, select, button")) input.disabled = !state.enabled;
      widget.show(state, typedIn === keyOf(control));
    }
  }

  #part(part) {
    const node = part.children ? this.#panel(part) : this.#control(part);
    if (node && part.cell) {
      const [row, column, rows, columns] = part.cell;
      node.style.gridArea = `${row + 1} / ${column + 1} / span ${rows} / span ${columns}`;
    }
    return node;
  }

  #panel(panel) {
    const children = panel.children.map((child) => this.#part(child)).filter(Boolean);
    const title = [panel.leg && `Leg ${panel.leg}`, panel.title].filter(Boolean).join(": ");
    if (!children.length) return null;
    const framed = title || panel.border || panel.collapsed;
    // Files wrap single controls in panels of their own; unwrapped, their labels align.
    if (!framed && children.length === 1) return children[0];
    const flow = el("div", { className: `flow ${children.length > 1 ? panel.orientation : "VERTICAL"}` }, ...children);
    if (!framed) return flow;
    if (panel.collapsible) {
      return el("details", { className: "panel", open: !panel.collapsed }, el("summary", {}, title || "More"), flow);
    }
    return el("section", { className: "panel" }, title && el("h3", {}, title), flow);
  }

  #control(control) {
    const widget = widgetFor(control, (value) => this.#enter(control, value, keyOf(control)));
    const named = control.label && control.type !== "Label";
    const label = named && el("label", { htmlFor: widget.input?.id }, control.label);
    if (label && control.required) label.classList.add("required");
    if (!named && widget.input) widget.input.ariaLabel = control.attribute ?? control.id;
    const trailing = control.holds === "flag";
    const field = el("span", { className: "field" }, ...widget.nodes, trailing && label);
    const shape = control.type === "Label" ? "prose" : named && !trailing ? "" : "bare";
    const row = el(
      "div",
      { className: `control ${shape}`, title: control.hint || null, "data-control": control.id, "data-leg": String(control.leg) },
      !trailing && label,
      field,
    );
    this.#rows.set(keyOf(control), { row, widget });
    return control.type === "HiddenField" ? null : row;
  }
}
