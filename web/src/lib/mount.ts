import { type ComponentChild, render } from 'preact';

/** Replaces the placeholder inside the element with this id. */
export function mount(app: ComponentChild, id = 'app'): void {
  const root = document.getElementById(id);
  if (!root) throw new ReferenceError(`The page has no #${id}`);
  root.replaceChildren();
  render(app, root);
}
