// All that has been entered, for each strategy of each provider. The server keeps nothing:
// each request carries the entries of the ticket that is shown.
import { recall, remember } from "./storage.js";

const blank = (given = {}) => ({
  now: null,
  order: {},
  legs: null,
  settings: {},
  edits: [],
  pasted: null,
  remark: null,
  ...given,
});

const filled = (fields) => Object.fromEntries(Object.entries(fields).filter(([, text]) => text));

export class Entries {
  // `tickets` are by provider, strategy and mode; `originals` are by provider.
  #tickets = new Map(recall("tickets", []));
  #originals = new Map(recall("originals", []));

  constructor(provider, strategy) {
    this.open(provider, strategy);
  }

  // The order that is being replaced, if one is.
  get original() {
    return this.#originals.get(this.provider) ?? null;
  }

  // What the server said of the message that this ticket was filled from, if one was.
  get remark() {
    return this.#current.remark;
  }

  get request() {
    const { provider, strategy, original } = this;
    return { provider, strategy, original, ...this.#current };
  }

  get #key() {
    return JSON.stringify([this.provider, this.strategy, Boolean(this.original)]);
  }

  get #current() {
    return this.#tickets.get(this.#key);
  }

  // Turns to another ticket. One that was never open takes over the order's standard fields.
  open(provider, strategy) {
    const order = filled(this.#current?.order ?? {});
    Object.assign(this, { provider, strategy });
    if (!this.#current) this.#tickets.set(this.#key, this.#fresh(order));
    if (!this.#current.edits.length) this.#current.now = null;
  }

  // Keeps what the server chose for a ticket that was just opened.
  adopt({ now, ticket }) {
    this.#current.now = now;
    const legs = this.#current.legs ?? [];
    if (ticket?.legs)
      this.#current.legs = ticket.legs.rows.map((fields, index) => legs[index] ?? valuesOf(fields));
    this.#save();
  }

  enter(input, value, { typed }) {
    const { order, legs, settings, edits } = this.#current;
    if (input.kind === "setting") {
      settings[input.id] = value ?? "";
    } else if (input.kind === "field") {
      (input.leg ? legs[input.leg - 1] : order)[input.id] = value ?? "";
    } else {
      // Each choice is played again, as rules may answer it. Of typing, only the result is.
      const [leg, id] = edits.at(-1) ?? [];
      if (typed && leg === input.leg && id === input.id) edits.pop();
      edits.push([input.leg, input.id, value]);
    }
    this.#save();
  }

  addLeg() {
    this.#current.legs.push({});
  }

  removeLeg() {
    const current = this.#current;
    current.edits = current.edits.filter(([leg]) => leg !== current.legs.length);
    current.legs.pop();
  }

  reset() {
    this.#tickets.set(this.#key, this.#fresh({}));
  }

  // Starts a new order from what the server read in a message.
  paste({ provider, strategy, values, order, settings, remark }) {
    Object.assign(this, { provider, strategy });
    this.#dropReplace();
    this.#tickets.set(this.#key, blank({ pasted: values, order, settings, remark }));
  }

  // Makes the order that is shown the original of a cancel/replace.
  freeze(sent) {
    const { settings } = this.#current;
    this.#dropReplace();
    this.#originals.set(this.provider, { ...sent, settings: { ...settings } });
    this.reset();
  }

  leaveReplace() {
    const { strategy } = this.original;
    this.#dropReplace();
    this.open(this.provider, strategy);
  }

  #dropReplace() {
    this.#originals.delete(this.provider);
    for (const key of this.#tickets.keys()) {
      const [provider, , replacing] = JSON.parse(key);
      if (replacing && provider === this.provider) this.#tickets.delete(key);
    }
  }

  #fresh(order) {
    const { original } = this;
    if (!original) return blank({ order });
    return blank({ order: { ...original.order }, settings: { ...original.settings } });
  }

  #save() {
    remember("tickets", [...this.#tickets]);
    remember("originals", [...this.#originals]);
  }
}

function valuesOf(fields) {
  return filled(Object.fromEntries(fields.map(({ id, state }) => [id, state.value])));
}
