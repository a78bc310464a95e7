// Small tools for the page's elements and words.
export const start = JSON.parse(document.getElementById("start").textContent);
export const byId = (id) => document.getElementById(id);

export function words(key, values = {}) {
  return start.words[key].replace(/\{(\w+)\}/g, (_, name) => values[name]);
}

export const sentence = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** Children that are strings stay text. */
export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Listen for an event on whatever matches the selector, now or later. */
export function on(type, selector, listener) {
  document.addEventListener(type, (event) => {
    const target = event.target.closest?.(selector);
    if (target) listener(target, event);
  });
}

let toastTimer;
export function toast(text) {
  const box = byId("toast");
  box.textContent = text;
  box.showPopover();
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => box.hidePopover(), 3000 + 60 * text.length);
}

export function download(blob, name) {
  const address = URL.createObjectURL(blob);
  element("a", { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}

/** Make an element hold the server's HTML, keeping the focus, the caret, the scroll and what is folded. */
export function patch(target, html) {
  patchChildren(target, element("template", { innerHTML: html }).content);
}

function patchChildren(old, fresh) {
  const ids = new Set([...fresh.children].map((child) => child.id));
  const kept = new Map();
  for (const child of [...old.children].filter((child) => child.id)) {
    if (ids.has(child.id)) kept.set(child.id, child);
    else child.remove();
  }
  let cursor = old.firstChild;
  for (const node of [...fresh.childNodes]) {
    const match = node.id ? kept.get(node.id) : cursor && !cursor.id && cursor;
    if (!match || match.nodeName !== node.nodeName) {
      old.insertBefore(node, cursor);
      continue;
    }
    // Moving an element would take the focus from it, so what stands in its way goes.
    while (cursor !== match && !cursor.id) {
      cursor = cursor.nextSibling;
      cursor.previousSibling.remove();
    }
    if (cursor === match) cursor = cursor.nextSibling;
    else old.insertBefore(match, cursor);
    patchNode(match, node);
  }
  while (cursor?.nextSibling) cursor.nextSibling.remove();
  cursor?.remove();
}

function patchNode(old, fresh) {
  if (old.nodeType !== Node.ELEMENT_NODE) {
    if (old.data !== fresh.data) old.data = fresh.data;
    return;
  }
  const value = fresh.value;
  if (!old.isEqualNode(fresh)) {
    for (const name of new Set([...old.getAttributeNames(), ...fresh.getAttributeNames()])) {
      if (name === "open" || old.getAttribute(name) === fresh.getAttribute(name)) continue;
      if (fresh.hasAttribute(name)) old.setAttribute(name, fresh.getAttribute(name));
      else old.removeAttribute(name);
    }
  } else if (!old.querySelector("input, select") && !old.matches("input, select")) {
    return;
  }
  patchChildren(old, fresh);
  if (old.matches("input, select") && old.value.trim() !== value.trim()) old.value = value;
}
