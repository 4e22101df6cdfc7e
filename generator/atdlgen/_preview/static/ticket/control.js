// One control: its label, its widget, and all that is said beneath it.
import { classes, draw, el, say, uniqueId } from "../dom.js";
import { widgetFor } from "../widgets/index.js";

// Where the label goes: nowhere, after the input, before it on its line, or in a place of its own.
function shapeOf({ type, holds, label }, place) {
  if (type === "Label") return "prose";
  if (holds === "flag") return "flag";
  return label && !place.endsWith("phrase") ? "labelled" : "inline";
}

export class ControlView {
  #control;
  #widget;
  #notes = el("div", { className: "notes", id: uniqueId() });
  #notices = el("div", { className: "notices" });
  #remark = el("p", { className: "remark", hidden: true });
  #reason = el("p", { className: "reason", id: uniqueId(), hidden: true });
  #why;
  #clear;
  #whose; // Where several controls share a line, their remarks stand together beneath it.

  // `enter(value, how)` is called for each thing that the user enters.
  constructor(control, place, enter) {
    this.#control = control;
    this.#whose = place === "long phrase" ? `${control.name}: ` : "";
    this.#widget = widgetFor(control, enter);
    this.#why = this.#whyButton();
    this.#clear = control.clearable && this.#clearButton(enter);

    const label = this.#label();
    const shape = shapeOf(control, place);
    // In a column there is room for the limits on the input's own line.
    const limits =
      place === "column" &&
      control.limits &&
      el("span", { className: "limits", id: uniqueId() }, control.limits);
    const help = [!limits && control.limits, control.hint].filter(Boolean).join(". ");
    const whose =
      (!control.hint || control.label === control.name) && shape === "inline" && this.#whose;
    this.#notes.append(this.#notices, this.#remark, this.#reason);
    if (help) this.#notes.append(el("p", { className: "help" }, whose, help));
    this.#widget.input?.setAttribute(
      "aria-describedby",
      classes(this.#notes.id, limits && limits.id),
    );

    const line = [shape === "inline" && label, ...this.#widget.nodes, shape === "flag" && label];
    const field = el("div", { className: "field" }, ...line, this.#clear, limits, this.#why);
    this.node = el(
      "div",
      {
        className: classes("control", shape, control.hint && "explained"),
        "data-control": control.id,
        "data-leg": String(control.leg),
      },
      shape === "labelled" && label,
      el("div", { className: "body" }, field, this.#notes),
    );
  }

  show(state, notices) {
    const wrong = notices.some(({ tone }) => tone === "wrong");
    const flags = {
      unseen: !state.visible,
      off: !state.enabled,
      invalid: wrong,
      changed: Boolean(state.was),
    };
    for (const [name, on] of Object.entries(flags)) this.node.classList.toggle(name, on);
    this.#widget.input?.setAttribute("aria-invalid", wrong);
    for (const input of this.node.querySelectorAll("input, select, .stepper button"))
      input.disabled = !state.enabled;
    this.#widget.show(state);
    const own = notices.filter(({ at }) => at === this.#control.key);
    draw(this.#notices, own, () =>
      own.map(({ tone, text }) => el("p", { className: `notice ${tone}` }, text)),
    );
    const remark = [state.was && `Was ${state.was}`, state.remark].filter(Boolean).join(". ");
    say(this.#remark, remark && this.#whose + remark);
    if (this.#clear)
      this.#clear.hidden = !state.enabled || state.value === null || state.value === false;
    this.#why.hidden = !state.reason;
    this.#reason.textContent = state.reason ?? "";
    if (!state.reason) this.#explain(false);
  }

  focus() {
    for (let node = this.node; (node = node.parentElement?.closest("details"));) node.open = true;
    const first = (selector) => this.node.querySelector(selector);
    first(".field").scrollIntoView({ block: "center" });
    (first("input:checked:enabled") ?? first(":is(input, select):enabled") ?? this.#why).focus();
  }

  #label() {
    const { label, name, type, required, tag, leg } = this.#control;
    const { input, grouped } = this.#widget;
    if (!input) return null;
    if (required && input.role !== "group") input.ariaRequired = "true";
    // What is spoken also tells apart what the eye does by position: its panel, and its leg.
    const spoken = [leg && `Leg ${leg}`, name, tag && `(${tag})`].filter(Boolean).join(" ");
    if (grouped || spoken !== label) input.ariaLabel = spoken;
    if (!label || type === "Label") return null;
    return el(
      grouped ? "span" : "label",
      { className: classes("label", required && "required"), htmlFor: grouped ? null : input.id },
      label,
      tag && el("span", { className: "tag" }, ` (${tag})`),
    );
  }

  #whyButton() {
    const onclick = () => this.#explain(this.#reason.hidden);
    const properties = {
      type: "button",
      className: "why",
      title: "Why?",
      "aria-controls": this.#reason.id,
      onclick,
    };
    return el(
      "button",
      properties,
      el("span", { className: "unseen-text" }, `Why is ${this.#control.name} limited?`),
    );
  }

  #explain(open) {
    this.#reason.hidden = !open;
    this.#why.ariaExpanded = String(open);
  }

  #clearButton(enter) {
    const onclick = () => {
      this.focus(); // The button is about to go.
      enter(null, {});
    };
    const whose = el("span", { className: "unseen-text" }, ` ${this.#control.name}`);
    return el("button", { type: "button", className: "link clear", onclick }, "Clear", whose);
  }
}
