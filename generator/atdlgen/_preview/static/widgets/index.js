// The inputs for each type of control. A widget only shows the state that the server sends
// and reports what was entered: every rule runs in the generated Python.
//
// A maker takes the control and `enter(value, how)`, where `how.typed` is true for text and
// `how.done` once the typing is over. It returns the widget's `nodes`, the `input` that its
// label names, `show(state)`, and `grouped` where that input is a group of several.
import { clock } from "./clock.js";
import { buttons, dropDown, editable, flag } from "./choices.js";
import { number } from "./number.js";
import { caption, text } from "./text.js";

export function widgetFor(control, enter) {
  return makerFor(control)(control, enter);
}

function makerFor({ type, holds }) {
  if (type === "Label") return caption;
  if (holds === "flag") return flag;
  if (holds === "clock") return clock;
  if (holds === "number") return number;
  if (type === "EditableDropDownList") return editable;
  if (holds === "multi") return buttons;
  if (holds === "choice")
    return type === "RadioButtonList" || type === "Slider" ? buttons : dropDown;
  return text;
}
