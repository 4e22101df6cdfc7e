// What a tab remembers over a reload. Where the browser refuses, the page works without it.

export function recall(key, otherwise) {
  try {
    return JSON.parse(sessionStorage.getItem(key)) ?? otherwise;
  } catch {
    return otherwise;
  }
}

export function remember(key, value) {
  try {
    sessionStorage.setItem(key, JSON.stringify(value));
  } catch {
    forget(key); // Older entries must not come back in place of these.
  }
}

function forget(key) {
  try {
    sessionStorage.removeItem(key);
  } catch {
    // With no storage at all, nothing was kept.
  }
}
