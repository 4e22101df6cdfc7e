// Numbers: a plain box, a spinner with one or two steps, or a slider.
import { el } from "../dom.js";
import { isPlain, stepped } from "./decimal.js";
import { Box } from "./text.js";

// For each key, which of the two steps it takes, and in which direction.
const KEYS = new Map([
  ["ArrowUp", [0, 1]],
  ["ArrowDown", [0, -1]],
  ["PageUp", [1, 1]],
  ["PageDown", [1, -1]],
]);

export function number({ key, type, name, min, max, percent }, enter) {
  const box = new Box({ id: key, className: "number" }, (how) => enter(box.text, how));
  const frame = el(
    "span",
    { className: "frame" },
    box.input,
    percent && el("span", { className: "unit" }, "%"),
  );
  let steps = [];

  async function move(which, sign) {
    if (box.text.trim() && !isPlain(box.text)) await put(box.text); // The server reads "1,000".
    const from = box.text.trim() || "0";
    if (isPlain(from)) put(stepped(from, steps[which], sign, min, max));
  }

  function put(value) {
    box.text = value;
    return enter(value, { typed: true, done: true });
  }

  if (type.endsWith("Spinner") || type === "Slider") {
    box.input.addEventListener("keydown", (event) => {
      const [which, sign] = KEYS.get(event.key) ?? [];
      if (!steps[which]) return;
      event.preventDefault();
      move(which, sign);
    });
    frame.append(stepper("step", (sign) => move(0, sign)));
    if (type === "DoubleSpinner") frame.append(stepper("large step", (sign) => move(1, sign)));
  }

  const bounded = type === "Slider" && min !== null && max !== null;
  const range =
    bounded &&
    el("input", { type: "range", min, max, tabIndex: -1, ariaLabel: `${name}, as a slider` });
  if (range) range.oninput = () => put(range.value);

  function show(state) {
    steps = state.steps;
    box.show(state.value);
    if (range) Object.assign(range, { step: steps[0], value: state.value ?? min });
  }

  return { nodes: [frame, range], input: box.input, show };
}

// The keyboard has the arrow keys, so these buttons are no stops for Tab.
function stepper(step, move) {
  const button = (className, sign) =>
    el("button", {
      type: "button",
      tabIndex: -1,
      className,
      ariaLabel: `One ${step} ${className}`,
      onclick: () => move(sign),
    });
  return el("span", { className: "stepper" }, button("up", 1), button("down", -1));
}
