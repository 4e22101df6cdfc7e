// A time with its zone and its date, or a date alone.
import { classes, el } from "../dom.js";
import { Box } from "./text.js";

export function clock({ key, clock: parts }, enter) {
  let datedFirst = false; // A date that was typed first waits for its time.

  const report = (how) => enter({ date: date.text, time: time.text, zone: zone.text }, how);
  const time = new Box({ className: "time", placeholder: "HH:MM:SS" }, (how) => {
    datedFirst = false;
    report(how);
  });
  const date = new Box(
    { className: "date", placeholder: parts.time ? "today" : "YYYY-MM-DD" },
    (how) => {
      datedFirst = parts.time && !time.text;
      report(how);
    },
  );
  const zone = new Box(
    { className: "zone", placeholder: parts.zone, ariaLabel: "Time zone" },
    report,
  );
  const { input } = parts.time ? time : date;
  input.id = key;

  function show({ value, enabled }) {
    time.show(value?.time);
    if (value || !datedFirst || !enabled) date.show(value?.date);
    zone.show(value?.zone);
  }

  if (!parts.time) return { nodes: [input], input, show };
  Object.assign(date.input, { readOnly: !parts.dateEditable, ariaLabel: "Date" });
  const className = classes("unit", "place", parts.mixed && "mixed");
  const place =
    parts.zone && !parts.zoneEditable && el("span", { className, title: parts.zone }, parts.place);
  const frame = el("span", { className: "frame" }, input, place);
  return {
    nodes: [frame, parts.zoneEditable && zone.input, parts.date && date.input],
    input,
    show,
  };
}
