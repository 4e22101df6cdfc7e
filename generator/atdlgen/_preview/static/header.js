// The bar with the pickers and the verdict, and the heading of the ticket.
import { $, draw, el, say } from "./dom.js";

export function showHeader({
  file,
  providers,
  provider,
  labels,
  strategies,
  strategy,
  ticket,
  problem,
}) {
  const title = labels[strategy] ?? file;
  document.title = `${title} - atdlgen preview`;
  offer(
    $("provider"),
    providers.map((name) => [name, name]),
    provider,
  );
  offer(
    $("strategy"),
    strategies.map((name) => [name, labels[name]]),
    strategy,
  );
  $("providers").hidden = providers.length < 2;
  $("strategies").hidden = !strategies.length;
  say($("title"), title);
  say($("facts"), ticket?.facts.join(" · "));
  say($("description"), ticket?.description);
  say($("problem"), problem);
  showStatus(ticket?.verdict ?? { tone: "wrong", text: "The file has errors" });
  if (strategy) history.replaceState(null, "", `?${new URLSearchParams({ provider, strategy })}`);
}

export function showStatus({ tone, text }) {
  $("status").className = tone;
  say($("status"), text);
}

function offer(picker, options, chosen) {
  draw(picker, options, () => options.map(([value, text]) => el("option", { value }, text)));
  picker.value = chosen;
}
