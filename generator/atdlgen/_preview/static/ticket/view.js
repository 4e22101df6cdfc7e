// The form. It is built when its shape changes, and otherwise only kept in step with the server.
import { el } from "../dom.js";
import { ControlView } from "./control.js";
import { layOut, markFolded } from "./layout.js";
import { controlsOf, sectionsOf } from "./outline.js";

const withoutState = (key, value) => (key === "state" ? undefined : value);

export class TicketView {
  #root;
  #actions;
  #identity = null;
  #shape = null;
  #controls = new Map();

  // `actions` has `enter(input, value, how)`, `addLeg()` and `removeLeg()`.
  constructor(root, actions) {
    this.#root = root;
    this.#actions = actions;
  }

  // `identity` tells apart tickets that have the same shape.
  show(ticket, identity) {
    const sections = ticket ? sectionsOf(ticket) : [];
    const shape = JSON.stringify([identity, sections, ticket?.legs], withoutState);
    const focused = document.activeElement.id;
    const rebuilt = shape !== this.#shape;
    if (rebuilt) this.#keepingFolds(identity, () => this.#build(sections, ticket?.legs));
    this.#shape = shape;
    for (const { key, state } of controlsOf(sections)) {
      const notices = ticket.notices.filter(({ marks }) => marks.includes(key));
      this.#controls.get(key).show(state, notices);
    }
    markFolded(this.#root);
    if (rebuilt && focused) this.#refocus(focused);
  }

  focus(key) {
    this.#controls.get(key)?.focus();
  }

  // Saving the file, or adding a leg, must not fold what the user has opened.
  #keepingFolds(identity, rebuild) {
    const folds = () => [...this.#root.querySelectorAll("details")];
    const title = (details) => details.querySelector("summary > *").textContent;
    const open = new Map(
      identity === this.#identity ? folds().map((each) => [title(each), each.open]) : [],
    );
    rebuild();
    for (const each of folds()) each.open = open.get(title(each)) ?? each.open;
    this.#identity = identity;
  }

  #build(sections, legs) {
    this.#controls.clear();
    const nodeFor = (control, place) => {
      const view = new ControlView(control, place, (value, how) =>
        this.#actions.enter(control, value, how),
      );
      this.#controls.set(control.key, view);
      return view.node;
    };
    const buttons = legs && legs.minimum !== legs.maximum && this.#legButtons(legs);
    const drawn = (parts) => parts.length && layOut(parts, nodeFor);
    const above = sections.filter(({ last }) => !last);
    const below = sections.filter(({ last }) => last);
    this.#root.replaceChildren(...[drawn(above), buttons, drawn(below)].filter(Boolean));
  }

  #legButtons({ count, minimum, maximum }) {
    const button = (id, text, allowed, onclick) =>
      el("button", { type: "button", id, disabled: !allowed, onclick }, text);
    return el(
      "div",
      { className: "leg-buttons" },
      button("add-leg", "Add a leg", maximum === null || count < maximum, this.#actions.addLeg),
      button("remove-leg", "Remove the last leg", count > minimum, this.#actions.removeLeg),
    );
  }

  #refocus(id) {
    const node = document.getElementById(id);
    // A leg's button that has just run out hands the focus to the other.
    (node?.disabled ? node.parentElement.querySelector(":enabled") : node)?.focus();
  }
}
