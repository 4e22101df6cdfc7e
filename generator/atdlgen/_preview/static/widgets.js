// The inputs for each type of control. A widget only shows the state that the server
// sends and reports what was entered: every rule runs in the generated Python.
import { el } from "./dom.js";

let serial = 0;
const unique = () => `w${++serial}`;

// Each maker returns the widget's nodes, the element that its label points to, and a
// function that shows a value. `typing` is true while the user's own text should stay.
export function widgetFor(control, enter) {
  if (control.type === "Label") return caption(control);
  if (control.holds === "flag") return flag(control, enter);
  if (control.holds === "clock") return clock(control, enter);
  if (control.holds === "number") return number(control, enter);
  if (control.type === "EditableDropDownList") return editable(control, enter);
  if (control.holds === "multi" || /RadioButtonList|Slider/.test(control.type)) {
    return buttons(control, enter);
  }
  if (control.holds === "choice") return dropDown(control, enter);
  return text(control, enter);
}

function box(className, placeholder, onInput) {
  const input = el("input", { type: "text", id: unique(), className, placeholder });
  input.autocomplete = "off";
  input.spellcheck = false;
  input.addEventListener("input", () => onInput(input.value));
  return input;
}

function fill(input, value, typing) {
  if (!(typing && input === document.activeElement)) input.value = value ?? "";
}

function caption(control) {
  const node = el("span", { className: "caption" });
  return { nodes: [node], show: (state) => (node.textContent = state.value ?? control.label) };
}

function text(control, enter) {
  const timed = control.holds === "duration";
  const input = box(timed ? "time" : "text", timed ? "HH:MM:SS" : "", enter);
  return { nodes: [input], input, show: (state, typing) => fill(input, state.value, typing) };
}

function flag(control, enter) {
  const grouped = control.type === "RadioButton" && control.group;
  const input = el("input", {
    id: unique(),
    type: control.type === "RadioButton" ? "radio" : "checkbox",
    name: grouped ? `${control.leg}:${control.group}` : null,
  });
  let held = false;
  // A radio button with no group could otherwise never be released.
  input.addEventListener(grouped ? "change" : "click", () => enter((held = grouped ? true : !held)));
  return { nodes: [input], input, show: (state) => (input.checked = held = state.value) };
}

function number(control, enter) {
  const input = box("number", "", (value) => enter(value.trim()));
  input.inputMode = "decimal";
  const move = (step, sign) => {
    const places = Math.max(...[step, input.value].map((t) => (t.split(".")[1] ?? "").length));
    let next = input.value.trim() ? Number(input.value) + sign * Number(step) : Number(control.min ?? 0);
    if (Number.isNaN(next)) return;
    next = Math.min(Math.max(next, Number(control.min ?? next)), Number(control.max ?? Infinity));
    const exact = [control.min, control.max].find((bound) => bound && Number(bound) === next);
    enter((input.value = exact ?? next.toFixed(Math.min(places, 15))));
  };
  const stepper = (step) =>
    el("span", { className: "stepper" }, ...[1, -1].map((sign) =>
      el("button", {
        type: "button",
        tabIndex: -1,
        className: sign > 0 ? "up" : "down",
        "aria-label": `${sign > 0 ? "Add" : "Subtract"} ${step}`,
        onclick: () => move(step, sign),
      })));
  const nodes = [input];
  const step = control.step ?? "1";
  let range = null;
  if (/Spinner|Slider/.test(control.type)) {
    const keys = { ArrowUp: [step, 1], ArrowDown: [step, -1] };
    if (control.bigStep) Object.assign(keys, { PageUp: [control.bigStep, 1], PageDown: [control.bigStep, -1] });
    input.addEventListener("keydown", (event) => {
      if (!(event.key in keys)) return;
      event.preventDefault();
      move(...keys[event.key]);
    });
    nodes.push(stepper(step));
    if (control.type === "DoubleSpinner") nodes.push(stepper(control.bigStep ?? "1"));
  }
  if (control.type === "Slider" && control.min !== null && control.max !== null) {
    range = el("input", { type: "range", min: control.min, max: control.max, step, tabIndex: -1 });
    range.addEventListener("input", () => enter(range.value));
    nodes.push(range);
  }
  if (control.percent) nodes.push(el("span", { className: "unit" }, "%"));
  const show = (state, typing) => {
    fill(input, state.value, typing);
    if (range) range.value = state.value ?? control.min;
  };
  return { nodes, input, show };
}

function clock(control, enter) {
  const { clock: parts } = control;
  const report = () => enter({ date: date.value, time: time.value, zone: zone.value });
  const time = box("time", "HH:MM:SS", report);
  const date = box("date", parts.time ? "today" : "YYYY-MM-DD", report);
  const zone = box("zone", parts.zone ?? "", report);
  date.readOnly = parts.time && !parts.dateEditable;
  date.ariaLabel = parts.time ? "Date" : null;
  zone.ariaLabel = "Time zone";
  const place = parts.zone?.split("/").pop().replaceAll("_", " ");
  const zoneNode = parts.zoneEditable ? zone : el("span", { className: "unit", title: parts.zone }, place);
  const show = (state, typing) => {
    fill(time, state.value?.time, typing);
    // A date that was typed first waits for its time.
    if (state.value || !typing || !state.enabled) fill(date, state.value?.date, typing);
    fill(zone, state.value?.zone, typing);
  };
  const nodes = [parts.time && time, parts.date && date, parts.time && parts.zone && zoneNode];
  return { nodes, input: parts.time ? time : date, show };
}

function showItems(nodes, state) {
  state.items.forEach(([enabled, visible], index) => {
    const node = nodes[index];
    node.disabled = !enabled || !state.enabled;
    (node.closest("label") ?? node).hidden = !visible;
  });
}

function dropDown(control, enter) {
  const options = control.items.map((item) => el("option", { value: item.id }, item.label));
  const blank = el("option", { value: "" });
  blank.hidden = control.items.some((item) => !item.label);
  const input = el("select", { id: unique() }, blank, ...options);
  if (control.type === "SingleSelectList") input.size = Math.min(options.length + 1, 6);
  input.addEventListener("change", () => enter(control.items[input.selectedIndex - 1]?.id ?? null));
  const show = (state) => {
    input.selectedIndex = control.items.findIndex((item) => item.id === state.value) + 1;
    showItems(options, state);
  };
  return { nodes: [input], input, show };
}

function editable(control, enter) {
  const options = control.items.map((item) => el("option", { value: item.label }));
  const list = el("datalist", { id: unique() }, ...options);
  const input = box("text", "", (typed) => enter(control.items.find((i) => i.label === typed)?.id ?? typed));
  input.setAttribute("list", list.id);
  const show = (state, typing) => {
    fill(input, control.items.find((item) => item.id === state.value)?.label ?? state.value, typing);
    showItems(options, state);
  };
  return { nodes: [input, list], input, show };
}

// Radio buttons, check boxes and the stops of a slider.
function buttons(control, enter) {
  const many = control.holds === "multi";
  const name = unique();
  const inputs = control.items.map((item) => el("input", { type: many ? "checkbox" : "radio", name, value: item.id }));
  const stacked = control.orientation === "VERTICAL" || control.type === "MultiSelectList";
  const group = el(
    "span",
    {
      className: control.type === "Slider" ? "stops" : `options${stacked ? " stacked" : ""}`,
      role: many ? "group" : "radiogroup",
      "aria-label": control.label ?? control.id,
    },
    ...inputs.map((input, index) => el("label", {}, input, el("span", {}, control.items[index].label))),
  );
  group.addEventListener("change", () => {
    const chosen = inputs.filter((input) => input.checked).map((input) => input.value);
    enter(many ? chosen : chosen[0]);
  });
  const show = (state) => {
    for (const input of inputs) {
      input.checked = many ? (state.value ?? []).includes(input.value) : state.value === input.value;
    }
    showItems(inputs, state);
  };
  return { nodes: [group], show };
}
