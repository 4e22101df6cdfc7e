// The page: sends what has been entered to the server, and shows its answer.
import { el } from "./dom.js";
import { TicketView } from "./ticket.js";

const $ = (id) => document.getElementById(id);
const fresh = (strategy) => ({ strategy, now: null, order: {}, legs: null, edits: [] });

let entered = fresh(new URLSearchParams(location.search).get("strategy"));
let shape = null;
let view = null;
let revision = null;
let asked = 0;

async function update(typedIn = null) {
  const mine = ++asked;
  let state;
  try {
    state = await (await fetch("ticket", { method: "POST", body: JSON.stringify(entered) })).json();
  } catch {
    return disconnected();
  }
  if (mine !== asked) return;
  if (state.strategy && entered.strategy && state.strategy !== entered.strategy) {
    entered = fresh(state.strategy); // The file no longer has the one that was shown.
    return update();
  }
  revision = state.revision;
  entered.now = state.now;
  entered.strategy = state.strategy ?? entered.strategy;
  showHeader(state);
  showDiagnostics(state);
  showTicket(state, typedIn);
  showOutcome(state.ticket);
}

function disconnected() {
  revision = null;
  showOutcome(null);
  status("wrong", "The preview has stopped");
}

function status(className, text) {
  Object.assign($("status"), { className, textContent: text });
}

function enter(control, value, key) {
  const last = entered.edits.at(-1);
  const typing = !["flag", "choice", "multi"].includes(control.holds) || control.type === "EditableDropDownList";
  if (typing && last && last[0] === control.leg && last[1] === control.id) entered.edits.pop();
  entered.edits.push([control.leg, control.id, value]);
  update(key);
}

function showHeader({ file, strategies, strategy, ticket }) {
  document.title = `${strategy ?? file} - atdlgen preview`;
  $("file").textContent = file;
  const picker = $("strategy");
  if (JSON.stringify([...picker.options].map((o) => o.value)) !== JSON.stringify(strategies)) {
    picker.replaceChildren(...strategies.map((name) => el("option", { value: name }, name)));
  }
  picker.value = strategy;
  const count = ticket?.violations.length;
  if (!ticket) status("wrong", "The file has errors");
  else if (count) status("wrong", `${count} violation${count > 1 ? "s" : ""}`);
  else status("good", "Ready to send");
}

function showDiagnostics({ diagnostics, diagnosticCount, strategies, problem }) {
  const box = $("diagnostics");
  const broken = !strategies.length;
  if (broken || box.classList.contains("broken")) box.open = broken;
  box.classList.toggle("broken", broken);
  box.hidden = !diagnostics.length;
  box.firstElementChild.textContent =
    `${diagnosticCount} ${broken ? "problem" : "warning"}${diagnosticCount > 1 ? "s" : ""} in this file`;
  box.lastElementChild.replaceChildren(...diagnostics.map((found) =>
    el("li", { className: found.severity },
      el("b", {}, `${found.line ? `Line ${found.line}: ` : ""}${found.severity} ${found.code}`),
      ` ${found.message}`,
      found.source && el("code", {}, found.source))));
  Object.assign($("problem"), { hidden: !problem, textContent: problem ?? "" });
}

function showTicket({ ticket, strategy }, typedIn) {
  if (!ticket) {
    shape = null;
    return $("ticket").replaceChildren();
  }
  if (ticket.legs) entered.legs ??= Array.from({ length: ticket.legs.count }, () => ({}));
  // The form is rebuilt only when its shape changes, so that the focus stays put.
  const { description, panels, orderFields, legs } = ticket;
  const next = JSON.stringify([strategy, description, panels, orderFields, legs], (k, v) => (k === "state" ? 0 : v));
  if (next !== shape) {
    const focused = document.activeElement.id;
    shape = next;
    view = new TicketView(panels, enter);
    $("ticket").replaceChildren(...[
      el("p", { className: "description" }, description),
      orderFields.length > 0 && frame("Order", standardFields(orderFields, entered.order, "order")),
      legs && legList(legs),
      view.node,
    ].filter(Boolean));
    if (focused) $(focused)?.focus();
  }
  view.show(ticket, typedIn);
}

function frame(title, ...children) {
  return el("section", { className: "panel standard" }, el("h3", {}, title), ...children);
}

function standardFields(fields, values, prefix, ...others) {
  return el("div", { className: "flow HORIZONTAL" }, ...fields.map(({ name, tag }) => {
    const input = el("input", { type: "text", id: `${prefix}-${name}`, className: "number", value: values[name] ?? "" });
    input.autocomplete = "off";
    input.addEventListener("input", () => {
      values[name] = input.value;
      update();
    });
    return el("div", { className: "control" }, el("label", { htmlFor: input.id }, `${name} (${tag})`), input);
  }), ...others);
}

function legList({ fields, minimum, maximum }) {
  const button = (id, text, allowed, change) =>
    el("button", { type: "button", id, disabled: !allowed, onclick: () => (change(), update()) }, text);
  const count = entered.legs.length;
  const rows = entered.legs.map((values, index) => {
    const row = standardFields(fields, values, `leg${index + 1}`);
    row.prepend(el("b", {}, `Leg ${index + 1}`));
    return row;
  });
  const buttons = el("div", { className: "flow HORIZONTAL" },
    button("add-leg", "Add a leg", maximum === null || count < maximum, () => entered.legs.push({})),
    button("remove-leg", "Remove the last", count > minimum, () => {
      entered.edits = entered.edits.filter(([leg]) => leg !== count);
      entered.legs.pop();
    }));
  return frame("Legs", ...rows, minimum !== maximum && buttons);
}

function showOutcome(ticket) {
  const { violations = [], messages = [], python = "" } = ticket ?? {};
  $("right").hidden = !ticket;
  $("violations").replaceChildren(...violations.map(({ code, message }) =>
    el("li", {}, el("span", { className: "code" }, code), el("span", {}, message))));
  $("fields").replaceChildren(...messages.map(({ fields }) =>
    el("tbody", {}, ...fields.map(([tag, name, value, meaning]) =>
      el("tr", {},
        el("td", { className: "tag" }, String(tag)),
        el("td", {}, name),
        el("td", { className: "value" }, value, meaning && el("span", { className: "unit" }, meaning)))))));
  $("fix").textContent = messages.map(({ text }) => text).join("\n");
  $("python").textContent = python;
}

function open(strategy) {
  entered = fresh(strategy);
  shape = null;
  history.replaceState(null, "", `?${new URLSearchParams({ strategy })}`);
  update();
}

$("strategy").addEventListener("change", (event) => open(event.target.value));
$("reset").addEventListener("click", () => open(entered.strategy));
for (const button of document.querySelectorAll("[data-copy]")) {
  button.addEventListener("click", async () => {
    await navigator.clipboard.writeText($(button.dataset.copy).textContent);
    button.textContent = "Copied";
    setTimeout(() => (button.textContent = "Copy"), 1200);
  });
}

async function watch() {
  try {
    if ((await (await fetch("revision")).json()).revision !== revision) await update();
  } catch {
    disconnected();
  }
  setTimeout(watch, 700);
}

watch();
