// The page: sends what has been entered to the server, and shows its answer.
import { $, say } from "./dom.js";
import { Entries } from "./entries.js";
import { showHeader, showStatus } from "./header.js";
import { showDiagnostics, showPanes } from "./panes.js";
import { offerPasting } from "./paste.js";
import { showReview } from "./review.js";
import { fetchRevision, fetchTicket, readMessage, Refused } from "./server.js";
import { TicketView } from "./ticket/view.js";

const TYPING_PAUSE_MS = 180; // Half a number is not yet a mistake.
const WATCH_MS = 700;

const query = new URLSearchParams(location.search);
const entries = new Entries(query.get("provider"), query.get("strategy"));
const main = document.querySelector("main");

const view = new TicketView($("ticket"), {
  enter(input, value, how) {
    if (outdated) return;
    entries.enter(input, value, how);
    return how.typed && !how.done ? updateSoon() : update();
  },
  addLeg: () => outdated || change(() => entries.addLeg()),
  removeLeg: () => outdated || change(() => entries.removeLeg()),
});

let shown = null;
let outdated = false; // The form on the screen is about to give way, and takes no more entries.
let revision = null;
let asked = 0;
let pause = null;

// Makes every answer that is on its way out of date.
function ask() {
  clearTimeout(pause);
  main.ariaBusy = "true";
  return ++asked;
}

function updateSoon() {
  ask();
  pause = setTimeout(update, TYPING_PAUSE_MS);
}

async function update() {
  const mine = ask();
  const answer = await fetchTicket(entries.request).catch((error) => error);
  if (mine !== asked) return;
  if (answer instanceof Error) return fail(answer);
  const strategy = answer.strategy ?? entries.strategy; // A broken file has none.
  if (answer.provider !== entries.provider || strategy !== entries.strategy) {
    entries.open(answer.provider, strategy); // None was named, or it is no longer there.
    return update();
  }
  revision = answer.revision;
  entries.adopt(answer);
  show(answer);
}

function show(answer) {
  shown = answer.ticket;
  outdated = false;
  showHeader(answer);
  say($("pasted"), shown && entries.remark);
  showDiagnostics(answer);
  view.show(shown, `${answer.provider}/${answer.strategy}`);
  showReview(shown, (key) => view.focus(key));
  showPanes(shown);
  main.ariaBusy = "false";
}

// The form stays, but nothing that was said of the order holds any longer.
function fail(error) {
  const refused = error instanceof Refused;
  if (!refused) revision = null;
  const text = refused ? "These entries cannot be checked" : "The preview has stopped";
  showStatus({ tone: "wrong", text });
  shown &&= { ...shown, notices: [], rules: [], messages: [], python: "", sent: null };
  showReview(shown, () => {});
  if (refused) $("review").hidden = false; // Reset is the way out.
  showPanes(shown);
  main.ariaBusy = "false";
}

function change(action) {
  action();
  outdated = true;
  return update();
}

async function freeze() {
  await update(); // What was typed a moment ago belongs to the original.
  if (shown?.sent) await change(() => entries.freeze(shown.sent));
}

async function leaveReplace() {
  await change(() => entries.leaveReplace());
  $("reset").focus();
}

async function paste(text) {
  const reading = await readMessage(entries.provider, entries.strategy, text);
  if (reading.problem) return reading.problem;
  await change(() => entries.paste(reading));
}

async function watch() {
  try {
    const waiting = asked && main.ariaBusy === "true"; // That answer will be of the new file.
    if (!waiting && (await fetchRevision()) !== revision) await update();
  } catch (error) {
    fail(error);
  }
  setTimeout(watch, WATCH_MS);
}

$("provider").onchange = ({ target }) => change(() => entries.open(target.value, null));
$("strategy").onchange = ({ target }) => change(() => entries.open(entries.provider, target.value));
$("reset").onclick = () => change(() => entries.reset());
$("freeze").onclick = freeze;
$("leave").onclick = leaveReplace;
offerPasting(paste);
watch();
