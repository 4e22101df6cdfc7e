// The table of a message's FIX fields.
import { el } from "./dom.js";

const [GROUP_NAME, GROUP_TYPE, GROUP_VALUE] = [958, 959, 960];

// Each field is [tag, name, value, meaning]. An entry of the 957 group takes a single row.
export function fieldRows(fields) {
  const rows = [];
  for (let index = 0; index < fields.length; index++) {
    const [first, type, last] = fields.slice(index, index + 3);
    if (first[0] === GROUP_NAME && type?.[0] === GROUP_TYPE && last?.[0] === GROUP_VALUE) {
      rows.push(row("grouped", GROUP_VALUE, [first[2], aside(type[3])], last[2], last[3]));
      index += 2;
    } else {
      rows.push(row("", first[0], [first[1]], first[2], first[3]));
    }
  }
  return rows;
}

const aside = (text) => text && el("span", { className: "aside" }, ` ${text}`);

function row(className, tag, name, value, meaning) {
  return el(
    "tr",
    { className },
    el("td", { className: "tag" }, String(tag)),
    el("th", { scope: "row" }, ...name),
    el("td", { className: "value" }, value, aside(meaning)),
  );
}
