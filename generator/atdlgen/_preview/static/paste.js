// The dialog that takes a FIX message.
import { $ } from "./dom.js";

// `fill(text)` resolves to what is wrong with the text, or to nothing once it is on the ticket.
export function offerPasting(fill) {
  const [dialog, message] = [$("paste-dialog"), $("message")];

  function complain(problem) {
    $("paste-problem").textContent = problem ?? "";
    message.ariaInvalid = String(Boolean(problem));
  }

  async function submit() {
    const problem = await fill(message.value).catch(() => "The preview could not take this text.");
    complain(problem);
    if (!problem) dialog.close();
  }

  $("paste").onclick = () => {
    complain(null);
    dialog.showModal();
    message.select();
  };
  $("paste-cancel").onclick = () => dialog.close();
  $("paste-fill").onclick = submit;
  message.onkeydown = (event) => {
    if (event.key !== "Enter" || event.shiftKey) return;
    event.preventDefault();
    submit();
  };
}
