// Check boxes, radio buttons and lists.
import { classes, el } from "../dom.js";
import { Box } from "./text.js";

export function flag({ key, type, group, leg }, enter) {
  const radio = type === "RadioButton";
  const name = radio && group ? `${leg}:${group}` : null;
  const input = el("input", { id: key, type: radio ? "radio" : "checkbox", name });
  let held = false;
  // A radio button with no group could otherwise never be released.
  input.addEventListener(name ? "change" : "click", () => enter((held = name ? true : !held), {}));
  return { nodes: [input], input, show: (state) => (input.checked = held = state.value) };
}

function showItems(nodes, state) {
  state.items.forEach(([enabled, visible], index) => {
    const node = nodes[index];
    const ticked = node.type === "checkbox" && node.checked; // It must be possible to untick it.
    node.disabled = !state.enabled || !(enabled || ticked);
    (node.closest("label") ?? node).hidden = !(visible || ticked);
  });
}

export function dropDown({ key, type, kind, items }, enter) {
  const options = items.map(({ id, label }) => el("option", { value: id }, label));
  const blank = el("option", {
    value: "",
    hidden: kind === "setting" || items.some(({ label }) => !label),
  });
  const input = el(
    "select",
    { id: key, className: kind === "field" ? "standard" : null },
    blank,
    ...options,
  );
  if (type === "SingleSelectList") input.size = Math.min(options.length + 1, 6);
  input.onchange = () => enter(items[input.selectedIndex - 1]?.id ?? null, {});
  const show = (state) => {
    input.selectedIndex = items.findIndex(({ id }) => id === state.value) + 1;
    showItems(options, state);
  };
  return { nodes: [input], input, show };
}

// A box to type in, with a list beside it of which only the arrow shows.
export function editable({ key, name, items }, enter) {
  const box = new Box({ id: key, className: "text" }, (how) =>
    enter(items.find(({ label }) => label === box.text)?.id ?? box.text, how),
  );
  const options = items.map(({ id, label }) => el("option", { value: id }, label));
  const list = el("select", { className: "arrow", ariaLabel: `Choices for ${name}` }, ...options);
  list.onchange = () => enter(list.value, {});
  const show = (state) => {
    list.selectedIndex = items.findIndex(({ id }) => id === state.value);
    box.show(items[list.selectedIndex]?.label ?? state.value);
    showItems(options, state);
  };
  return { nodes: [el("span", { className: "frame" }, box.input, list)], input: box.input, show };
}

// Radio buttons, check boxes and the stops of a slider.
export function buttons({ key, type, holds, items, orientation }, enter) {
  const many = holds === "multi";
  const inputs = items.map(({ id }) =>
    el("input", {
      type: many ? "checkbox" : "radio",
      id: `${key}:${id}`,
      name: `list:${key}`,
      value: id,
    }),
  );
  const upright = orientation === "VERTICAL" || type === "MultiSelectList";
  const group = el(
    "span",
    {
      className: type === "Slider" ? "stops" : classes("options", upright && "upright"),
      role: many ? "group" : "radiogroup",
    },
    ...inputs.map((input, index) =>
      el("label", {}, input, el("span", {}, items[index].label || "None")),
    ),
  );
  group.onchange = () => {
    const chosen = inputs.filter((input) => input.checked).map((input) => input.value);
    enter(many ? chosen : chosen[0], {});
  };
  const show = (state) => {
    const chosen = many ? (state.value ?? []) : [state.value];
    for (const input of inputs) input.checked = chosen.includes(input.value);
    showItems(inputs, state);
  };
  return { nodes: [group], input: group, grouped: true, show };
}
