// Boxes to type in, and plain text.
import { el } from "../dom.js";

// A box keeps the user's own text while they type. When they leave it, or press Enter, it
// shows what the server made of that text.
export class Box {
  #typing = false;

  constructor(properties, report) {
    this.input = el("input", {
      type: "text",
      autocomplete: "off",
      spellcheck: false,
      ...properties,
    });
    const finish = () => {
      if (!this.#typing) return;
      this.#typing = false;
      report({ typed: true, done: true });
    };
    this.input.oninput = () => {
      this.#typing = true;
      report({ typed: true });
    };
    this.input.onblur = finish;
    this.input.addEventListener("keydown", ({ key }) => key === "Enter" && finish());
  }

  get text() {
    return this.input.value;
  }

  // Puts a text in, whatever is being typed.
  set text(value) {
    this.#typing = false;
    this.show(value);
  }

  show(value) {
    if (this.input.disabled) this.#typing = false;
    if (!this.#typing && this.input.value !== (value ?? "")) this.input.value = value ?? "";
  }
}

export function text({ key, holds, kind }, enter) {
  const timed = holds === "duration";
  const className = timed ? "time" : kind === "control" ? "text" : "short";
  const box = new Box({ id: key, className, placeholder: timed ? "HH:MM:SS" : null }, (how) =>
    enter(box.text, how),
  );
  return { nodes: [box.input], input: box.input, show: (state) => box.show(state.value) };
}

export function caption({ label }) {
  const node = el("span", { className: "caption" });
  return { nodes: [node], show: (state) => (node.textContent = state.value ?? label) };
}
