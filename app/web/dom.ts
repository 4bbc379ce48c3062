/** The element with that id, which page.html must have, and of that kind. */
export function element<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`the page is damaged: it has no ${id}`);
  return found;
}

/** Text is only ever set this way, so that no name can become markup. */
export function setText(target: Element, text: string): void {
  if (target.textContent !== text) target.textContent = text;
}

export function append<Tag extends keyof HTMLElementTagNameMap>(
    parent: Element, tag: Tag, text: string): HTMLElementTagNameMap[Tag] {
  const child = parent.appendChild(document.createElement(tag));
  setText(child, text);
  return child;
}

export function setPressed(button: Element, pressed: boolean): void {
  button.setAttribute('aria-pressed', String(pressed));
}

export function isPressed(button: Element): boolean {
  return button.getAttribute('aria-pressed') === 'true';
}
