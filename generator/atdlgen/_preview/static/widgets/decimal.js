// Exact steps on decimal text. A float would turn 0.1 + 0.2 into something else.

export const isPlain = (text) => /^-?\d+(\.\d+)?$/.test(text);

const placesOf = (text) => text.split(".")[1]?.length ?? 0;

// `value + sign * step`, held between the bounds, of which either may be null.
export function stepped(value, step, sign, min, max) {
  const places = Math.max(...[value, step, min ?? "", max ?? ""].map(placesOf));
  const scaled = (text) => BigInt(text.replace(".", "") + "0".repeat(places - placesOf(text)));
  let next = scaled(value) + BigInt(sign) * scaled(step);
  if (min !== null && next < scaled(min)) next = scaled(min);
  if (max !== null && next > scaled(max)) next = scaled(max);
  const digits = String(next < 0n ? -next : next).padStart(places + 1, "0");
  const point = digits.length - places;
  const fraction = digits.slice(point).replace(/0+$/, "");
  return `${next < 0n ? "-" : ""}${digits.slice(0, point)}${fraction && `.${fraction}`}`;
}
