// The requests to the preview's own server.

export class Refused extends Error {}

async function ask(path, body) {
  const options = body && { method: "POST", body: JSON.stringify(body) };
  const response = await fetch(path, options);
  if (!response.ok) throw new Refused(response.statusText);
  return response.json();
}

export const fetchTicket = (request) => ask("ticket", request);
export const fetchRevision = async () => (await ask("revision")).revision;
export const readMessage = (provider, strategy, text) => ask("read", { provider, strategy, text });
