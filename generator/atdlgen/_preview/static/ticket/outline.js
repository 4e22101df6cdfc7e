// From the server's ticket to the tree of panels that is drawn. Nothing here touches the page.

export const isPanel = (part) => "children" in part;

export function controlsOf(parts) {
  return parts.flatMap((part) => (isPanel(part) ? controlsOf(part.children) : [part]));
}

// The order's own fields, the provider's panels, the legs, and how it is all to be sent.
export function sectionsOf({ orderFields, panels, legs, settings }) {
  const unplaced = new Map(legs?.rows.map((fields, index) => [index + 1, row(fields)]));
  const provided = panels.map((panel) => withLegFields(panel, unplaced));
  const otherLegs = [...unplaced].map(([leg, fields]) => column([fields], { title: `Leg ${leg}` }));
  const isSize = ({ holds }) => holds === "number"; // The tick and the lot are the instrument's.
  const sections = [
    row([...orderFields, ...settings.filter(isSize)], { title: "Order" }),
    ...provided,
    row(otherLegs),
    row(
      settings.filter((setting) => !isSize(setting)),
      { title: "Sending", last: true },
    ),
  ];
  return sections.map(tidy).filter(Boolean);
}

const row = (children, rest) => ({ orientation: "HORIZONTAL", children, ...rest });
const column = (children, rest) => ({ orientation: "VERTICAL", children, ...rest });

// A leg's standard fields go at the top of the first panel that the provider gives it.
function withLegFields(part, unplaced) {
  if (!isPanel(part)) return part;
  if (!part.leg)
    return { ...part, children: part.children.map((child) => withLegFields(child, unplaced)) };
  const fields = unplaced.get(part.leg);
  unplaced.delete(part.leg);
  const title = [`Leg ${part.leg}`, part.title].filter(Boolean).join(": ");
  const own = { orientation: part.orientation, children: part.children };
  return { ...part, ...column(fields ? [fields, own] : [own], { title }) };
}

export const isFramed = (panel) => Boolean(panel.title || panel.border || panel.collapsed);

const isBare = (part) => isPanel(part) && !isFramed(part);

// A heading that only repeats the one above it is left out.
function withoutEcho(part, title) {
  const echoes = title && part.title === title && !part.collapsible;
  return echoes ? { ...part, title: null, border: false } : part;
}

// Files wrap things in panels that show nothing. Without those, labels line up.
function tidy(part) {
  if (!isPanel(part)) return part.type === "HiddenField" ? null : part;
  let { orientation } = part;
  let children = part.children.map((child) => tidy(withoutEcho(child, part.title))).filter(Boolean);
  if (!children.length) return null;
  if (children.length === 1) {
    const [only] = children;
    if (isBare(part)) return { ...only, cell: part.cell };
    ({ orientation, children } = isBare(only) ? only : column([{ ...only, cell: null }]));
  }
  if (orientation === "VERTICAL") {
    children = children.flatMap((child) =>
      isBare(child) && child.orientation === "VERTICAL" ? child.children : child,
    );
  }
  return { ...part, orientation, children };
}

// Roughly how many inputs a part sets side by side.
export function breadth(part) {
  if (!isPanel(part))
    return part.holds === "flag" && !part.label ? 0 : part.holds === "clock" ? 2 : 1;
  const each = part.children.map(breadth);
  return part.orientation === "VERTICAL" ? Math.max(...each) : each.reduce((sum, one) => sum + one);
}
