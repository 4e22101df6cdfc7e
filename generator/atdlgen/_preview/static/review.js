// The foot of the ticket: what stands between it and the provider, and what a replace changes.
import { $, draw, el, say } from "./dom.js";

const HEADINGS = { wrong: "To correct", needed: "Still needed", caution: "To check" };

// `goTo(key)` puts the focus on an input.
export function showReview(ticket, goTo) {
  $("review").hidden = !ticket;
  const replace = ticket?.replace;
  say(
    $("replacing"),
    replace && `Cancel/replace of ${replace.title}. What may not change is locked.`,
  );
  if (!ticket) return;
  draw($("notices"), ticket.notices, (notices) =>
    Object.keys(HEADINGS).map((tone) => noticeList(tone, notices, goTo)),
  );
  $("changes").hidden = $("leave").hidden = !replace;
  if (replace) draw($("changes").querySelector("ul"), replace.changes, changeList);
  say($("freeze"), replace ? "Start another replace" : "Start a cancel/replace");
  $("freeze").disabled = !ticket.sent;
}

function noticeList(tone, notices, goTo) {
  const items = notices
    .filter((notice) => notice.tone === tone)
    .map(({ summary, at }) => {
      const link =
        at && el("button", { type: "button", className: "link", onclick: () => goTo(at) }, summary);
      return el("li", {}, link ?? summary);
    });
  if (!items.length) return null;
  return el("section", { className: tone }, el("h2", {}, HEADINGS[tone]), el("ul", {}, ...items));
}

function changeList(changes) {
  if (!changes.length) return [el("li", { className: "faint" }, "Nothing has changed yet.")];
  return changes.map(({ name, was, now }) =>
    el("li", {}, `${name}: `, el("span", { className: "faint" }, was), " → ", el("b", {}, now)),
  );
}
