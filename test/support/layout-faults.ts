import { Label } from '../../src/ui/label';
import { descendants } from './factory';

export const overlap = (a, b) =>
  Math.min(a.right, b.right) - Math.max(a.left, b.left) > 0.5 &&
  Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 0.5;
export const isWithin = (inner, outer) =>
  inner.left >= outer.left && inner.right <= outer.right && inner.top >= outer.top && inner.bottom <= outer.bottom;
export const isShown = (node) => !node || (node.alpha > 0 && isShown(node.parent));

/** The buttons and words of a screen that does not scroll that are too small, out of the safe area or on one another. */
export function layoutFaults({ root: { screen, viewport } }) {
  const words = descendants(screen).filter((node) => node instanceof Label && isShown(node));
  const parts = [...screen.buttons, ...words].map((node) => ({
    node,
    name: node.text ?? node.label,
    box: node.getBounds(),
  }));
  return parts.flatMap(({ node, name, box }, index) => [
    ...(isWithin(box, viewport.window.safe) && !overlap(box, viewport.window.capsule) ? [] : [`${name} is unsafe`]),
    ...(node.act && Math.min(box.width, box.height) < 43.99 ? [`${name} is too small`] : []),
    ...parts
      .slice(index + 1)
      .filter((other) => (descendants(node).includes(other.node) ? !isWithin(other.box, box) : overlap(box, other.box)))
      .map((other) => `${name} clashes with ${other.name}`),
  ]);
}
