// Changes a picture in place. What stays the same keeps its layout and its focus, so a move costs the browser little.
/* exported patch */

/** Gives a node the children of another, which is used up. @param {Node} shown @param {Node} wanted */
function patch(shown, wanted) {
  let old = shown.firstChild;
  for (const next of [...wanted.childNodes]) {
    const following = old?.nextSibling ?? null;
    if (!old) shown.appendChild(next);
    else if (old.nodeName !== next.nodeName || /^(animate|set$)/.test(old.nodeName)) old.replaceWith(next);
    else if (old instanceof Element && next instanceof Element) patchElement(old, next);
    else if (old.nodeValue !== next.nodeValue) old.nodeValue = next.nodeValue;
    old = following;
  }
  while (old) {
    const following = old.nextSibling;
    old.remove();
    old = following;
  }
}

/** @param {Element} shown @param {Element} wanted */
function patchElement(shown, wanted) {
  if (shown.isEqualNode(wanted)) return;
  for (const name of shown.getAttributeNames()) {
    if (!wanted.hasAttribute(name)) shown.removeAttribute(name);
  }
  for (const name of wanted.getAttributeNames()) {
    const value = wanted.getAttribute(name) ?? "";
    if (shown.getAttribute(name) !== value) shown.setAttribute(name, value);
  }
  if (!shown.matches(".dar-code")) patch(shown, wanted); // trace.js fills that in
}
