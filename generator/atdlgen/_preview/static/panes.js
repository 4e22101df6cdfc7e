// The developer's panes: the FIX, the rules, the Python and the file's diagnostics.
import { $, draw, el, say } from "./dom.js";
import { fieldRows } from "./fields.js";
import { recall, remember } from "./storage.js";

const COPIED_MS = 1500;
const STATES = ["broken", "skipped", "met"];

const having = (state, rules) => rules.filter((rule) => rule.state === state);

export function showPanes(ticket) {
  $("panes").hidden = !ticket;
  if (!ticket) return;
  const { messages, rules, switchedOff, python } = ticket;
  draw($("fields"), messages, () =>
    messages.map(({ fields }) => el("tbody", {}, ...fieldRows(fields))),
  );
  showCode("fix", messages.map(({ text }) => text).join("\n"));
  showCode("python", python);
  showList(
    "rules",
    STATES.flatMap((state) => having(state, rules)),
    ruleItem,
    tally(rules),
  );
  showList("states", switchedOff, stateItem, String(switchedOff.length));
}

function showCode(id, text) {
  // A line of FIX may break after each field.
  draw($(id), text, () => text.split(/(?<=\|)/).flatMap((piece) => [piece, el("wbr")]));
  $(id).parentElement.hidden = !text;
  $(`${id}-pane`).querySelector(".empty").hidden = Boolean(text);
}

function showList(id, entries, itemFor, count) {
  const pane = $(`${id}-pane`);
  pane.hidden = !entries.length;
  say(pane.querySelector(".count"), count);
  draw($(id), entries, () => entries.map(itemFor));
}

function tally(rules) {
  return STATES.map((state) => [having(state, rules).length, state])
    .filter(([count]) => count)
    .map((pair) => pair.join(" "))
    .join(", ");
}

function ruleItem({ state, tone, message, condition, reason }) {
  const summary = el(
    "summary",
    {},
    el("span", { className: `chip ${tone}` }, state),
    el("span", {}, message),
  );
  return el(
    "li",
    {},
    el("details", { open: state !== "met" }, summary, faintLine(condition), faintLine(reason)),
  );
}

function stateItem({ name, reason }) {
  return el("li", {}, el("p", {}, name), faintLine(reason));
}

const faintLine = (text) => text && el("p", { className: "faint" }, text);

export function showDiagnostics({ diagnostics, diagnosticCount, strategies, file }) {
  const pane = $("diagnostics");
  const broken = !strategies.length;
  if (broken || pane.classList.contains("broken")) pane.open = broken;
  pane.classList.toggle("broken", broken);
  pane.hidden = !diagnostics.length;
  const noun = `${broken ? "problem" : "warning"}${diagnosticCount > 1 ? "s" : ""}`;
  say(pane.querySelector("h2"), `${diagnosticCount} ${noun} in ${file}`);
  draw(pane.querySelector("ul"), diagnostics, () => diagnostics.map(diagnosticItem));
}

function diagnosticItem({ file, line, severity, code, message, source }) {
  const place = [file.split(/[\\/]/).pop(), line].filter(Boolean).join(":");
  return el(
    "li",
    { className: severity },
    el("b", {}, `${place}: ${severity} ${code}`),
    ` ${message}`,
    source && el("code", {}, source),
  );
}

async function copy(button) {
  const written = navigator.clipboard.writeText($(button.dataset.copy).textContent);
  button.textContent = await written.then(
    () => "Copied",
    () => "Not copied",
  );
  setTimeout(() => (button.textContent = "Copy"), COPIED_MS);
}

function showDeveloperView(on) {
  $("developer").ariaPressed = String(on);
  document.body.classList.toggle("ticket-only", !on);
  remember("developer", on);
}

for (const button of document.querySelectorAll("[data-copy]")) button.onclick = () => copy(button);
for (const pane of $("panes").children) {
  pane.open = recall(pane.id, pane.open);
  pane.ontoggle = () => remember(pane.id, pane.open);
}
$("developer").onclick = () => showDeveloperView($("developer").ariaPressed === "false");
showDeveloperView(recall("developer", true));
